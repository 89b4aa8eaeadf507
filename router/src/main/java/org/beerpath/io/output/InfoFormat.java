package org.beerpath.io.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.beerpath.io.Info;
import org.beerpath.io.Router;
import org.beerpath.io.input.Coordinates;

/** The ways to describe a {@link Router}'s network and index. */
public enum InfoFormat {
  /** A table for a person. The wording may change. */
  TEXT,
  /** One object on one line. */
  JSON;

  /** Writes the router's {@link Info}, with its categories and notes. */
  public void write(Router router, Writer out) throws IOException {
    if (this == TEXT) {
      text(router).writeTo(out);
    } else {
      Json.object(out, json -> fields(router, json));
    }
  }

  private static void fields(Router router, JsonGenerator json) throws IOException {
    Info info = router.info();
    json.writeNumberField("vertices", info.vertices());
    json.writeNumberField("edges", info.edges());
    json.writeBooleanField("directed", info.directed());
    json.writeNumberField("components", info.components());
    json.writeNumberField("stores", info.stores());
    json.writeBooleanField("outerplanar", info.outerplanar());
    json.writeStringField("engine", lower(info.engine()));
    json.writeStringField("engine_reason", info.engineReason());
    json.writeNumberField("index_bytes", info.indexBytes());
    json.writeStringField("format", info.format());
    json.writeStringField("unit", lower(router.unit()));
    json.writeStringField("coordinates", lower(router.coordinates()));
    boolean placed = router.coordinates() != Coordinates.NONE;
    Json.number(json, "max_snap", placed ? info.maxSnap() : Double.NaN);
    numbers(json, "categories", router.categories());
    Json.strings(json, "prepared_categories", info.preparedCategories());
    numbers(json, "counts", info.counts());
    Json.strings(json, "notes", router.notes());
    Json.number(json, "step", info.step() > 0 ? info.step() : Double.NaN);
    json.writeStringField("weights", info.usesIntegers() ? "int32" : "double");
    json.writeStringField("loops", loops(info));
    Json.number(json, "off_road", info.offRoad());
    json.writeObjectFieldStart("facts");
    for (Map.Entry<String, String> fact : info.facts().entrySet()) {
      json.writeStringField(fact.getKey(), fact.getValue());
    }
    json.writeEndObject();
  }

  private static void numbers(JsonGenerator json, String name, Map<String, ? extends Number> values)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, ? extends Number> value : values.entrySet()) {
      json.writeNumberField(value.getKey(), value.getValue().longValue());
    }
    json.writeEndObject();
  }

  private static Lines text(Router router) {
    Info info = router.info();
    Lines lines = new Lines(12);
    lines.add("Format", info.format());
    info.facts().forEach((name, fact) -> lines.add("Read", name.replace('_', ' ') + ": " + fact));
    lines.add("Vertices", grouped(info.vertices()));
    lines.add("Edges", grouped(info.edges()) + (info.directed() ? ", directed" : ", undirected"));
    lines.add("Components", grouped(info.components()));
    lines.add("Outerplanar", info.outerplanar() ? "yes" : "no");
    lines.add("Weight unit", lower(router.unit()));
    String reach = "; places snap within " + Decimal.of(info.maxSnap());
    lines.add(
        "Coordinates",
        switch (router.coordinates()) {
          case NONE -> "none";
          case GEOGRAPHIC -> "lat,lon" + reach + " m";
          case PLANAR -> "x,y" + reach;
        });
    lines.add("Stores", grouped(info.stores()));
    if (!router.categories().isEmpty()) {
      lines.add(
          "Categories",
          router.categories().entrySet().stream()
              .map(category -> category.getKey() + " (" + grouped(category.getValue()) + ")")
              .collect(Collectors.joining(", ")));
    }
    if (info.offRoad() > 0) {
      String each = router.coordinates() == Coordinates.PLANAR ? " a unit" : " a metre";
      lines.add("Off road", Decimal.of(info.offRoad()) + each + " beyond the first 50, each way");
    }
    if (!info.preparedCategories().isEmpty()) {
      lines.add("Prepared", String.join(", ", info.preparedCategories()));
    }
    lines.add("Engine", lower(info.engine()) + ", because " + info.engineReason());
    lines.add("Index", grouped(info.indexBytes()) + " bytes");
    lines.add("Step", info.step() > 0 ? Decimal.of(info.step()) + ", so sums are exact" : "none");
    lines.add("Weights", info.usesIntegers() ? "32-bit integers" : "doubles");
    lines.add("Loops", loops(info));
    info.counts().entrySet().stream()
        .filter(count -> count.getValue() != 0)
        .forEach(
            c -> lines.add("Count", c.getKey().replace('_', ' ') + ": " + grouped(c.getValue())));
    router.notes().forEach(note -> lines.add("Note", note));
    return lines;
  }

  private static String loops(Info info) {
    return info.usesVectors() ? "vector" : "plain";
  }

  private static String grouped(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
