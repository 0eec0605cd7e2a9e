package dev.treering.alerter.internal.log;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.treering.alerter.Alert;
import dev.treering.diff.Change;
import dev.treering.diff.ChangeType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An alert's JSON, which is both what subscribers get and what is stored. */
public final class AlertJson {
  private static final JsonFactory JSON = new JsonFactory();

  private AlertJson() {}

  /** Returns the alert as one line of UTF-8. */
  public static byte[] write(Alert alert) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);
    try (JsonGenerator json = JSON.createGenerator(bytes)) {
      json.writeStartObject();
      json.writeStringField("id", alert.id());
      json.writeStringField("subscription", alert.subscription());
      json.writeStringField("url", alert.url());
      json.writeNumberField("version", alert.version());
      json.writeStringField("time", alert.time().toString());
      json.writeStringField("event", alert.event().label());
      json.writeArrayFieldStart("changes");
      for (Change change : alert.changes()) {
        json.writeStartObject();
        json.writeStringField("type", change.type().label());
        json.writeNumberField("xid", change.xid());
        json.writeStringField("path", change.path());
        writeIfPresent(json, "old", change.oldValue());
        writeIfPresent(json, "new", change.newValue());
        writeIfPresent(json, "from", change.from());
        json.writeEndObject();
      }
      json.writeEndArray();
      if (alert.omitted() > 0) {
        json.writeNumberField("omitted", alert.omitted());
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Reads what {@link #write} wrote. */
  public static Alert read(byte[] bytes) {
    try (JsonParser json = JSON.createParser(bytes)) {
      json.nextToken();
      List<Change> changes = new ArrayList<>();
      Map<String, String> fields = readObject(json, changes);
      return new Alert(
          required(fields, "id"),
          required(fields, "subscription"),
          required(fields, "url"),
          Integer.parseInt(required(fields, "version")),
          Instant.parse(required(fields, "time")),
          Alert.Event.valueOf(required(fields, "event").toUpperCase(Locale.ROOT)),
          changes,
          Integer.parseInt(fields.getOrDefault("omitted", "0")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, String> readObject(JsonParser json, List<Change> changes)
      throws IOException {
    Map<String, String> fields = new HashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      if (json.nextToken().isScalarValue()) {
        fields.put(name, json.getText());
      } else if (name.equals("changes")) {
        while (json.nextToken() == JsonToken.START_OBJECT) {
          changes.add(change(readObject(json, changes)));
        }
      } else {
        json.skipChildren();
      }
    }
    return fields;
  }

  private static Change change(Map<String, String> fields) {
    return new Change(
        ChangeType.valueOf(required(fields, "type").toUpperCase(Locale.ROOT)),
        Long.parseLong(required(fields, "xid")),
        required(fields, "path"),
        fields.get("old"),
        fields.get("new"),
        fields.get("from"));
  }

  private static String required(Map<String, String> fields, String name) {
    return Objects.requireNonNull(fields.get(name), name);
  }

  private static void writeIfPresent(JsonGenerator json, String name, @Nullable String value)
      throws IOException {
    if (value != null) {
      json.writeStringField(name, value);
    }
  }
}
