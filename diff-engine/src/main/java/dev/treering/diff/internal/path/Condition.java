package dev.treering.diff.internal.path;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A predicate that depends on a node's own content, and not on its place. */
public sealed interface Condition extends Predicate {
  /** Tests the node, given the values that a relative path finds from it. */
  boolean holds(Function<NodePath, List<String>> values);

  /** The path finds something. */
  record Exists(NodePath path) implements Condition {
    @Override
    public boolean holds(Function<NodePath, List<String>> values) {
      return !values.apply(path).isEmpty();
    }
  }

  /** How a value is compared with a literal. */
  enum Operator {
    EQUAL,
    UNEQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    CONTAINS,
    STARTS_WITH,
    ENDS_WITH
  }

  /** Some value of the path relates so to a string. Space around a value is not part of it. */
  record TextTest(NodePath path, Operator operator, String literal) implements Condition {
    @Override
    public boolean holds(Function<NodePath, List<String>> values) {
      return values.apply(path).stream().anyMatch(this::accepts);
    }

    private boolean accepts(String value) {
      return switch (operator) {
        case EQUAL -> value.trim().equals(literal.trim());
        case UNEQUAL -> !value.trim().equals(literal.trim());
        case LESS -> value.trim().compareTo(literal) < 0;
        case AT_MOST -> value.trim().compareTo(literal) <= 0;
        case GREATER -> value.trim().compareTo(literal) > 0;
        case AT_LEAST -> value.trim().compareTo(literal) >= 0;
        case CONTAINS -> value.contains(literal);
        case STARTS_WITH -> value.startsWith(literal) || value.trim().startsWith(literal);
        case ENDS_WITH -> value.endsWith(literal) || value.trim().endsWith(literal);
      };
    }
  }

  /** Some value of the path is a plain number that relates so to this one. */
  record NumberTest(NodePath path, Operator operator, double literal) implements Condition {
    private static final Pattern NUMBER =
        Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    @Override
    public boolean holds(Function<NodePath, List<String>> values) {
      return values.apply(path).stream().map(String::trim).anyMatch(this::accepts);
    }

    private boolean accepts(String text) {
      double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
      return switch (operator) {
        case EQUAL -> value == literal;
        case UNEQUAL -> value != literal;
        case LESS -> value < literal;
        case AT_MOST -> value <= literal;
        case GREATER -> value > literal;
        case AT_LEAST -> value >= literal;
        case CONTAINS, STARTS_WITH, ENDS_WITH -> false;
      };
    }
  }

  /** Every part holds. */
  record All(List<Condition> parts) implements Condition {
    @Override
    public boolean holds(Function<NodePath, List<String>> values) {
      return parts.stream().allMatch(part -> part.holds(values));
    }
  }

  /** Some part holds. */
  record Any(List<Condition> parts) implements Condition {
    @Override
    public boolean holds(Function<NodePath, List<String>> values) {
      return parts.stream().anyMatch(part -> part.holds(values));
    }
  }

  /** The condition does not hold. */
  record Not(Condition negated) implements Condition {
    @Override
    public boolean holds(Function<NodePath, List<String>> values) {
      return !negated.holds(values);
    }
  }
}
