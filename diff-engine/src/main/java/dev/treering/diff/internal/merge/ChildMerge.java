package dev.treering.diff.internal.merge;

import static dev.treering.diff.Merge.Side.OURS;
import static dev.treering.diff.Merge.Side.THEIRS;
import static dev.treering.diff.internal.merge.ChildList.NONE;

import dev.treering.diff.Merge.Side;
import dev.treering.diff.internal.merge.ChildList.Arrival;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Merges content that is only children and layout. The children that stay on both sides cut the
 * list into stretches, and in each stretch the two sides' arrivals interleave.
 *
 * <p>Two inserts are <i>rivals</i>, and conflict, when they replace the same child or are versions
 * of one record.
 */
final class ChildMerge {
  private final Items items;
  private final Item container;
  private final List<Occurrence> base;
  private final ChildList ours;
  private final ChildList theirs;
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Occurrence, Occurrence> twins = new HashMap<>();
  private final Map<Occurrence, Rivalry> rivalries = new HashMap<>();
  private final Set<Occurrence> written = new HashSet<>();
  private int baseWritten;

  private record Stretch(int from, int to, List<Arrival> ours, List<Arrival> theirs) {}

  private record Rivalry(List<Occurrence> ours, List<Occurrence> theirs) {}

  ChildMerge(Items items, Item container) {
    this.items = items;
    this.container = container;
    base = container.versions().base().children();
    ours = new ChildList(base, container.versions().ours().children());
    theirs = new ChildList(base, container.versions().theirs().children());
  }

  List<Piece> pieces() {
    List<Stretch> stretches = stretches();
    stretches.forEach(this::findTwinsAndReplacements);
    if (!ours.arrivals.isEmpty() && !theirs.arrivals.isEmpty()) {
      findRivalRecords();
    }
    stretches.forEach(this::interleave);
    writeBaseUpTo(base.size());
    if (container.number != 0) {
      Sides<List<Occurrence>> lists = new Sides<>(base, ours.children, theirs.children);
      Sides<Occurrence> versions = container.versions();
      Sides<String> tails =
          new Sides<>(
              tail(versions.base(), lists.base()),
              tail(versions.ours(), lists.ours()),
              tail(versions.theirs(), lists.theirs()));
      pieces.add(new Piece.Literal(tails.merged()));
    }
    return pieces;
  }

  private List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    int from = 0;
    int oursFrom = 0;
    int theirsFrom = 0;
    for (int to = 0; to <= base.size(); to++) {
      if (to == base.size() || (ours.staying[to] != NONE && theirs.staying[to] != NONE)) {
        List<Arrival> ourPart = upTo(ours.arrivals, oursFrom, to);
        List<Arrival> theirPart = upTo(theirs.arrivals, theirsFrom, to);
        if (!ourPart.isEmpty() || !theirPart.isEmpty()) {
          stretches.add(new Stretch(from, to, ourPart, theirPart));
        }
        from = to + 1;
        oursFrom += ourPart.size();
        theirsFrom += theirPart.size();
      }
    }
    return stretches;
  }

  private static List<Arrival> upTo(List<Arrival> arrivals, int from, int lastGap) {
    int to = from;
    while (to < arrivals.size() && arrivals.get(to).gap() <= lastGap) {
      to++;
    }
    return arrivals.subList(from, to);
  }

  private void findTwinsAndReplacements(Stretch stretch) {
    List<Occurrence> our = stretch.ours.stream().map(Arrival::child).toList();
    List<Occurrence> their = stretch.theirs.stream().map(Arrival::child).toList();
    int[] partners = ChildList.align(our, their);
    boolean replacedAlike = false;
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] != NONE) {
        twins.put(our.get(i), their.get(partners[i]));
        twins.put(their.get(partners[i]), our.get(i));
        replacedAlike = true;
      }
    }
    List<Occurrence> ourOwn = our.stream().filter(this::isFreeInsert).toList();
    List<Occurrence> theirOwn = their.stream().filter(this::isFreeInsert).toList();
    if (container.number == 0 || (!replacedAlike && hasChildDeletedByBoth(stretch))) {
      addRivalry(ourOwn, theirOwn);
      return;
    }
    // Equal inserts that the sides put in different orders would otherwise be written twice.
    Map<Long, Occurrence> byHash = new HashMap<>();
    theirOwn.forEach(child -> byHash.putIfAbsent(child.hash(), child));
    for (Occurrence child : ourOwn) {
      Occurrence equal = byHash.remove(child.hash());
      addRivalry(List.of(child), equal == null ? List.of() : List.of(equal));
    }
  }

  private boolean hasChildDeletedByBoth(Stretch stretch) {
    Sides<Lineage> lineages = container.occurrences.map(Occurrence::lineage);
    return base.subList(stretch.from, stretch.to).stream()
        .anyMatch(
            child ->
                lineages.ours().fromBase(child.node()) == Tree.NONE
                    && lineages.theirs().fromBase(child.node()) == Tree.NONE);
  }

  private void findRivalRecords() {
    Map<Long, List<Occurrence>> theirRecords = byKey(theirs.children);
    byKey(ours.children)
        .forEach(
            (key, our) -> {
              List<Occurrence> their = theirRecords.getOrDefault(key, List.of());
              if (key != 0
                  && our.size() == 1
                  && their.size() == 1
                  && isFreeInsert(our.get(0))
                  && isFreeInsert(their.get(0))) {
                addRivalry(our, their);
              }
            });
  }

  private static Map<Long, List<Occurrence>> byKey(List<Occurrence> children) {
    return children.stream()
        .collect(Collectors.groupingBy(child -> child.lineage().recordKey(child.node())));
  }

  private boolean isFreeInsert(Occurrence child) {
    return child.isInserted() && !twins.containsKey(child) && !rivalries.containsKey(child);
  }

  private void addRivalry(List<Occurrence> our, List<Occurrence> their) {
    if (!our.isEmpty() && !their.isEmpty()) {
      Rivalry rivalry = new Rivalry(our, their);
      our.forEach(child -> rivalries.put(child, rivalry));
      their.forEach(child -> rivalries.put(child, rivalry));
    }
  }

  private void interleave(Stretch stretch) {
    int i = 0;
    int j = 0;
    while (i < stretch.ours.size() || j < stretch.theirs.size()) {
      Arrival our = i < stretch.ours.size() ? stretch.ours.get(i) : null;
      Arrival their = j < stretch.theirs.size() ? stretch.theirs.get(j) : null;
      boolean ourFree = our != null && !twins.containsKey(our.child());
      boolean theirFree = their != null && !twins.containsKey(their.child());
      if (our != null && ourFree && (their == null || !theirFree || our.gap() <= their.gap())) {
        write(OURS, stretch.ours.get(i++));
      } else if (theirFree) {
        write(THEIRS, stretch.theirs.get(j++));
      } else {
        Arrival first = stretch.ours.get(i++);
        Arrival second = stretch.theirs.get(j++);
        writeBaseUpTo(Math.max(first.gap(), second.gap()));
        pieces.add(
            items.arriveTogether(container, first.child(), second.child(), first.child().lead()));
      }
    }
  }

  private void write(Side side, Arrival arrival) {
    writeBaseUpTo(arrival.gap());
    Occurrence child = arrival.child();
    Rivalry rivalry = rivalries.get(child);
    if (rivalry == null) {
      pieces.add(items.arrive(container, side, child, child.lead(), null));
    } else if (written.add(rivalry.ours.get(0))) {
      pieces.add(new Piece.Choice(branch(OURS, rivalry.ours), branch(THEIRS, rivalry.theirs)));
    }
  }

  private List<Piece> branch(Side side, List<Occurrence> children) {
    List<Piece> slots = new ArrayList<>();
    children.forEach(child -> slots.add(items.arrive(container, side, child, child.lead(), side)));
    return slots;
  }

  private void writeBaseUpTo(int end) {
    for (; baseWritten < end; baseWritten++) {
      Occurrence child = base.get(baseWritten);
      int our = ours.staying[baseWritten];
      int their = theirs.staying[baseWritten];
      if (our != NONE || their != NONE) {
        Sides<Occurrence> versions =
            new Sides<>(
                child,
                our == NONE ? child : ours.children.get(our),
                their == NONE ? child : theirs.children.get(their));
        List<Side> sides =
            our == NONE ? List.of(THEIRS) : their == NONE ? List.of(OURS) : List.of(OURS, THEIRS);
        pieces.add(items.stay(container, child, versions.map(Occurrence::lead).merged(), sides));
      }
    }
  }

  private static String tail(Occurrence parent, List<Occurrence> children) {
    int from =
        children.isEmpty()
            ? parent.contentStart()
            : parent.tree().end(children.get(children.size() - 1).node());
    return Version.slice(parent.tree(), from, parent.contentEnd());
  }
}
