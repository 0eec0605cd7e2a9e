package dev.treering.alerter.internal.where;

import java.math.BigDecimal;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.ItemMappingIterator;
import net.sf.saxon.expr.Operand;
import net.sf.saxon.expr.OperandRole;
import net.sf.saxon.expr.StaticProperty;
import net.sf.saxon.expr.UnaryExpression;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.expr.parser.ContextItemStaticInfo;
import net.sf.saxon.expr.parser.ExpressionVisitor;
import net.sf.saxon.expr.parser.RebindingMap;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.AtomicValue;
import net.sf.saxon.value.BigDecimalValue;
import net.sf.saxon.value.BigIntegerValue;
import net.sf.saxon.value.DecimalValue;
import net.sf.saxon.value.NumericValue;
import net.sf.saxon.value.StringValue;

/**
 * An expression that gives what its operand gives, and charges for it. Saxon cannot see through it,
 * so nothing is evaluated while compiling.
 */
final class Meter extends UnaryExpression {
  private static final int CHARACTERS_PER_STEP = 8;

  /** What the parent does with the operand, where that can cost more than the operand's size. */
  enum Use {
    PLAIN,
    /** Works through it once for each part of the other operands, as {@code =} does. */
    PAIRED,
    /** Parses it as a number, which is quadratic. */
    PARSED,
    /** Runs a regular expression over it, which can read it any number of times. */
    SEARCHED
  }

  private final Use use;

  Meter(Expression operand, Use use) {
    super(operand);
    this.use = use;
  }

  @Override
  public SequenceIterator iterate(XPathContext context) throws XPathException {
    Budget.charge(1);
    long others = use == Use.PAIRED ? sizeOfOtherOperands(context) : 1;
    return new ItemMappingIterator(
        getBaseExpression().iterate(context), item -> charged(item, others), true);
  }

  private Item charged(Item item, long others) {
    long size = sizeOf(item);
    Budget.charge(use == Use.PARSED ? size + size * size / 256 : size * others);
    if (use == Use.SEARCHED && item instanceof StringValue text) {
      return new StringValue(new MeteredString(text.getUnicodeStringValue()));
    }
    return item;
  }

  /** Evaluates them a second time, which is charged like the first. */
  private long sizeOfOtherOperands(XPathContext context) throws XPathException {
    long size = 0;
    for (Operand operand : getParentExpression().operands()) {
      if (operand.getChildExpression() instanceof Meter other && other.use != Use.PAIRED) {
        SequenceIterator items = other.iterate(context);
        for (Item item = items.next(); item != null; item = items.next()) {
          size += sizeOf(item);
        }
      }
    }
    return Math.max(1, size);
  }

  private static long sizeOf(Item item) {
    if (item instanceof StringValue text) {
      return 1 + text.length() / CHARACTERS_PER_STEP;
    }
    if (item instanceof BigIntegerValue || item instanceof BigDecimalValue) {
      BigDecimal number = ((DecimalValue) item).getDecimalValue();
      long words = (number.unscaledValue().bitLength() + 4L * Math.abs(number.scale())) / 64;
      return 1 + words * words;
    }
    return item instanceof AtomicValue && !(item instanceof NumericValue)
        ? 1 + item.getUnicodeStringValue().length() / CHARACTERS_PER_STEP
        : 1;
  }

  @Override
  public Expression typeCheck(ExpressionVisitor visitor, ContextItemStaticInfo context)
      throws XPathException {
    getOperand().typeCheck(visitor, context);
    return this;
  }

  @Override
  public Expression optimize(ExpressionVisitor visitor, ContextItemStaticInfo context) {
    return this;
  }

  @Override
  public int getIntrinsicDependencies() {
    return StaticProperty.DEPENDS_ON_RUNTIME_ENVIRONMENT;
  }

  @Override
  protected OperandRole getOperandRole() {
    return OperandRole.SAME_FOCUS_ACTION;
  }

  @Override
  public int getImplementationMethod() {
    return ITERATE_METHOD;
  }

  @Override
  public Expression copy(RebindingMap rebindings) {
    return new Meter(getBaseExpression().copy(rebindings), use);
  }

  @Override
  public String toShortString() {
    return getBaseExpression().toShortString();
  }

  @Override
  public String toString() {
    return getBaseExpression().toString();
  }
}
