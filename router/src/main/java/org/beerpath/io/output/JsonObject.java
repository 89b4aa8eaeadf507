package org.beerpath.io.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A JSON object as every output writes it: on one line, with its fields in the order put. */
public final class JsonObject {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  /** A value that is JSON already. */
  public record Raw(String json) {}

  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /** Starts with no field. */
  public JsonObject() {}

  /**
   * Adds a field, and returns this object.
   *
   * @param value null, a string, a boolean, a number, a {@link Raw}, an object, or a map, optional,
   *     collection or stream of those. A double is written by {@link Decimal#of}, or as null if it
   *     is not finite. A stream is consumed as it is written, so it need not fit in memory.
   */
  @SuppressWarnings("exports") // callers need not have JSpecify
  public JsonObject put(String name, @Nullable Object value) {
    fields.put(name, value);
    return this;
  }

  /** Writes the object and a line end, and flushes. */
  public void write(Writer out) throws IOException {
    JsonGenerator json = FACTORY.createGenerator(out);
    write(fields, json);
    json.writeRaw('\n');
    json.close(); // not after a failure, as it would make the text look complete
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Double number) {
      json.writeRawValue(Double.isFinite(number) ? Decimal.of(number) : "null");
    } else if (value instanceof Raw raw) {
      json.writeRawValue(raw.json());
    } else if (value instanceof Optional<?> optional) {
      write(optional.orElse(null), json);
    } else if (value instanceof JsonObject object) {
      write(object.fields, json);
    } else if (value instanceof Collection<?> items) {
      array(items.iterator(), json);
    } else if (value instanceof Stream<?> items) {
      array(items.iterator(), json);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.writeFieldName(String.valueOf(field.getKey()));
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else {
      json.writeObject(value); // a whole number, a boolean or null
    }
  }

  private static void array(Iterator<?> items, JsonGenerator json) throws IOException {
    json.writeStartArray();
    while (items.hasNext()) {
      write(items.next(), json);
    }
    json.writeEndArray();
  }
}
