package dev.treering.diff.internal.read;

import dev.treering.diff.BadDocumentException;
import dev.treering.diff.Delta;
import dev.treering.diff.ReadOptions;
import dev.treering.diff.Rule;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.diff.internal.tree.TreeXml;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * A Jazzer target. The input is two versions with 0xFF 0x00 0xFF between them. Each is refused with
 * a cause or read; and if both are read, the fast path, the delta and its forms must be exact.
 */
public final class TreeFuzzer {
  static final byte[] SEPARATOR = {-1, 0, -1};

  private TreeFuzzer() {}

  /** Tries one input. */
  public static void fuzzerTestOneInput(byte[] input) {
    int cut = 0;
    while (cut + 3 <= input.length && !Arrays.equals(input, cut, cut + 3, SEPARATOR, 0, 3)) {
      cut++;
    }
    boolean two = cut + 3 <= input.length;
    Tree old = read(two ? Arrays.copyOf(input, cut) : new byte[] {'<', 'a', '/', '>'}, null);
    byte[] bytes = two ? Arrays.copyOfRange(input, cut + 3, input.length) : input;
    Tree next = read(bytes, null);
    if (old == null) {
      return;
    }
    Tree fast = read(bytes, old);
    require((next == null) == (fast == null), "the fast path refuses what the full parse does");
    if (next == null) {
      return;
    }
    require(fast.hash(0) == next.hash(0) && fast.size() == next.size(), "the fast path agrees");
    require(TreeReader.reread(bytes, next.reading()).hash(0) == next.hash(0), "it reads again");
    TreeReader.readOwn(TreeXml.withXids(next).getBytes(StandardCharsets.UTF_8));
    Diff diff = Diff.of(old, fast, Rule.NONE);
    diff.changes();
    for (byte[] form : List.of(diff.delta().toXml(), diff.delta().toBinary())) {
      Delta delta = Delta.read(form);
      require(Arrays.equals(delta.apply(old.bytes()), bytes), "the delta applies");
      require(Arrays.equals(delta.invert().apply(bytes), old.bytes()), "the delta inverts");
      delta.compose(delta.invert());
    }
  }

  private static Tree read(byte[] bytes, Tree previous) {
    try {
      return TreeReader.read(bytes, ReadOptions.DEFAULT, previous);
    } catch (BadDocumentException refused) {
      return null;
    }
  }

  private static void require(boolean holds, String what) {
    if (!holds) {
      throw new AssertionError("not so: " + what);
    }
  }
}
