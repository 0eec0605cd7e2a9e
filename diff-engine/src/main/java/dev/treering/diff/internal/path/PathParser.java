package dev.treering.diff.internal.path;

import dev.treering.diff.internal.path.Condition.Operator;
import dev.treering.diff.internal.path.NodeTest.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a path, by recursive descent.
 *
 * <pre>
 * path      = "/" | "." | ("/" | "//" | "./" | ".//")? step (("/" | "//") step)*
 * step      = test ("[" (integer | "last()" | or) "]")*
 * test      = "&#64;"? name | "text()" | "comment()" | "node()"
 *           | "processing-instruction(" (string | ncname)? ")"
 * name      = (("*" | ncname) ":")? ("*" | ncname)
 * or        = and ("or" and)*
 * and       = condition ("and" condition)*
 * condition = "(" or ")" | "not(" or ")"
 *           | ("contains" | "starts-with" | "ends-with") "(" path "," string ")"
 *           | path (("=" | "!=" | "&lt;" | "&lt;=" | "&gt;" | "&gt;=") (string | number))?
 * </pre>
 */
final class PathParser {
  private static final int MAX_NESTING = 20;

  private final PathScanner in;
  private int nesting;
  private int inPredicates;

  PathParser(String text) {
    in = new PathScanner(text);
  }

  NodePath parse() {
    NodePath path = path();
    if (in.sees("|")) {
      throw in.error(in.position(), "'|' is not supported; give each path on its own");
    }
    if (!in.atEnd()) {
      throw in.expected("'/', '[' or the end");
    }
    return path;
  }

  private NodePath path() {
    int start = in.position();
    boolean absolute = in.sees("/");
    List<Step> steps = new ArrayList<>();
    if (absolute && inPredicates > 0) {
      throw in.error(start, "a path in a predicate starts from its node, not from '/'");
    }
    if (!absolute && (in.sees("..") || !in.take("."))) {
      steps.add(step(false));
    }
    while (in.sees("/")) {
      if (!steps.isEmpty() && steps.get(steps.size() - 1).isAttribute()) {
        throw in.error(in.position(), "an attribute must be the last step");
      }
      if (inPredicates > 1 && in.sees("//")) {
        throw in.error(in.position(), "'//' in a predicate within a predicate could take too long");
      }
      boolean descendant = in.take("//") || !in.take("/");
      if (absolute && !descendant && steps.isEmpty() && in.atEnd()) {
        break;
      }
      steps.add(step(descendant));
    }
    return new NodePath(in.textFrom(start), absolute, steps);
  }

  private Step step(boolean descendant) {
    NodeTest test = test();
    List<Predicate> predicates = new ArrayList<>();
    while (in.take("[")) {
      int start = in.position();
      inPredicates++;
      Predicate predicate = predicate();
      inPredicates--;
      if (test.kind() == Kind.ATTRIBUTE && !(predicate instanceof Condition)) {
        throw in.error(start, "attributes have no order");
      }
      predicates.add(predicate);
      in.expect("]");
    }
    return new Step(descendant, test, List.copyOf(predicates));
  }

  private NodeTest test() {
    if (in.sees("..")) {
      throw in.error(in.position(), "a path only goes down; use a predicate in place of '..'");
    }
    if (in.take("@")) {
      return name(Kind.ATTRIBUTE);
    }
    if (in.takeCall("text")) {
      return closed(new NodeTest(Kind.TEXT, null, null));
    }
    if (in.takeCall("comment")) {
      return closed(new NodeTest(Kind.COMMENT, null, null));
    }
    if (in.takeCall("node")) {
      return closed(new NodeTest(Kind.NODE, null, null));
    }
    if (in.takeCall("processing-instruction")) {
      String target = in.sees(")") ? null : in.seesString() ? in.string() : in.name();
      return closed(new NodeTest(Kind.PI, null, target));
    }
    return name(Kind.ELEMENT);
  }

  private NodeTest name(Kind kind) {
    int start = in.position();
    String first = in.take("*") ? null : in.name();
    if (in.sees("::")) {
      throw in.error(start, "axes are not supported; use '/', '//' and '@'");
    }
    if (first != null && in.sees("(")) {
      throw in.error(start, first + "() is not supported here");
    }
    if (!in.take(":")) {
      return new NodeTest(kind, null, first);
    }
    return new NodeTest(kind, first, in.take("*") ? null : in.name());
  }

  private Predicate predicate() {
    int start = in.position();
    if (in.takeCall("last")) {
      return closed(new Predicate.Last());
    }
    if (!in.seesNumber()) {
      return or();
    }
    double index = in.number();
    if (index < 1 || index != Math.rint(index)) {
      throw in.error(start, "a position is a whole number, counted from 1");
    }
    return new Predicate.Position((int) index);
  }

  private Condition or() {
    if (++nesting > MAX_NESTING) {
      throw in.error(in.position(), "predicates nest more than " + MAX_NESTING + " deep");
    }
    List<Condition> parts = new ArrayList<>();
    do {
      parts.add(and());
    } while (in.takeWord("or"));
    nesting--;
    return parts.size() == 1 ? parts.get(0) : new Condition.Any(List.copyOf(parts));
  }

  private Condition and() {
    List<Condition> parts = new ArrayList<>();
    do {
      parts.add(condition());
    } while (in.takeWord("and"));
    return parts.size() == 1 ? parts.get(0) : new Condition.All(List.copyOf(parts));
  }

  private Condition condition() {
    if (in.take("(")) {
      return closed(or());
    }
    if (in.takeCall("not")) {
      return closed(new Condition.Not(or()));
    }
    if (in.takeCall("contains")) {
      return call(Operator.CONTAINS);
    }
    if (in.takeCall("starts-with")) {
      return call(Operator.STARTS_WITH);
    }
    if (in.takeCall("ends-with")) {
      return call(Operator.ENDS_WITH);
    }
    NodePath path = path();
    if (in.take("=")) {
      return comparison(path, Operator.EQUAL);
    }
    if (in.take("!=")) {
      return comparison(path, Operator.UNEQUAL);
    }
    if (in.take("<")) {
      return comparison(path, in.take("=") ? Operator.AT_MOST : Operator.LESS);
    }
    if (in.take(">")) {
      return comparison(path, in.take("=") ? Operator.AT_LEAST : Operator.GREATER);
    }
    return new Condition.Exists(path);
  }

  private Condition call(Operator operator) {
    NodePath path = path();
    in.expect(",");
    return closed(new Condition.TextTest(path, operator, in.string()));
  }

  private Condition comparison(NodePath path, Operator operator) {
    if (in.seesNumber()) {
      return new Condition.NumberTest(path, operator, in.number());
    }
    if (!in.seesString()) {
      throw in.expected("a quoted string or a number");
    }
    return new Condition.TextTest(path, operator, in.string());
  }

  private <T> T closed(T parsed) {
    in.expect(")");
    return parsed;
  }
}
