package dev.treering.diff.internal.delta;

import dev.treering.diff.DeltaException;
import dev.treering.diff.internal.delta.form.BinaryForm;
import dev.treering.diff.internal.script.PatchChain;
import dev.treering.diff.internal.script.Script;
import dev.treering.diff.internal.tree.Checksum;
import dev.treering.diff.internal.tree.XidMap;
import org.jspecify.annotations.Nullable;

/**
 * Walks from one version to another through binary deltas, in either direction. It reads only their
 * scripts and composes those, so the document is copied once however many deltas there are.
 */
public final class Replay {
  private PatchChain<byte[]> spelling;
  private Version version;
  private final @Nullable PatchChain<XidMap> xids;

  /** Starts from a version's bytes, and from its XID-map if that is wanted too. */
  public Replay(byte[] bytes, @Nullable XidMap xids) {
    this.spelling = new PatchChain<>(bytes);
    this.version = new Version(Checksum.of(bytes), "");
    this.xids = xids == null ? null : new PatchChain<>(xids);
  }

  /** Goes from a delta's old version to its new one. */
  public Replay forward(byte[] binaryDelta) {
    return step(BinaryForm.readScripts(binaryDelta));
  }

  /** Goes from a delta's new version to its old one. */
  public Replay backward(byte[] binaryDelta) {
    return step(BinaryForm.readScripts(binaryDelta).invert());
  }

  /** Returns the bytes reached, checked against their checksum. */
  public byte[] bytes() {
    return version.encode(spelling.result());
  }

  /** Returns the XID-map reached. */
  public XidMap xids() {
    if (xids == null) {
      throw new IllegalStateException("the replay began without an XID-map");
    }
    return xids.result();
  }

  private Replay step(CompletedDelta delta) {
    if (delta.oldChecksum() != version.checksum()) {
      throw new DeltaException("the delta does not apply: it was made from another version");
    }
    if (!delta.from().charset().equals(version.charset())) {
      spelling = new PatchChain<>(delta.from().decode(bytes()));
    }
    spelling.add(delta.bytes().forward());
    version = delta.to();
    if (xids != null) {
      Script<XidMap> script = delta.xids();
      if (script == null) {
        throw new DeltaException("the delta does not hold the change of the XID-map");
      }
      xids.add(script.forward());
    }
    return this;
  }
}
