package org.beerpath.io.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import org.beerpath.io.Point;
import org.beerpath.io.Store;
import org.beerpath.io.input.Coordinates;

/** What the JSON and GeoJSON writers share. */
final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  interface Document {
    void write(JsonGenerator json) throws IOException;
  }

  private Json() {}

  static JsonGenerator generator(Writer out) throws IOException {
    return FACTORY.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
  }

  /** Writes one object, and a line end. */
  static void object(Writer out, Document fields) throws IOException {
    JsonGenerator json = generator(out);
    json.writeStartObject();
    fields.write(json);
    json.writeEndObject();
    json.writeRaw('\n');
    json.close();
  }

  /** Writes a weight, or null where there is none. */
  static void number(JsonGenerator json, String name, double value) throws IOException {
    digits(json, name, Decimal.of(value));
  }

  static void digits(JsonGenerator json, String name, String digits) throws IOException {
    json.writeFieldName(name);
    if (digits.isEmpty()) {
      json.writeNull();
    } else {
      json.writeNumber(digits);
    }
  }

  static void strings(JsonGenerator json, List<String> values) throws IOException {
    json.writeStartArray();
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }

  static void strings(JsonGenerator json, String name, List<String> values) throws IOException {
    json.writeFieldName(name);
    strings(json, values);
  }

  /** Writes a local time with its seconds, or null where there is none. */
  static void time(JsonGenerator json, String name, Optional<LocalDateTime> time)
      throws IOException {
    json.writeStringField(
        name, time.map(DateTimeFormatter.ISO_LOCAL_DATE_TIME::format).orElse(null));
  }

  /** A snap distance is in metres on the globe, and in the network's own units on a plane. */
  static void snap(JsonGenerator json, String prefix, double distance, Coordinates kind)
      throws IOException {
    if (kind == Coordinates.GEOGRAPHIC) {
      digits(json, prefix + "snap_m", Decimal.rounded(distance, 2));
    } else {
      number(json, prefix + "snap", distance);
    }
  }

  /** The fields of a store, for an object that is open. */
  static void store(JsonGenerator json, Store store, Coordinates kind) throws IOException {
    json.writeStringField("id", store.id());
    if (store.name().isPresent()) {
      json.writeStringField("name", store.name().get());
    }
    if (!store.categories().isEmpty()) {
      strings(json, "categories", store.categories());
    }
    if (store.point().isPresent()) {
      Point point = store.point().get();
      boolean geographic = kind == Coordinates.GEOGRAPHIC;
      digits(json, geographic ? "lon" : "x", coordinate(point.x(), kind));
      digits(json, geographic ? "lat" : "y", coordinate(point.y(), kind));
    }
    if (store.hours().isPresent()) {
      json.writeStringField("hours", store.hours().get());
    }
    if (store.stopCost() > 0) {
      number(json, "stop_cost", store.stopCost());
    }
    if (store.offRoadCost() > 0) {
      number(json, "off_road", store.offRoadCost());
    }
    if (store.snapDistance() > 0) {
      snap(json, "", store.snapDistance(), kind);
    }
  }

  /** Nine decimals of a degree are a tenth of a millimetre. */
  static String coordinate(double value, Coordinates kind) {
    return kind == Coordinates.GEOGRAPHIC ? Decimal.rounded(value, 9) : Decimal.of(value);
  }
}
