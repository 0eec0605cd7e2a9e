package dev.treering.store.internal.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.diff.Algorithm;
import dev.treering.diff.ReadOptions;
import dev.treering.diff.Rule;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.store.internal.UrlPattern;
import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Cursor;
import dev.treering.store.internal.kv.KeyRange;
import dev.treering.store.internal.kv.KeyValueStore;
import dev.treering.store.internal.kv.RecordReader;
import dev.treering.store.internal.kv.RecordWriter;
import dev.treering.store.internal.kv.Space;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rules by URL pattern, held in memory and written through to the store.
 *
 * <p>Every rule whose pattern matches a URL applies to it. Their keys and paths add up, and where
 * they disagree on the algorithm or an option, the more specific pattern wins.
 */
public final class Rules {
  /** A rule and the URLs it is for. */
  public record Entry(UrlPattern pattern, Rule rule) {}

  private final KeyValueStore store;

  /** Least specific first. */
  private volatile List<Entry> entries;

  /** Reads the rules of a store. */
  public Rules(KeyValueStore store) {
    this.store = store;
    this.entries = load(store);
  }

  /** Returns every rule, the least specific first. */
  public List<Entry> all() {
    return entries;
  }

  /** Returns the rule kept under exactly this pattern, or null. */
  public @Nullable Rule get(UrlPattern pattern) {
    for (Entry entry : entries) {
      if (entry.pattern().equals(pattern)) {
        return entry.rule();
      }
    }
    return null;
  }

  /** Returns what all the rules together say about a URL. */
  public Rule forUrl(String url) {
    Rule rule = Rule.NONE;
    for (Entry entry : entries) {
      if (entry.pattern().matches(url)) {
        rule = combine(rule, entry.rule());
      }
    }
    return rule;
  }

  /** Keeps a rule in place of any other under its pattern. */
  public synchronized void set(UrlPattern pattern, Rule rule) {
    tryOut(rule);
    RecordWriter out = new RecordWriter();
    RuleFormat.write(rule, out);
    write(new Batch().put(Space.RULES, key(pattern), out.seal()));
  }

  /** Adds to the rule under a pattern, and returns that rule as it now is. */
  public synchronized Rule add(UrlPattern pattern, Rule more) {
    Rule earlier = get(pattern);
    Rule rule = earlier == null ? more : combine(earlier, more);
    set(pattern, rule);
    return rule;
  }

  /** Removes the rule under a pattern, and returns whether there was one. */
  public synchronized boolean remove(UrlPattern pattern) {
    boolean present = get(pattern) != null;
    write(new Batch().delete(Space.RULES, key(pattern)));
    return present;
  }

  /** Reads the rules again, after something else has written them. */
  public synchronized void reload() {
    entries = load(store);
  }

  /** A bad path or option is refused now, or it would set aside every version that followed. */
  private static void tryOut(Rule rule) {
    Tree old = TreeReader.read("<a>1</a>".getBytes(UTF_8), ReadOptions.DEFAULT);
    Tree next = TreeReader.read("<a>2</a>".getBytes(UTF_8), ReadOptions.DEFAULT);
    Diff.of(old, next, rule).listed();
  }

  private void write(Batch batch) {
    store.write(batch);
    store.sync();
    entries = load(store);
  }

  private static List<Entry> load(KeyValueStore store) {
    List<Entry> loaded = new ArrayList<>();
    try (Cursor cursor = store.scan(Space.RULES, KeyRange.ALL)) {
      while (cursor.next()) {
        UrlPattern pattern = UrlPattern.of(new String(cursor.key(), UTF_8));
        loaded.add(new Entry(pattern, RuleFormat.read(new RecordReader(cursor.value()))));
      }
    }
    loaded.sort(Comparator.comparingInt(entry -> entry.pattern().specificity()));
    return List.copyOf(loaded);
  }

  private static Rule combine(Rule general, Rule specific) {
    Algorithm algorithm =
        specific.algorithm() == Algorithm.BULD ? general.algorithm() : specific.algorithm();
    // Options belong to an algorithm, so they do not carry over to another.
    Map<String, String> options =
        new HashMap<>(algorithm == general.algorithm() ? general.options() : Map.of());
    options.putAll(specific.options());
    return new Rule(
        union(specific.keys(), general.keys()),
        union(general.ignored(), specific.ignored()),
        union(general.unordered(), specific.unordered()),
        algorithm,
        options);
  }

  private static List<String> union(List<String> first, List<String> second) {
    Set<String> union = new LinkedHashSet<>(first);
    union.addAll(second);
    return List.copyOf(union);
  }

  private static byte[] key(UrlPattern pattern) {
    return pattern.toString().getBytes(UTF_8);
  }
}
