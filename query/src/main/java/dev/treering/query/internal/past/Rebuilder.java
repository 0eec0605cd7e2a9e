package dev.treering.query.internal.past;

import dev.treering.diff.DeltaException;
import dev.treering.diff.internal.tree.Checksum;
import dev.treering.diff.internal.tree.XidMap;
import dev.treering.store.internal.documents.StoredDocument;
import dev.treering.store.internal.documents.VersionRecord;
import dev.treering.store.internal.kv.DamagedStoreException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds a version: back along its branch to the trunk, and along the trunk to the nearest whole
 * copy, in either direction. The version rebuilt last counts as a whole copy too.
 */
final class Rebuilder {
  /** A version's bytes, and its XIDs if they were asked for. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Rebuilt(VersionRecord version, byte[] bytes, @Nullable XidMap xids) {
    XidMap requireXids() {
      return Objects.requireNonNull(xids);
    }
  }

  private final StoredDocument document;
  private @Nullable Rebuilt last;

  Rebuilder(StoredDocument document) {
    this.document = document;
  }

  Rebuilt rebuild(VersionRecord version, boolean withXids) {
    Rebuilt known = last != null && (last.xids() != null || !withXids) ? last : null;
    if (known != null && known.version().number() == version.number()) {
      return known;
    }
    try {
      byte[] bytes = document.wholeBytes(version.number());
      if (Checksum.of(bytes) != version.requireContent().checksum()) {
        throw new DamagedStoreException("the rebuilt bytes do not match their checksum");
      }
      last =
          new Rebuilt(
              version,
              bytes,
              withXids ? XidMap.fromBinary(document.wholeXids(version.number())) : null);
      return last;
    } catch (DamagedStoreException e) {
      throw damaged(version, e.detail(), e);
    } catch (DeltaException e) {
      throw damaged(version, String.valueOf(e.getMessage()), e);
    }
  }

  private DamagedStoreException damaged(VersionRecord version, String why, Throwable cause) {
    String url = document.state().url();
    return new DamagedStoreException(
        "version " + version.number() + " of " + url + " cannot be rebuilt: " + why, cause);
  }
}
