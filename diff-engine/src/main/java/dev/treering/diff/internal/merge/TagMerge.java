package dev.treering.diff.internal.merge;

import dev.treering.diff.Conflict.Kind;
import dev.treering.diff.Merge.Side;
import dev.treering.diff.internal.merge.SpelledTag.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Merges a start tag: its name, and each attribute on its own. */
final class TagMerge {
  final SpelledTag tag;
  final List<Dispute> disputes = new ArrayList<>();

  TagMerge(Sides<String> spellings, Side favoured) {
    tag =
        spellings.clash()
            ? merge(spellings.map(SpelledTag::parse), favoured)
            : SpelledTag.parse(spellings.merged());
  }

  private SpelledTag merge(Sides<SpelledTag> tags, Side favoured) {
    Sides<String> names = tags.map(SpelledTag::name);
    Sides<String> prefixes = names.map(name -> name.substring(0, name.indexOf(':') + 1));
    Sides<String> locals = names.map(name -> name.substring(name.indexOf(':') + 1));
    // Two equal inserts have no base, and differ only in spelling.
    if (names.base().isEmpty()) {
      return tags.ours();
    }
    if (locals.clash()) {
      disputes.add(new Dispute(Kind.NAME, null, names.ours(), names.theirs()));
    }
    Map<String, Field> attributes = new LinkedHashMap<>();
    for (String name : order(tags)) {
      Sides<Optional<Field>> fields = tags.map(t -> Optional.ofNullable(t.attributes().get(name)));
      Sides<Optional<String>> values = fields.map(field -> field.map(Field::value));
      if (values.clash()) {
        disputes.add(
            new Dispute(
                Kind.ATTRIBUTE, name, values.ours().orElse(null), values.theirs().orElse(null)));
      }
      Optional<Field> merged;
      if (values.ours().equals(values.theirs())) {
        merged = fields.merged();
      } else {
        boolean favouredChanged = !values.of(favoured).equals(values.base());
        merged = fields.of(favouredChanged ? favoured : Sides.other(favoured));
      }
      merged.ifPresent(field -> attributes.put(name, field));
    }
    return new SpelledTag(
        prefixes.merged() + locals.merged(favoured),
        attributes,
        tags.map(SpelledTag::tail).merged());
  }

  /** Takes the order of a side that changed it, with the other's additions where it put them. */
  private static Set<String> order(Sides<SpelledTag> tags) {
    Sides<List<String>> lists = tags.map(tag -> List.copyOf(tag.attributes().keySet()));
    Set<String> first =
        lists.ours().equals(lists.base())
            ? tags.theirs().attributes().keySet()
            : tags.ours().attributes().keySet();
    List<String> second = lists.ours().equals(lists.base()) ? lists.ours() : lists.theirs();
    Map<String, List<String>> followers = new HashMap<>();
    String previous = "";
    for (String name : second) {
      if (first.contains(name)) {
        previous = name;
      } else {
        followers.computeIfAbsent(previous, key -> new ArrayList<>()).add(name);
      }
    }
    Set<String> order = new LinkedHashSet<>(followers.getOrDefault("", List.of()));
    for (String name : first) {
      order.add(name);
      order.addAll(followers.getOrDefault(name, List.of()));
    }
    return order;
  }
}
