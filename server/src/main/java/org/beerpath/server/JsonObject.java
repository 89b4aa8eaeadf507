package org.beerpath.server;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beerpath.io.Point;
import org.beerpath.io.output.Decimal;
import org.jspecify.annotations.Nullable;

/** The fields of a JSON object, in the order in which they were put. */
final class JsonObject {
  static final JsonFactory FACTORY = new JsonFactory();

  /** A value that is JSON already. */
  record Raw(String json) {}

  private final Map<String, Object> fields = new LinkedHashMap<>();

  /**
   * Adds a field. A weight is written as in every output, and a point as [y, x], which is how the
   * page's map takes it. An empty {@link Optional} and an infinite weight are null.
   */
  JsonObject put(String name, @Nullable Object value) {
    fields.put(name, Optional.ofNullable(value));
    return this;
  }

  /** Writes the object, and a line end. */
  void write(Writer out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      write(this, json);
      json.writeRaw('\n');
    }
  }

  static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof JsonObject object) {
      json.writeStartObject();
      for (Map.Entry<String, Object> field : object.fields.entrySet()) {
        json.writeFieldName(field.getKey());
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Optional<?> optional) {
      write(optional.orElse(null), json);
    } else if (value instanceof Point point) {
      write(List.of(point.y(), point.x()), json);
    } else if (value instanceof Double weight) {
      json.writeRawValue(Double.isFinite(weight) ? Decimal.of(weight) : "null");
    } else if (value instanceof Raw raw) {
      json.writeRawValue(raw.json());
    } else {
      json.writeObject(value); // a string, a whole number, a boolean or null
    }
  }
}
