package org.beerpath.io.internal.format.columns;

import java.util.ArrayList;
import java.util.List;
import org.beerpath.io.internal.format.text.Texts;

/** A thing that a column, an attribute or a property can hold. columns.txt has its names. */
public enum Field {
  SOURCE,
  TARGET,
  WEIGHT,
  REVERSE_WEIGHT,
  /** The directions in which a road may be travelled. */
  ONEWAY,
  /** Whether an edge goes only from its source to its target. */
  DIRECTED,
  STREET,
  /** The id of an OpenStreetMap way, in a table of changes. */
  WAY,
  /** In km/h, in a table of changes. */
  SPEED,
  /** The id of a vertex. */
  ID,
  /** What a store is called in the user's own records. */
  STORE_ID,
  NAME,
  CATEGORY,
  HOURS,
  LAT,
  LON,
  X,
  Y,
  /** A shape in well-known text, or a point as "lat, lon". */
  GEOMETRY,
  /** A trip's start as a name or a point, which is no id of a vertex. */
  SOURCE_NAME,
  TARGET_NAME,
  SOURCE_LAT,
  SOURCE_LON,
  TARGET_LAT,
  TARGET_LON,
  SOURCE_X,
  SOURCE_Y,
  TARGET_X,
  TARGET_Y,
  DEPART;

  // The sets of fields that give an edge's two ends, or one point.
  public static final List<Field> ENDS = List.of(SOURCE, TARGET);
  public static final List<Field> ENDS_NAMED = List.of(SOURCE_NAME, TARGET_NAME);
  public static final List<Field> LON_LAT = List.of(LON, LAT);
  public static final List<Field> X_Y = List.of(X, Y);
  public static final List<List<Field>> POINTS = List.of(LON_LAT, X_Y, List.of(GEOMETRY));
  public static final List<Field> ENDS_LAT_LON =
      List.of(SOURCE_LAT, SOURCE_LON, TARGET_LAT, TARGET_LON);
  public static final List<Field> ENDS_Y_X = List.of(SOURCE_Y, SOURCE_X, TARGET_Y, TARGET_X);

  /** Returns the index of the best of this field's usual names, or -1. */
  public int usual(List<String> names) {
    List<Integer> found = usualAmong(names.stream().map(Texts::fold).toList());
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** Returns the indexes of all its usual names among some folded ones, best first. */
  List<Integer> usualAmong(List<String> folded) {
    List<Integer> found = new ArrayList<>();
    for (String name : Names.usual(this)) {
      if (folded.contains(name)) {
        found.add(folded.indexOf(name));
      }
    }
    return found;
  }

  /** Returns whether the field holds a coordinate. */
  public boolean isAxis() {
    return name().matches("(.*_)?(LAT|LON|X|Y)");
  }
}
