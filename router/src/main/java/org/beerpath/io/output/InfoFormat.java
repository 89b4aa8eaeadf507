package org.beerpath.io.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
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
      json(router).write(out);
    }
  }

  private static JsonObject json(Router router) {
    Info info = router.info();
    return new JsonObject()
        .put("vertices", info.vertices())
        .put("edges", info.edges())
        .put("directed", info.directed())
        .put("components", info.components())
        .put("stores", info.stores())
        .put("outerplanar", info.outerplanar())
        .put("engine", lower(info.engine()))
        .put("engine_reason", info.engineReason())
        .put("index_bytes", info.indexBytes())
        .put("format", info.format())
        .put("unit", lower(router.unit()))
        .put("coordinates", lower(router.coordinates()))
        .put("max_snap", router.coordinates() == Coordinates.NONE ? null : info.maxSnap())
        .put("categories", router.categories())
        .put("prepared_categories", info.preparedCategories())
        .put("counts", info.counts())
        .put("notes", router.notes())
        .put("step", info.step() > 0 ? info.step() : null)
        .put("weights", info.usesIntegers() ? "int32" : "double")
        .put("loops", loops(info))
        .put("off_road", info.offRoad())
        .put("facts", info.facts())
        .put("attribution", info.credit());
  }

  private static Lines text(Router router) {
    Info info = router.info();
    Lines lines = new Lines(12);
    lines.add("Format", info.format());
    info.credit().ifPresent(credit -> lines.add("Credit", credit));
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
