package org.beerpath.io.internal.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import java.util.BitSet;
import java.util.List;
import org.beerpath.BeerGraph;
import org.beerpath.io.input.Coordinates;

/**
 * The edges of a {@link NetworkBuilder}. Only at the end is it known whether the network is
 * directed; if so, each two-way edge then becomes two edges in a row, which share a shape.
 */
final class EdgeBuffer {
  static final double NO_WAY_BACK = -1;

  private final IntArrayList source = new IntArrayList();
  private final IntArrayList target = new IntArrayList();
  private final DoubleArrayList forward = new DoubleArrayList();
  private final DoubleArrayList backward = new DoubleArrayList();
  private final BitSet unsnappable = new BitSet();

  // These three stay empty until an edge needs them, and may end before the last edge.
  private final DoubleArrayList lengths = new DoubleArrayList();
  private final IntArrayList shapes = new IntArrayList();
  private final IntArrayList streets = new IntArrayList();

  private final IntArrayList shapeStart = IntArrayList.of(0);
  private final DoubleArrayList bends = new DoubleArrayList();
  private final Object2IntMap<Street> streetNumbers = new Object2IntLinkedOpenHashMap<>();
  private int twoWayCount;

  int count() {
    return source.size();
  }

  void add(int u, int v, double there, double back) {
    if (count() + twoWayCount >= BeerGraph.MAX_EDGES - 1) {
      throw new IllegalArgumentException(
          "a network has at most " + BeerGraph.MAX_EDGES + " edges, counting each direction");
    }
    source.add(u);
    target.add(v);
    forward.add(there);
    backward.add(back);
    twoWayCount += back == NO_WAY_BACK ? 0 : 1;
  }

  void length(double metres) {
    while (lengths.size() < count()) {
      lengths.add(Double.NaN);
    }
    lengths.set(count() - 1, metres);
  }

  void shape(double[] innerPoints) {
    if (innerPoints.length == 0) {
      return;
    }
    while (shapes.size() < count()) {
      shapes.add(Geometry.STRAIGHT);
    }
    boolean along = isLatestShape(innerPoints, false);
    boolean against = !along && isLatestShape(innerPoints, true);
    if (!along && !against) {
      bends.addElements(bends.size(), innerPoints);
      shapeStart.add(bends.size() / 2);
    }
    shapes.set(count() - 1, 2 * (shapeStart.size() - 2) + (against ? 1 : 0));
  }

  /** The edges of one road tend to come in a row, and then share their shape. */
  private boolean isLatestShape(double[] points, boolean backward) {
    int start = 2 * shapeStart.getInt(Math.max(0, shapeStart.size() - 2));
    boolean same = bends.size() - start == points.length;
    for (int i = 0; same && i < points.length; i++) {
      same = bends.getDouble(start + i) == points[backward ? (points.length - 1 - i) ^ 1 : i];
    }
    return same;
  }

  void street(Street street) {
    if (streetNumbers.isEmpty()) {
      streetNumbers.put(Street.UNKNOWN, 0);
    }
    int number = streetNumbers.computeIfAbsent(street, unseen -> streetNumbers.size());
    if (number > 0) {
      while (streets.size() < count()) {
        streets.add(0);
      }
      streets.set(count() - 1, number);
    }
  }

  void noSnapping() {
    unsnappable.set(count() - 1);
  }

  private int directions(int edge, boolean directed) {
    return directed && backward.getDouble(edge) != NO_WAY_BACK ? 2 : 1;
  }

  Edges toEdges(boolean directed, int junctionCount) {
    int total = count() + (directed ? twoWayCount : 0);
    int[] from = new int[total];
    int[] to = new int[total];
    double[] weight = new double[total];
    double[] metres = new double[lengths.isEmpty() ? 0 : total];
    int[] streetOf = new int[streets.isEmpty() ? 0 : total];
    BitSet avoided = new BitSet();
    int next = 0;
    for (int e = 0; e < count(); e++) {
      for (int back = 0; back < directions(e, directed); back++, next++) {
        from[next] = vertex((back == 0 ? source : target).getInt(e), junctionCount);
        to[next] = vertex((back == 0 ? target : source).getInt(e), junctionCount);
        weight[next] = (back == 0 ? forward : backward).getDouble(e);
        if (metres.length > 0) {
          metres[next] = e < lengths.size() ? lengths.getDouble(e) : Double.NaN;
        }
        if (e < streets.size()) {
          streetOf[next] = streets.getInt(e);
        }
        if (unsnappable.get(e)) {
          avoided.set(next);
        }
      }
    }
    Streets named =
        streets.isEmpty()
            ? Streets.NONE
            : new Streets(List.copyOf(streetNumbers.keySet()), streetOf);
    return new Edges(directed, from, to, weight, new BitSet(), metres, avoided, named);
  }

  private static int vertex(int handle, int junctionCount) {
    return handle >= 0 ? handle : junctionCount - 2 - handle;
  }

  Geometry toGeometry(boolean directed, Coordinates kind, double[] positions) {
    IntArrayList shapeOf = new IntArrayList();
    for (int e = 0; e < count() && !shapes.isEmpty(); e++) {
      int shape = e < shapes.size() ? shapes.getInt(e) : Geometry.STRAIGHT;
      for (int back = 0; back < directions(e, directed); back++) {
        shapeOf.add(shape == Geometry.STRAIGHT ? shape : shape ^ back);
      }
    }
    return new Geometry(
        kind, positions, shapeOf.toIntArray(), shapeStart.toIntArray(), bends.toDoubleArray());
  }
}
