package org.beerpath.io.internal.model;

import org.beerpath.io.input.Coordinates;

/**
 * Where junctions lie and how edges bend. Nobody writes to the arrays once they are here.
 *
 * @param positions x and y of each junction, NaN where unknown; empty with no coordinates
 * @param shapeOf for each edge, twice the number of its shape, plus one if it runs against the
 *     shape; or {@link #STRAIGHT}. Empty if all edges are straight
 * @param shapeStart the inner points of shape s are {@code shapeStart[s]..shapeStart[s+1]-1}
 * @param bends x and y of each inner point
 */
@SuppressWarnings("ArrayRecordComponent")
public record Geometry(
    Coordinates kind, double[] positions, int[] shapeOf, int[] shapeStart, double[] bends) {
  public static final int STRAIGHT = -1;

  static final Geometry NONE =
      new Geometry(Coordinates.NONE, new double[0], new int[0], new int[] {0}, new double[0]);

  public boolean isPlaced(int junction) {
    return positions.length > 0 && !Double.isNaN(positions[2 * junction]);
  }

  public double x(int junction) {
    return positions.length > 0 ? positions[2 * junction] : Double.NaN;
  }

  public double y(int junction) {
    return positions.length > 0 ? positions[2 * junction + 1] : Double.NaN;
  }

  /** The least x and y and then the greatest, over junctions and bends; empty if there are none. */
  public double[] bounds() {
    double far = Double.POSITIVE_INFINITY;
    double[] box = {far, far, -far, -far};
    for (double[] points : new double[][] {positions, bends}) {
      for (int i = 0; i < points.length; i++) {
        if (!Double.isNaN(points[i])) {
          box[i % 2] = Math.min(box[i % 2], points[i]);
          box[2 + i % 2] = Math.max(box[2 + i % 2], points[i]);
        }
      }
    }
    return kind == Coordinates.NONE || box[0] == far ? new double[0] : box;
  }

  /** The number of an edge's inner points. */
  public int bendCount(int edge) {
    int shape = shapeOf.length == 0 ? STRAIGHT : shapeOf[edge];
    return shape == STRAIGHT ? 0 : shapeStart[shape / 2 + 1] - shapeStart[shape / 2];
  }

  /** The x of an inner point of an edge, counted from its source. */
  public double bendX(int edge, int index) {
    return bends[2 * bend(edge, index)];
  }

  public double bendY(int edge, int index) {
    return bends[2 * bend(edge, index) + 1];
  }

  private int bend(int edge, int index) {
    int shape = shapeOf[edge];
    return shape % 2 == 0 ? shapeStart[shape / 2] + index : shapeStart[shape / 2 + 1] - 1 - index;
  }
}
