package dev.treering.query.internal.past;

import dev.treering.diff.DeltaException;
import dev.treering.diff.internal.delta.Replay;
import dev.treering.diff.internal.tree.Checksum;
import dev.treering.diff.internal.tree.XidMap;
import dev.treering.store.internal.documents.StoredDocument;
import dev.treering.store.internal.documents.VersionRecord;
import dev.treering.store.internal.kv.DamagedStoreException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds a version: back along its branch to the trunk, and along the trunk to the nearest whole
 * copy, in either direction. The version rebuilt last counts as a whole copy too.
 */
final class Rebuilder {
  /** A version's bytes, and its XIDs if they were asked for. */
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
      Replay replay = replayTo(version, known, withXids);
      byte[] bytes = replay.bytes();
      if (Checksum.of(bytes) != version.requireContent().checksum()) {
        throw new DamagedStoreException("the rebuilt bytes do not match their checksum");
      }
      last = new Rebuilt(version, bytes, withXids ? replay.xids() : null);
      return last;
    } catch (DamagedStoreException e) {
      throw damaged(version, e.detail(), e);
    } catch (DeltaException e) {
      throw damaged(version, String.valueOf(e.getMessage()), e);
    }
  }

  private Replay replayTo(VersionRecord version, @Nullable Rebuilt known, boolean withXids) {
    int knownNumber = known == null ? 0 : known.version().number();
    Deque<VersionRecord> branch = new ArrayDeque<>();
    VersionRecord fork = version;
    while (!fork.trunk() && fork.branchWeight() > 0 && fork.number() != knownNumber) {
      branch.push(fork);
      fork = document.version(fork.base());
    }
    int target = fork.number();
    int start = fork.trunk() ? document.nearestWhole(target) : target;
    boolean knownIsNearer =
        known != null
            && (knownNumber == target
                || (fork.trunk()
                    && known.version().trunk()
                    && Math.abs(knownNumber - target) <= Math.abs(start - target)));
    Replay replay;
    if (known != null && knownIsNearer) {
      start = knownNumber;
      replay = new Replay(known.bytes(), withXids ? known.xids() : null);
    } else {
      XidMap xids = withXids ? XidMap.fromBinary(document.wholeXids(start)) : null;
      replay = new Replay(document.wholeBytes(start), xids);
    }
    followTrunk(replay, start, target);
    branch.forEach(step -> replay.forward(document.delta(step)));
    return replay;
  }

  private void followTrunk(Replay replay, int from, int to) {
    if (from < to) {
      document.trunkDeltas(from, to).forEach(replay::forward);
    } else if (from > to) {
      List<byte[]> deltas = document.trunkDeltas(to, from);
      for (int i = deltas.size() - 1; i >= 0; i--) {
        replay.backward(deltas.get(i));
      }
    }
  }

  private DamagedStoreException damaged(VersionRecord version, String why, Throwable cause) {
    String url = document.state().url();
    return new DamagedStoreException(
        "version " + version.number() + " of " + url + " cannot be rebuilt: " + why, cause);
  }
}
