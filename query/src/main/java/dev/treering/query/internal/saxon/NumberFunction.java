package dev.treering.query.internal.saxon;

import dev.treering.query.internal.number.PageNumbers;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.BigDecimalValue;
import net.sf.saxon.value.EmptySequence;
import net.sf.saxon.value.NumericValue;
import net.sf.saxon.value.SequenceType;

/** {@code tr:number($value)}: the number in a text, or the empty sequence if it holds none. */
final class NumberFunction {
  private NumberFunction() {}

  static TrFunction definition() {
    return new TrFunction(
        "number",
        NumberFunction::call,
        SequenceType.OPTIONAL_DECIMAL,
        1,
        SequenceType.OPTIONAL_ATOMIC);
  }

  private static Sequence call(Sequence[] arguments) throws XPathException {
    Item value = arguments[0].head();
    if (value == null) {
      return EmptySequence.getInstance();
    }
    if (value instanceof BigDecimalValue
        || (value instanceof NumericValue number && number.isWholeNumber())) {
      return new BigDecimalValue(((NumericValue) value).getDecimalValue());
    }
    return PageNumbers.read(value.getStringValue())
        .<Sequence>map(BigDecimalValue::new)
        .orElse(EmptySequence.getInstance());
  }
}
