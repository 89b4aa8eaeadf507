package org.beerpath.io.internal.format.geojson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.beerpath.io.internal.format.text.Direction;
import org.jspecify.annotations.Nullable;

/** One feature that is a road: its lines, and those of its properties that may matter. */
final class RoadLine {
  final long line;

  /** Each part as x and y, and as the heights of its points. */
  final List<double[]> parts;

  final List<double[]> heights;
  final Map<String, String> properties;

  /** What its access restrictions leave open, if they close anything. */
  final @Nullable Direction direction;

  /** The parts as numbers of {@link Junctions}' points, once those are known. */
  final List<int[]> points = new ArrayList<>(1);

  /** The ids of its first and its last point; both are empty if it has none. */
  String startId = "";

  String endId = "";

  /** Whether it is drawn from its target to its source. */
  boolean reversed;

  RoadLine(Feature feature) {
    line = feature.line;
    direction = feature.direction;
    parts = List.copyOf(feature.lines);
    heights = List.copyOf(feature.heights);
    properties = Map.copyOf(feature.properties);
  }

  /** Returns x and y of its first point, or of its last. */
  double[] end(boolean last) {
    double[] part = parts.get(last ? parts.size() - 1 : 0);
    int at = last ? part.length - 2 : 0;
    return new double[] {part[at], part[at + 1]};
  }
}
