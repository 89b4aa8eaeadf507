package org.beerpath.spark;

import java.math.BigDecimal;
import java.util.Locale;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.beerpath.io.input.Coordinates;
import org.jspecify.annotations.Nullable;

/** Turns a cell of any Spark type into the text by which a router knows the place. */
final class PlaceText {
  /** No network has an empty id. */
  static final String UNKNOWN = "";

  private enum Axis {
    EAST,
    NORTH,
    UNNAMED
  }

  private PlaceText() {}

  static String of(@Nullable Object cell, Coordinates kind) {
    if (cell instanceof String text) {
      return text;
    }
    if (cell instanceof Double number) {
      return wholeNumber(number, 0x1p53);
    }
    if (cell instanceof Float number) {
      return wholeNumber(number, 0x1p24);
    }
    if (cell instanceof BigDecimal number) {
      return number.stripTrailingZeros().toPlainString();
    }
    if (cell instanceof Number number) {
      return number.toString();
    }
    return cell instanceof Row struct ? point(struct, kind) : UNKNOWN;
  }

  /**
   * pandas saves whole numbers as floats if one is missing. From {@code exactBelow} on, such a
   * number may be another id rounded.
   */
  private static String wholeNumber(double number, double exactBelow) {
    boolean exact = number == Math.rint(number) && Math.abs(number) < exactBelow;
    return exact ? Long.toString((long) number) : UNKNOWN;
  }

  /** Fields are in the order of a typed place, unless their names say that they are not. */
  private static String point(Row struct, Coordinates kind) {
    if (struct.length() != 2 || struct.anyNull()) {
      return UNKNOWN;
    }
    StructType schema = struct.schema();
    Axis leading = kind == Coordinates.PLANAR ? Axis.EAST : Axis.NORTH;
    boolean swapped = false;
    if (schema != null && axis(schema.apply(1).name()) == leading) {
      Axis first = axis(schema.apply(0).name());
      swapped = first != leading && first != Axis.UNNAMED;
    }
    return struct.get(swapped ? 1 : 0) + "," + struct.get(swapped ? 0 : 1);
  }

  /** The last hint in a name counts, so that {@code platform_lon} is a longitude. */
  private static Axis axis(String field) {
    String name = "_" + field.toLowerCase(Locale.ROOT);
    int east = Math.max(name.lastIndexOf("lon"), name.lastIndexOf("lng"));
    int north = name.lastIndexOf("lat");
    if (east != north) {
      return east > north ? Axis.EAST : Axis.NORTH;
    }
    if (name.endsWith("_x")) {
      return Axis.EAST;
    }
    return name.endsWith("_y") ? Axis.NORTH : Axis.UNNAMED;
  }
}
