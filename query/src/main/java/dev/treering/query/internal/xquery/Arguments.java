package dev.treering.query.internal.xquery;

import net.sf.saxon.om.Item;
import net.sf.saxon.om.LazySequence;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.trans.UncheckedXPathException;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.DateValue;
import net.sf.saxon.value.EmptySequence;
import org.jspecify.annotations.Nullable;

/** Reading the arguments of the {@code tr} functions, and shaping what they return. */
final class Arguments {
  /** Makes the item at a position. */
  interface ItemAt {
    Item get(int position) throws XPathException;
  }

  private Arguments() {}

  /** An argument as text, or the default if it is left out or empty. */
  static String text(Sequence[] arguments, int position, String absent) throws XPathException {
    Item item = position < arguments.length ? arguments[position].head() : null;
    return item == null ? absent : item.getStringValue();
  }

  /**
   * A version or a time as the warehouse reads it, and "" for none. A date is the end of its day.
   */
  static String when(Sequence[] arguments, int position) throws XPathException {
    Item item = position < arguments.length ? arguments[position].head() : null;
    if (item instanceof DateValue date) {
      return date.toDateTime().getStringValue().replace("T00:00:00", "T23:59:59.999");
    }
    return item == null ? "" : item.getStringValue();
  }

  static Sequence optional(@Nullable Item item) {
    return item == null ? EmptySequence.getInstance() : item;
  }

  /** A sequence whose items are made only as they are read. */
  static Sequence lazy(int length, ItemAt items) {
    return new LazySequence(
        new SequenceIterator() {
          private int next;

          @Override
          public @Nullable Item next() {
            try {
              return next < length ? items.get(next++) : null;
            } catch (XPathException e) {
              throw new UncheckedXPathException(e);
            }
          }
        });
  }
}
