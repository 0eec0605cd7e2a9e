package dev.treering.diff.internal.delta;

import dev.treering.diff.internal.delta.Fates.Content;
import dev.treering.diff.internal.delta.Fates.Presence;
import dev.treering.diff.internal.delta.Operation.Move;
import dev.treering.diff.internal.delta.Operation.Place;
import dev.treering.diff.internal.delta.Operation.Rename;
import dev.treering.diff.internal.delta.Operation.Update;
import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Name;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Composes the operations of two deltas, with none of the three versions. What the first inserts
 * and the second edits is inserted as edited; what is inserted and deleted, or changed and changed
 * back, is gone. Deletes are the inserts of the inverse, so each rule is written once.
 */
final class Composition {
  private final Fates first;
  private final Fates second;
  private final Fates firstUndone;
  private final Fates secondUndone;
  private final Fates both = new Fates();

  private Composition(List<Operation> first, List<Operation> second) {
    this.first = new Fates(first);
    this.second = new Fates(second);
    this.firstUndone = new Fates(first.stream().map(Operation::invert).toList());
    this.secondUndone = new Fates(second.stream().map(Operation::invert).toList());
  }

  static List<Operation> of(List<Operation> first, List<Operation> second) {
    return new Composition(first, second).compose();
  }

  private List<Operation> compose() {
    births(first, second, both.born);
    births(secondUndone, firstUndone, both.died);
    composeMoves();
    composeRenames();
    composeUpdates();
    first.died.forEach(this::revive);
    both.indexPlaces();
    dropMovesThatGoNowhere();

    List<Operation> operations = new ArrayList<>();
    Regrouping.of(both.died, both.moves.values().stream().map(Move::from).toList())
        .forEach(insert -> operations.add(insert.invert()));
    operations.addAll(
        Regrouping.of(both.born, both.moves.values().stream().map(Move::to).toList()));
    operations.addAll(both.moves.values());
    operations.addAll(both.renames.values());
    both.updates.values().forEach(updates -> operations.addAll(updates.values()));
    return operations;
  }

  /** Finds the nodes that are there after both deltas and not before them, as they end up. */
  private static void births(Fates earlier, Fates later, Map<Integer, Presence> born) {
    earlier.born.forEach(
        (xid, node) -> {
          if (!later.died.containsKey(xid)) {
            Content content = edited(xid, node.content(), later);
            Place place = later.follow(xid, node.place());
            born.put(xid, new Presence(content, place, node.quiet(), null));
            keepSource(xid, node.source(), later, born);
          }
        });
    later.born.forEach(
        (xid, node) -> {
          if (!earlier.died.containsKey(xid)) {
            born.put(xid, new Presence(node.content(), node.place(), node.quiet(), null));
            keepSource(xid, node.source(), earlier, born);
          }
        });
  }

  private static void keepSource(
      int xid, @Nullable Fragment source, Fates other, Map<Integer, Presence> born) {
    if (source == null) {
      return;
    }
    for (int inner : source.xids().toArray()) {
      // A hole may now be filled by a node that the other delta inserted.
      if (inner == 0 || other.touches(inner)) {
        return;
      }
    }
    born.computeIfPresent(
        xid, (key, node) -> new Presence(node.content(), node.place(), node.quiet(), source));
  }

  private static Content edited(int xid, Content content, Fates by) {
    Map<String, Attribute> attributes = new LinkedHashMap<>(content.attributes());
    String value = content.value();
    for (Update update : by.updates.getOrDefault(xid, Map.of()).values()) {
      Name name = update.attribute();
      if (name == null) {
        value = Objects.requireNonNullElse(update.value().apply(value), "");
      } else {
        attributes.compute(
            name.expanded(),
            (key, was) -> {
              String is = update.value().apply(was == null ? null : was.value());
              return is == null ? null : new Attribute(name, is);
            });
      }
    }
    Rename rename = by.renames.get(xid);
    return new Content(
        content.kind(), rename == null ? content.name() : rename.newName(), attributes, value);
  }

  private boolean survives(int xid) {
    return !first.born.containsKey(xid) && !second.died.containsKey(xid);
  }

  private void composeMoves() {
    first.moves.forEach(
        (xid, move) -> {
          if (survives(xid)) {
            Move again = second.moves.get(xid);
            boolean quiet = move.quiet() && (again == null || again.quiet());
            both.moves.put(xid, new Move(xid, move.from(), second.follow(xid, move.to()), quiet));
          }
        });
    second.moves.forEach(
        (xid, move) -> {
          if (survives(xid)) {
            both.moves.putIfAbsent(
                xid, new Move(xid, firstUndone.follow(xid, move.from()), move.to(), move.quiet()));
          }
        });
  }

  private void composeRenames() {
    both.renames.putAll(first.renames);
    second.renames.forEach(
        (xid, rename) ->
            both.renames.merge(
                xid,
                rename,
                (a, b) ->
                    a.oldName().sameAs(b.newName())
                        ? null
                        : new Rename(xid, a.oldName(), b.newName(), a.quiet() && b.quiet())));
    both.renames.keySet().removeIf(xid -> !survives(xid));
  }

  private void composeUpdates() {
    first.updates.forEach((xid, updates) -> both.updates.put(xid, new LinkedHashMap<>(updates)));
    second.updates.forEach(
        (xid, updates) -> {
          Map<String, Update> merged =
              both.updates.computeIfAbsent(xid, k -> new LinkedHashMap<>());
          updates.forEach(
              (key, update) ->
                  merged.merge(
                      key,
                      update,
                      (a, b) -> {
                        ValueChange value = a.value().then(b.value());
                        return value == null
                            ? null
                            : new Update(xid, b.attribute(), value, a.quiet() && b.quiet());
                      }));
        });
    both.updates.keySet().removeIf(xid -> !survives(xid));
  }

  /** A node that the first delta deletes and the second brings back has only moved and changed. */
  private void revive(int xid, Presence was) {
    Presence is = second.born.get(xid);
    if (is == null) {
      return;
    }
    boolean quiet = was.quiet() && is.quiet();
    Content old = was.content();
    Content next = is.content();
    both.moves.put(xid, new Move(xid, was.place(), is.place(), quiet));
    if (!old.name().sameAs(next.name())) {
      both.renames.put(xid, new Rename(xid, old.name(), next.name(), quiet));
    }
    if (!old.value().equals(next.value())) {
      both.add(new Update(xid, null, ValueChange.whole(old.value(), next.value()), quiet));
    }
    Map<String, Attribute> all = new LinkedHashMap<>(old.attributes());
    all.putAll(next.attributes());
    all.forEach(
        (key, attribute) -> {
          Attribute a = old.attributes().get(key);
          Attribute b = next.attributes().get(key);
          if (a == null || b == null || !a.value().equals(b.value())) {
            ValueChange value =
                ValueChange.whole(a == null ? null : a.value(), b == null ? null : b.value());
            both.add(new Update(xid, attribute.name(), value, quiet));
          }
        });
  }

  /** A node stays if it is between the same staying siblings, in order with others that do. */
  private void dropMovesThatGoNowhere() {
    List<Move> moves = new ArrayList<>(both.moves.values());
    moves.sort(
        Comparator.comparingInt((Move move) -> move.from().parent())
            .thenComparingInt(move -> move.from().position()));
    Place last = null;
    for (Move move : moves) {
      Place to = move.to();
      if (move.from().parent() == to.parent()
          && both.stayingBeforeOld(move.from()) == both.stayingBeforeNew(to)
          && (last == null || last.parent() != to.parent() || last.position() < to.position())) {
        both.moves.remove(move.xid());
        last = to;
      }
    }
  }
}
