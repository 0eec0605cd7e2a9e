package dev.treering.diff.internal.key;

import dev.treering.diff.internal.tree.CharData;
import dev.treering.diff.internal.tree.Checksum;
import dev.treering.diff.internal.tree.Faults;
import dev.treering.diff.internal.tree.StartTag;
import dev.treering.diff.internal.tree.Symbol;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lists the fields of one tree's records. The work for a record is bounded, but for one pass over
 * the children of each element it enters. Paths go by local name, so they survive a new namespace.
 */
public final class Fields {
  private static final int MAX_DEPTH = 3;
  private static final int MAX_FIELDS = 64;
  private static final int LONGEST_CODE = 64;

  /** How many namesakes are told apart by position, as the cells of a table's row are. */
  private static final int MAX_NAMESAKES = 4;

  private static final int ONLY = 0;

  private final Tree tree;
  private final CharData values;
  private final StartTag tag;
  private final @Nullable KeyStrength[] strengths;
  private final Map<String, Integer> localNumbers = new HashMap<>();

  /** By symbol, its local name's number; by that number, a count that is 0 between uses. */
  private final int[] locals;

  private final int[] tally;
  private boolean sawChildText;

  /** Reads records of one tree. */
  public Fields(Tree tree) {
    this.tree = tree;
    values = tree.index().values();
    tag = new StartTag(tree.text(), new Faults(tree.text(), false));
    int names = tree.index().names().size();
    strengths = new KeyStrength[names];
    locals = new int[names];
    tally = new int[names + 1];
  }

  /** Returns false for a lone value: with no attribute or child, no field can identify it. */
  public static boolean mayHaveNamed(Tree tree, int node) {
    return tree.isElement(node) && (!tree.holdsOnlyText(node) || tree.mayHaveAttributes(node));
  }

  /** Returns a record's fields: its own, then its children's, then those further down. */
  public List<Field> of(int record) {
    return of(record, MAX_DEPTH);
  }

  private List<Field> of(int record, int maxDepth) {
    List<Field> fields = new ArrayList<>();
    sawChildText = false;
    addOwn(record, 0, 0, false, fields);
    addChildren(record, 0, 1, maxDepth, fields);
    return fields;
  }

  /** Returns those of the record's own fields whose names most say that they identify it. */
  public List<Field> identity(int record) {
    List<Field> best = new ArrayList<>(1);
    for (Field field : of(record, 1)) {
      if (field.isDirect() && field.strength().identifies()) {
        int order = best.isEmpty() ? 0 : field.strength().compareTo(best.get(0).strength());
        if (order > 0) {
          best.clear();
        }
        if (order >= 0) {
          best.add(field);
        }
      }
    }
    return best;
  }

  private void addChildren(int parent, long path, int depth, int maxDepth, List<Field> fields) {
    if (tree.subtreeSize(parent) == 1 || tree.holdsOnlyText(parent)) {
      return;
    }
    int[] children = tree.children(parent);
    int[] ordinals = ordinals(children);
    for (int i = 0; i < children.length && fields.size() < MAX_FIELDS; i++) {
      if (ordinals[i] <= MAX_NAMESAKES) {
        long step = step(path, children[i]) + Math.max(0, ordinals[i] - 1);
        addOwn(children[i], step, depth, ordinals[i] != ONLY, fields);
      }
    }
    for (int i = 0; i < children.length && depth < maxDepth && fields.size() < MAX_FIELDS; i++) {
      if (ordinals[i] == ONLY) {
        addChildren(children[i], step(path, children[i]), depth + 1, maxDepth, fields);
      }
    }
  }

  /**
   * Returns each child's place among its namesakes, from 1; or ONLY; or too high, if no element.
   */
  private int[] ordinals(int[] children) {
    int[] ordinals = new int[children.length];
    for (int i = 0; i < children.length; i++) {
      ordinals[i] = tree.isElement(children[i]) ? ++tally[localOf(children[i])] : Integer.MAX_VALUE;
    }
    for (int i = 0; i < children.length; i++) {
      if (ordinals[i] == 1) {
        int local = localOf(children[i]);
        ordinals[i] = tally[local] == 1 ? ONLY : 1;
        tally[local] = 0;
      }
    }
    return ordinals;
  }

  /** Numbers local names as they are met. */
  private int localOf(int element) {
    Symbol symbol = tree.symbol(element);
    if (locals[symbol.id()] == 0) {
      locals[symbol.id()] =
          localNumbers.computeIfAbsent(symbol.name().local(), local -> localNumbers.size() + 1);
    }
    return locals[symbol.id()];
  }

  private long step(long path, int element) {
    return Checksum.mix(path, tree.name(element).local().hashCode());
  }

  private void addOwn(int element, long path, int depth, boolean repeated, List<Field> fields) {
    Symbol symbol = tree.symbol(element);
    if (tree.mayHaveAttributes(element)) {
      tag.read(tree.start(element));
      for (int i = 0; i < tag.count() && fields.size() < MAX_FIELDS; i++) {
        if (!tag.isDeclaration(i)) {
          Symbol name = tag.attributeSymbol(i, symbol, tree.index().names());
          values.attribute(tag.valueFrom(i), tag.valueTo(i));
          long id = Checksum.mix(~path, name.name().local().hashCode());
          add(id, element, name, depth, repeated, fields);
        }
      }
    }
    if (tree.subtreeSize(element) == 2 && tree.holdsOnlyText(element)) {
      tree.decode(element + 1, values);
      add(path, element, symbol, depth, repeated, fields);
    }
  }

  private void add(long id, int node, Symbol name, int depth, boolean repeated, List<Field> out) {
    if (values.isBlank()) {
      return;
    }
    boolean attribute = name != tree.symbol(node);
    boolean leading = out.isEmpty() || (!attribute && depth == 1 && !sawChildText);
    sawChildText |= !attribute;
    // A record's own text is its content, whatever the record is called.
    KeyStrength strength = attribute || depth > 0 ? strength(name) : KeyStrength.NONE;
    out.add(
        new Field(
            id,
            values.trimmedHash(),
            node,
            attribute ? name.name() : null,
            depth,
            repeated,
            leading,
            leading && isCodeLike(),
            strength));
  }

  private boolean isCodeLike() {
    boolean code = values.length() <= LONGEST_CODE && Character.isLetter(values.byteAt(0));
    for (int i = 1; i < values.length() && code; i++) {
      code = values.byteAt(i) > ' ';
    }
    return code;
  }

  private KeyStrength strength(Symbol name) {
    KeyStrength strength = strengths[name.id()];
    if (strength == null) {
      strength = KeyStrength.of(name.name().local());
      strengths[name.id()] = strength;
    }
    return strength;
  }
}
