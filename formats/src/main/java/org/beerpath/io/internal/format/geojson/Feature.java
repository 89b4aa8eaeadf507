package org.beerpath.io.internal.format.geojson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beerpath.io.internal.format.text.Direction;
import org.jspecify.annotations.Nullable;

/** One feature, with its geometry taken apart. Each part is a flat array of x and y. */
final class Feature {
  final long line;
  final List<double[]> points = new ArrayList<>();
  final List<double[]> lines = new ArrayList<>();

  /** For each line, the height of each point, which is NaN where it has none. */
  final List<double[]> heights = new ArrayList<>();

  /** The outer rings of its polygons. */
  final List<double[]> rings = new ArrayList<>();

  /** The properties as text, which is empty for null and for arrays. */
  final Map<String, String> properties = new LinkedHashMap<>();

  /** The properties that are arrays, with their scalars. */
  final Map<String, List<String>> arrays = new HashMap<>();

  String id = "";

  /** The directions of its line that its access restrictions leave open, if they close any. */
  @Nullable Direction direction;

  /** Whether it has restrictions that could not be applied. */
  boolean hasOtherRules;

  Feature(long line) {
    this.line = line;
  }

  void addGeometryOf(Feature other) {
    points.addAll(other.points);
    lines.addAll(other.lines);
    heights.addAll(other.heights);
    rings.addAll(other.rings);
  }
}
