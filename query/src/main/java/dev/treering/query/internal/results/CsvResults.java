package dev.treering.query.internal.results;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import net.sf.saxon.ma.arrays.ArrayItem;
import net.sf.saxon.ma.map.MapItem;
import net.sf.saxon.om.FunctionItem;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.om.Item;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.EmptySequence;

/**
 * A row for each result. An array's members are its cells, maps go under a header of their keys,
 * and anything else is one cell.
 */
final class CsvResults implements Results {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|[\\h\\v]*+[-+=@＝＋－＠]");
  private static final Pattern NUMBER = Pattern.compile("-[0-9]++(\\.[0-9]++)?([eE]-?[0-9]++)?");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,\";\\t\\r\\n]|^$|^ | $");

  private final Writer out;
  private List<String> header = List.of();

  CsvResults(Writer out) {
    this.out = out;
  }

  @Override
  public void add(Item item) throws IOException, XPathException {
    List<String> cells = new ArrayList<>();
    if (item instanceof ArrayItem array) {
      for (GroundedValue member : array.members()) {
        cells.add(text(member));
      }
    } else if (item instanceof MapItem map) {
      Map<String, GroundedValue> entries = JsonResults.entries(map);
      if (!header.containsAll(entries.keySet())) {
        startColumns(List.copyOf(entries.keySet()));
      }
      for (String name : header) {
        cells.add(text(entries.getOrDefault(name, EmptySequence.getInstance())));
      }
    } else {
      cells.add(text(item));
    }
    write(cells);
  }

  private void startColumns(List<String> names) throws IOException, XPathException {
    if (!header.isEmpty()) {
      throw new XPathException(
          "in CSV the first map gives the columns, " + header + ", but a later one has " + names);
    }
    header = names;
    write(header);
  }

  private static String text(GroundedValue value) throws XPathException {
    StringJoiner text = new StringJoiner(" ");
    for (Item item : value.asIterable()) {
      text.add(item instanceof FunctionItem ? JsonResults.of(item) : item.getStringValue());
    }
    return text.toString();
  }

  private void write(List<String> cells) throws IOException {
    StringJoiner row = new StringJoiner(",", "", "\r\n");
    for (String cell : cells) {
      boolean formula = FORMULA.matcher(cell).lookingAt() && !NUMBER.matcher(cell).matches();
      String text = formula ? "'" + cell : cell;
      row.add(NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text);
    }
    out.write(row.toString());
  }
}
