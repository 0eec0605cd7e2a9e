package dev.treering.diff.internal.format;

import dev.treering.diff.ChangeType;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.delta.Edit;
import dev.treering.diff.internal.format.PatchStep.Add;
import dev.treering.diff.internal.format.PatchStep.AddAttribute;
import dev.treering.diff.internal.format.PatchStep.Piece;
import dev.treering.diff.internal.format.PatchStep.Position;
import dev.treering.diff.internal.format.PatchStep.Remove;
import dev.treering.diff.internal.format.PatchStep.Rename;
import dev.treering.diff.internal.format.PatchStep.Replace;
import dev.treering.diff.internal.format.PatchStep.SetAttribute;
import dev.treering.diff.internal.format.Siblings.Gap;
import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A diff as steps that are applied one after another, each selecting its node by position.
 *
 * <p>The steps run from the end of the document to its start, so that every position is still the
 * old version's when it is used. No step ever puts two texts side by side, because tools differ on
 * whether those then count as one. A move becomes a removal and an addition. Layout travels with
 * the nodes added and removed, and is otherwise left as it was.
 */
final class PatchPlan {
  /** A selector, spelled only when a step needs it, since most that are passed are never used. */
  private record Place(@Nullable Place parent, String step) {
    @Override
    public String toString() {
      Deque<String> steps = new ArrayDeque<>();
      for (Place place = this; place != null; place = place.parent()) {
        steps.push(place.step());
      }
      return String.join("/", steps);
    }
  }

  private final Diff diff;
  private final Tree old;
  private final Tree next;
  private final Selectors selectors;
  private final boolean canRename;
  private final BitSet moved = new BitSet();
  private final Agenda agenda = new Agenda();
  private final List<PatchStep> steps = new ArrayList<>();

  private PatchPlan(Diff diff, Selectors selectors, boolean canRename) {
    this.diff = diff;
    this.old = diff.oldTree();
    this.next = diff.newTree();
    this.selectors = selectors;
    this.canRename = canRename;
    for (Edit edit : diff.edits()) {
      if (edit.type() == ChangeType.MOVE) {
        moved.set(edit.newNode());
      }
    }
  }

  /** Plans for a language that can either rename an element, or else replace one. */
  static List<PatchStep> of(Diff diff, Selectors selectors, boolean canRename) {
    PatchPlan plan = new PatchPlan(diff, selectors, canRename);
    plan.agenda.run(() -> plan.new Family(new Place(null, ""), 0, 0).plan());
    return plan.steps;
  }

  private void planNode(Place place, int o, int n) {
    if (old.hash(o) == next.hash(n)) {
      return;
    }
    boolean renamed = old.label(o) != next.label(n);
    if (old.kind(o) != NodeKind.ELEMENT
        || (!canRename && (renamed || Spelling.hasTextInPieces(old, o)))) {
      steps.add(new Replace(place.toString(), n));
      return;
    }
    planAttributes(place, o, n);
    new Family(place, o, n).plan();
    if (renamed) {
      String name = selectors.bound(next.name(n)).qualified();
      agenda.then(() -> steps.add(new Rename(place.toString(), name)));
    }
  }

  private void planAttributes(Place place, int o, int n) {
    List<Attribute> added = new ArrayList<>(next.attributes(n));
    for (Attribute before : old.attributes(o)) {
      Attribute after =
          added.stream().filter(each -> each.name().sameAs(before.name())).findAny().orElse(null);
      added.remove(after);
      if (after == null || !after.value().equals(before.value())) {
        String selector = place + "/@" + selectors.bound(before.name()).qualified();
        steps.add(
            after == null
                ? new Remove(selector, false)
                : new SetAttribute(selector, after.value()));
      }
    }
    for (Attribute attribute : added) {
      Name name = selectors.bound(attribute.name());
      boolean bound =
          name.uri().isEmpty()
              || name.prefix().equals("xml")
              || old.namespaces(o).entrySet().stream()
                  .anyMatch(each -> !each.getKey().isEmpty() && each.getValue().equals(name.uri()));
      steps.add(new AddAttribute(place.toString(), name, attribute.value(), bound));
    }
  }

  /** The children of one node in both versions. */
  private final class Family {
    private final Place place;
    private final Siblings before;
    private final Siblings after;
    private final int oldRoot;
    private final int newRoot;

    Family(Place place, int o, int n) {
      this.place = place;
      this.before = new Siblings(old, o);
      this.after = new Siblings(next, n);
      this.oldRoot = o == 0 ? before.indexOf(old.root()) : -1;
      this.newRoot = o == 0 ? after.indexOf(next.root()) : -1;
    }

    void plan() {
      int oldEnd = before.size();
      int newEnd = after.size();
      for (int i = oldEnd - 1; i >= 0; i--) {
        int j = partnerOf(i);
        if (j >= 0 && j < newEnd) {
          putOff(i + 1, oldEnd, j + 1, newEnd);
          int o = before.node(i);
          int n = after.node(j);
          if (old.hash(o) != next.hash(n)) {
            Place child = placeOf(i);
            agenda.then(() -> planNode(child, o, n));
          }
          oldEnd = i;
          newEnd = j;
        }
      }
      putOff(0, oldEnd, 0, newEnd);
    }

    /** The roots are always partners, since a document can have neither two nor none. */
    private int partnerOf(int index) {
      if (index == oldRoot) {
        return newRoot;
      }
      int n = diff.matching().newOf(before.node(index));
      int j = n == Tree.NONE || moved.get(n) ? -1 : after.indexOf(n);
      return j == newRoot || (index < oldRoot) != (j < newRoot) ? -1 : j;
    }

    private void putOff(int oldFrom, int oldTo, int newFrom, int newTo) {
      agenda.then(() -> planStretch(oldFrom, oldTo, newFrom, newTo));
    }

    /** Plans what lies between two nodes that stay: some nodes, and the gaps around them. */
    private void planStretch(int oldFrom, int oldTo, int newFrom, int newTo) {
      Gap oldLast = before.gap(oldTo);
      Gap newLast = after.gap(newTo);
      boolean lastStays = oldLast.value().equals(newLast.value());
      if (oldFrom == oldTo && newFrom == newTo) {
        if (lastStays || (!before.hasText() && !after.hasText())) {
          return;
        }
        if (!oldLast.value().isEmpty() && survivesAsReplacement(newLast)) {
          steps.add(new Replace(selector(oldLast), newLast.node()));
          return;
        }
      }
      if (!lastStays && !oldLast.value().isEmpty()) {
        steps.add(new Remove(selector(oldLast), false));
      }
      for (int i = oldTo - 1; i >= oldFrom; i--) {
        Gap gap = before.gap(i);
        boolean isSpace = !gap.value().isEmpty() && gap.node() == Tree.NONE && !canRename;
        if (!gap.value().isEmpty() && !isSpace) {
          steps.add(new Remove(selector(gap), false));
        }
        steps.add(new Remove(placeOf(i).toString(), isSpace));
      }
      List<Piece> content = new ArrayList<>();
      for (int j = newFrom; j <= newTo; j++) {
        Gap gap = after.gap(j);
        if (!gap.value().isEmpty() && (j < newTo || !lastStays)) {
          content.add(new Piece(gap.node() == Tree.NONE ? gap.value() : "", gap.node()));
        }
        if (j < newTo) {
          content.add(new Piece("", after.node(j)));
        }
      }
      if (!content.isEmpty()) {
        boolean atEnd = oldTo == before.size() && (!lastStays || oldLast.value().isEmpty());
        steps.add(addition(oldFrom, newTo, atEnd, content));
      }
    }

    /** Some tools trim a replacement of several lines, but none trims what is added. */
    private boolean survivesAsReplacement(Gap gap) {
      String text = gap.value();
      boolean trimmed = text.lines().count() > 1 || text.endsWith("\n") || canRename;
      return gap.node() != Tree.NONE
          && (!trimmed || text.equals(text.strip()))
          && Spelling.references(next, gap.node()).isEmpty();
    }

    private Add addition(int oldFrom, int newTo, boolean atEnd, List<Piece> content) {
      if (oldFrom > 0) {
        return new Add(placeOf(oldFrom - 1).toString(), Position.AFTER, content);
      }
      if (oldRoot < 0) {
        return new Add(
            place.toString(), atEnd ? Position.LAST_CHILD : Position.FIRST_CHILD, content);
      }
      String first = newTo == newRoot ? "*" : selectors.test(next, after.node(newTo)) + "[1]";
      return new Add("/" + first, Position.BEFORE, content);
    }

    private Place placeOf(int index) {
      String test = selectors.test(old, before.node(index));
      return new Place(place, index == oldRoot ? test : test + "[" + before.position(index) + "]");
    }

    private String selector(Gap gap) {
      return place + "/text()[" + gap.position() + "]";
    }
  }
}
