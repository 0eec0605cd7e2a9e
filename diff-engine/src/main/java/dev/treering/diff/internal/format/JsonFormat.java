package dev.treering.diff.internal.format;

import dev.treering.diff.Change;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes as JSON, on one line. */
public final class JsonFormat {
  private JsonFormat() {}

  static void write(List<Change> changes, Writer out) throws IOException {
    out.write("{\"changes\":[");
    String separator = "";
    for (Change change : changes) {
      out.append(separator).append(object(change));
      separator = ",";
    }
    out.write("]}\n");
  }

  /** Returns one change as an object, with the fields that it lacks left out. */
  public static String object(Change change) {
    StringBuilder json = new StringBuilder("{\"type\":\"").append(change.type().label());
    json.append("\",\"xid\":").append(change.xid());
    field(json, "path", change.path());
    field(json, "old", change.oldValue());
    field(json, "new", change.newValue());
    field(json, "from", change.from());
    return json.append('}').toString();
  }

  private static void field(StringBuilder json, String name, @Nullable String value) {
    if (value == null) {
      return;
    }
    json.append(",\"").append(name).append("\":\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      switch (c) {
        case '"', '\\' -> json.append('\\').append(c);
        case '\n' -> json.append("\\n");
        case '\t' -> json.append("\\t");
        default -> {
          if (ControlCharacters.includes(c)) {
            json.append(ControlCharacters.spelledOut(c));
          } else {
            json.append(c);
          }
        }
      }
    }
    json.append('"');
  }
}
