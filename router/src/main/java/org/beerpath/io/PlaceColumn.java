package org.beerpath.io;

import java.util.List;
import java.util.function.IntFunction;
import org.beerpath.io.internal.query.PlaceFinder;

/** Many places, found once: the code of each, and its text for the answers. */
@SuppressWarnings("ArrayRecordComponent")
record PlaceColumn(long[] places, IntFunction<String> texts) {
  static PlaceColumn ofTexts(PlaceFinder finder, List<String> given) {
    List<String> texts = List.copyOf(given);
    return new PlaceColumn(finder.findAll(texts), texts::get);
  }

  static PlaceColumn ofPoints(PlaceFinder finder, List<Point> given) {
    double[] points = new double[2 * given.size()];
    int next = 0;
    for (Point point : given) {
      points[next++] = point.x();
      points[next++] = point.y();
    }
    return new PlaceColumn(
        finder.findAll(points), row -> finder.text(points[2 * row], points[2 * row + 1]));
  }
}
