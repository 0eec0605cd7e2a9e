package dev.treering.diff.internal.delta.form;

import dev.treering.diff.DeltaException;
import dev.treering.diff.internal.delta.CompletedDelta;
import dev.treering.diff.internal.delta.Version;
import dev.treering.diff.internal.script.Material;
import dev.treering.diff.internal.script.Script;
import dev.treering.diff.internal.tree.ByteSink;
import dev.treering.diff.internal.tree.ByteSource;
import dev.treering.diff.internal.tree.XidMap;
import java.util.List;

/**
 * The binary form, version 1. Numbers are varints, and strings are a length and UTF-8.
 *
 * <pre>
 * delta   = 0xD1, flags, old checksum (8 bytes), new checksum (8 bytes),
 *           [old charset, new charset], byte script, [XID script], operations
 * flags   = 1 if the charsets follow, + 2 if the XID script does
 * script  = run count, (new gap, signed old gap, length)*, new gap, signed old gap,
 *           what was deleted, what was inserted
 * </pre>
 *
 * <p>The first byte is 0xD0 plus the version; no XML document starts so. The scripts come first so
 * that rebuilding a version reads no {@linkplain BinaryOperations operation}.
 */
public final class BinaryForm {
  private static final int MAGIC = 0xD0;
  private static final int VERSION = 1;
  private static final int HAS_CHARSETS = 1;
  private static final int HAS_XIDS = 2;

  private BinaryForm() {}

  /** Returns whether bytes begin as some version of this form does. */
  public static boolean begins(byte[] form) {
    return form.length > 0 && (form[0] & 0xF0) == MAGIC;
  }

  /** Writes a delta. */
  public static byte[] write(CompletedDelta delta) {
    Script<byte[]> bytes = delta.bytes();
    ByteSink out =
        new ByteSink(bytes.forward().literals().length + bytes.backward().literals().length + 128);
    boolean charsets = !delta.from().charset().isEmpty() || !delta.to().charset().isEmpty();
    Script<XidMap> xids = delta.xids();
    out.write(MAGIC + VERSION);
    out.write((charsets ? HAS_CHARSETS : 0) | (xids == null ? 0 : HAS_XIDS));
    out.writeLong(delta.oldChecksum());
    out.writeLong(delta.newChecksum());
    if (charsets) {
      out.writeString(delta.from().charset());
      out.writeString(delta.to().charset());
    }
    bytes.write(out);
    if (xids != null) {
      xids.write(out);
    }
    new BinaryOperations(bytes).write(delta.operations(), out);
    return out.toArray();
  }

  /** Reads a delta. */
  public static CompletedDelta read(byte[] binary) {
    ByteSource in = new ByteSource(binary);
    CompletedDelta scripts = readScripts(in);
    CompletedDelta delta =
        new CompletedDelta(
            scripts.from(),
            scripts.to(),
            scripts.bytes(),
            scripts.xids(),
            new BinaryOperations(scripts.bytes()).read(in));
    if (!in.atEnd()) {
      throw ByteSource.damaged("bytes follow its end");
    }
    return delta;
  }

  /** Reads all of a delta but its operations, which is enough to rebuild a version. */
  public static CompletedDelta readScripts(byte[] binary) {
    return readScripts(new ByteSource(binary));
  }

  private static CompletedDelta readScripts(ByteSource in) {
    int version = in.read() - MAGIC;
    if (version > VERSION && version <= 0x0F) {
      throw tooNew(Integer.toString(version));
    }
    int flags = in.read();
    if (version != VERSION || flags > (HAS_CHARSETS | HAS_XIDS)) {
      throw ByteSource.damaged("it does not begin as a delta does");
    }
    long oldChecksum = in.readLong();
    long newChecksum = in.readLong();
    boolean charsets = (flags & HAS_CHARSETS) != 0;
    Version from = new Version(oldChecksum, charsets ? in.readString() : "");
    Version to = new Version(newChecksum, charsets ? in.readString() : "");
    Script<byte[]> bytes = Script.read(Material.BYTES, in);
    Script<XidMap> xids = (flags & HAS_XIDS) == 0 ? null : Script.read(Material.XIDS, in);
    return new CompletedDelta(from, to, bytes, xids, List.of());
  }

  static DeltaException tooNew(String version) {
    return new DeltaException(
        "the delta was written by a newer Treering, in format " + version + "; upgrade to read it");
  }
}
