package dev.treering.query.internal.results;

import dev.treering.query.ResultFormat;
import java.io.IOException;
import java.io.Writer;
import net.sf.saxon.om.Item;
import net.sf.saxon.trans.XPathException;

/** Writes the items of one query in one format. */
public interface Results {
  /** A writer of the given format. */
  static Results of(ResultFormat format, Writer out) {
    return switch (format) {
      case TEXT -> new TextResults(out, true);
      case RAW -> new TextResults(out, false);
      case XML -> new XmlResults(out);
      case JSON -> new JsonResults(out);
      case CSV -> new CsvResults(out);
    };
  }

  /** Writes the next item. */
  void add(Item item) throws IOException, XPathException;

  /** Ends the output. It is not called after an error, so a cut-off result does not look whole. */
  default void finish() throws IOException {}
}
