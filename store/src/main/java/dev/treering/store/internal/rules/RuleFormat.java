package dev.treering.store.internal.rules;

import dev.treering.diff.Algorithm;
import dev.treering.diff.Rule;
import dev.treering.store.internal.kv.RecordReader;
import dev.treering.store.internal.kv.RecordWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A rule as fields of a record: a flag, and unless the rule is the default, its keys, ignored and
 * unordered paths, the algorithm's name, and the number of options with each name and value.
 */
public final class RuleFormat {
  private RuleFormat() {}

  /** Adds a rule to a record. */
  public static void write(Rule rule, RecordWriter out) {
    boolean set =
        rule.algorithm() != Algorithm.BULD
            || !rule.keys().isEmpty()
            || !rule.ignored().isEmpty()
            || !rule.unordered().isEmpty()
            || !rule.options().isEmpty();
    out.flag(set);
    if (set) {
      out.texts(rule.keys()).texts(rule.ignored()).texts(rule.unordered());
      out.text(rule.algorithm().name()).number(rule.options().size());
      rule.options().forEach((name, value) -> out.text(name).text(value));
    }
  }

  /** Reads a rule from a record. */
  public static Rule read(RecordReader in) {
    if (!in.flag()) {
      return Rule.NONE;
    }
    List<String> keys = in.texts();
    List<String> ignored = in.texts();
    List<String> unordered = in.texts();
    Algorithm algorithm = Algorithm.valueOf(in.text());
    Map<String, String> options = new HashMap<>();
    for (int left = in.integer(); left > 0; left--) {
      options.put(in.text(), in.text());
    }
    return new Rule(keys, ignored, unordered, algorithm, options);
  }
}
