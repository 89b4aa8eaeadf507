package org.beerpath.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beerpath.Engine;
import org.beerpath.io.RouterBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose an index, for a network and a saved file alike. */
final class IndexOptions {
  @Option(
      names = "--category",
      split = ",",
      paramLabel = "NAME",
      description = "Only stores of these categories count.")
  List<String> categories = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description =
          "Only stores whose columns or tags meet it count: KEY, KEY=A,B, KEY!=A,B, 'KEY>=N' or 'KEY<=N'. Repeatable.")
  List<String> conditions = new ArrayList<>();

  @Option(
      names = "--attributes",
      split = ",",
      paramLabel = "NAME|all",
      description =
          "The stores' columns that are saved and shown. By default none; on OpenStreetMap, all tags.")
  List<String> attributes = new ArrayList<>();

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "auto (the default), outerplanar, separator or search.")
  Engine engine = Engine.AUTO;

  @Option(
      names = "--memory",
      paramLabel = "SIZE|min",
      description = "The most that the index may take, such as 500m or 2g; min for the smallest.")
  @Nullable String memory;

  @Option(
      names = "--max-snap",
      paramLabel = "DISTANCE",
      description = "How far a coordinate may lie from a road, in metres or planar units.")
  @Nullable Double maxSnap;

  @Option(
      names = "--off-road",
      paramLabel = "WEIGHT",
      description =
          "The weight of each metre from a road to a store beyond the first 50, paid each way."
              + " Walking pace on OpenStreetMap, and else 0.")
  @Nullable Double offRoad;

  /** Sets all but the categories, which a single trip rather selects without an index. */
  RouterBuilder applyTo(RouterBuilder builder) {
    return applyTo(builder, 1);
  }

  /** The same for one of several networks, which gets a part of the memory. */
  RouterBuilder applyTo(RouterBuilder builder, double part) {
    builder.where(conditions).engine(engine).partOfHeap(part);
    if (maxSnap != null) {
      builder.maxSnap(maxSnap);
    }
    if (offRoad != null) {
      builder.offRoad(offRoad);
    }
    if (memory == null) {
      return builder;
    }
    return memory.equalsIgnoreCase("min")
        ? builder.smallest()
        : builder.memoryBudget((long) Math.ceil(bytes(memory) * part));
  }

  /** Units are powers of 1024, as in Java's own -Xmx. */
  static long bytes(String size) {
    Matcher parts =
        Pattern.compile("(\\d+(?:\\.\\d+)?) ?(?:([kmgt])i?)?b?")
            .matcher(size.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "--memory takes a size such as 500m or 2g, or min; not \"" + size + '"');
    }
    int power = parts.group(2) == null ? 0 : "kmgt".indexOf(parts.group(2)) + 1;
    return (long) Math.scalb(Double.parseDouble(parts.group(1)), 10 * power); // the cast saturates
  }
}
