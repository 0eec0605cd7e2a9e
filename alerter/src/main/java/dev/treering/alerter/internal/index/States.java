package dev.treering.alerter.internal.index;

import dev.treering.alerter.Kind;
import dev.treering.alerter.internal.filter.Movement;
import dev.treering.diff.internal.path.NodeTest;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The automaton's transitions. A state is never stored on disk, so these may change. */
@SuppressWarnings("EnumOrdinal") // No ordinal outlives the process.
final class States {
  /** A longer literal of {@code contains()} is indexed by this many of its last characters. */
  static final int MAX_INFIX = 24;

  private static final int SLOT_BITS = 46;
  private static final int MARKS = 1 << 8;
  private static final int TESTS = 2 << 8;
  private static final int MEASURES = 3 << 8;
  private static final int LENGTHS = 4 << 8;

  /** A transition that reads nothing, but says what kind of transition comes next. */
  enum Mark {
    /** The subscription has no path. */
    PATHLESS,
    /** It has one, which starts at the document. */
    PATH,
    /** {@code //}: the state stays active all the way down. */
    DESCENDANT,
    /** Child and attribute steps lead to a value. */
    PROBE,
    /** As {@code PROBE}, from the node's old side. */
    OLD_PROBE,
    EQUALS,
    INFIX,
    WORD,
    /** A number as XPath reads it, and then one of the three relations below. */
    NUMBER,
    /** The same, for a number as {@code tr:number()} reads it. */
    PAGE_NUMBER,
    UNDER,
    OVER,
    SAME,
    /** The path ends, and the filter begins. */
    END
  }

  private States() {}

  static int mask(Set<Kind> kinds) {
    int mask = 0;
    for (Kind kind : kinds) {
      mask |= bit(kind);
    }
    return mask;
  }

  static int bit(Kind kind) {
    return 1 << kind.ordinal();
  }

  static long start(long urlPattern, int kindMask) {
    return next(urlPattern, kindMask);
  }

  static long mark(long state, Mark mark) {
    return near(state, MARKS + mark.ordinal());
  }

  static long step(long state, NodeTest.Kind kind, @Nullable String local) {
    int test = TESTS + kind.ordinal();
    return local == null ? near(state, test) : next(state, test + hash(local));
  }

  /** Space is dropped, as paths trim it and XPath sees layout that the tree's values leave out. */
  static long text(long state, String text) {
    long hash = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > ' ') {
        hash = extend(hash, text.charAt(i));
      }
    }
    return next(state, hash);
  }

  static long length(long state, int length) {
    return next(state, LENGTHS + length);
  }

  static long measure(long state, Movement.Measure measure) {
    return near(state, MEASURES + measure.ordinal());
  }

  static String withoutSpace(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    text.chars().filter(c -> c > ' ').forEach(c -> kept.append((char) c));
    return kept.toString();
  }

  static long hash(String text) {
    long hash = 0;
    for (int i = 0; i < text.length(); i++) {
      hash = extend(hash, text.charAt(i));
    }
    return hash;
  }

  /** A polynomial, so that the hash of a sliding window can be kept up in constant time. */
  static long extend(long hash, int c) {
    return (hash + c) * 0x9E3779B97F4A7C15L;
  }

  /**
   * A transition that is tried from nearly every state, and is seldom there. It changes only bits
   * above those that choose the table's slot, so trying it reads memory that is already cached.
   */
  private static long near(long state, int token) {
    long high = ((state >>> SLOT_BITS) * 40_503 + token) << SLOT_BITS;
    return high | (state & ((1L << SLOT_BITS) - 1));
  }

  /** The constants are those of SplitMix64's finaliser. */
  static long next(long state, long token) {
    long mixed = Long.rotateLeft(state, 27) * 0xD1342543DE82EF95L + token;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }
}
