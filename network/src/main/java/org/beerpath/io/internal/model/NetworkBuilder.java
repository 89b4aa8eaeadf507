package org.beerpath.io.internal.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntToLongFunction;
import org.beerpath.BeerGraph;
import org.beerpath.internal.graph.WeightStep;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.Unit;

/**
 * Collects a {@link Network}, once. Values that no network can hold cause an {@link
 * IllegalArgumentException} with a message for people, to which the reader adds file and line.
 *
 * <p>Only at the end is it known whether the network is directed; if so, each two-way edge then
 * becomes two edges in a row, which are held as one of the {@link Links}.
 */
public final class NetworkBuilder {
  /** In place of the backward weight of a one-way edge. */
  private static final double ONE_WAY = -1;

  private final ListedIds ids = new ListedIds();
  private final IntArrayList copyOf = new IntArrayList();
  private final DoubleArrayList positions = new DoubleArrayList();

  // Edge e has two halves: 2e leaves its first end, and 2e + 1 its second.
  private final IntArrayList ends = new IntArrayList();
  private final DoubleArrayList weights = new DoubleArrayList();
  private final BitSet unsnappable = new BitSet();

  // These four are by edge. They stay empty until an edge needs them, and may end before the last.
  private final DoubleArrayList lengths = new DoubleArrayList();
  private final IntArrayList shapes = new IntArrayList();
  private final IntArrayList streets = new IntArrayList();
  private final LongArrayList ways = new LongArrayList();

  private final IntArrayList shapeStart = IntArrayList.of(0);
  private final DoubleArrayList bends = new DoubleArrayList();
  private final Object2IntMap<Street> streetNumbers =
      new Object2IntLinkedOpenHashMap<>(Map.of(Street.UNKNOWN, 0));
  private final List<Landmark> landmarks = new ArrayList<>();
  private final Map<Long, Gate> gates = new LinkedHashMap<>();
  private int twoWayCount;

  private final StoreEditor stores;
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private final Map<String, String> facts = new LinkedHashMap<>();
  private Coordinates coordinates = Coordinates.NONE;
  private Unit unit = Unit.UNKNOWN;
  private String format = "";
  private boolean directed;
  private boolean measured;

  /** Starts a network whose stops are free unless a store says otherwise. */
  public NetworkBuilder() {
    this(StopCost.FREE);
  }

  public NetworkBuilder(StopCost stopCost) {
    stores = new StoreEditor(StoreTable.EMPTY, Geometry.NONE, stopCost);
  }

  /** The junction with this id, which is added if it is new. Junctions are numbered from 0. */
  public int vertex(String id) {
    int junction = ids.add(id);
    checkVertexCount();
    return junction;
  }

  /** The junction with this id, or {@link Ids#ABSENT}. */
  public int find(String id) {
    return ids.find(id);
  }

  /**
   * Adds a vertex that shares the id and the position of another, and makes the network directed.
   * Edges that join the same junctions by the same shape count as one road for snapping.
   *
   * @return a handle for the ends of edges; it is below -1, as the final number is not known yet
   */
  public int copy(int vertex) {
    copyOf.add(junction(vertex));
    checkVertexCount();
    directed = true;
    return -1 - copyOf.size();
  }

  public Ids ids() {
    return ids;
  }

  public int junctionCount() {
    return ids.size();
  }

  public int edgeCount() {
    return ends.size() / 2;
  }

  public StoreEditor stores() {
    return stores;
  }

  /** Says what positions, shapes and the points of stores mean. */
  public void coordinates(Coordinates kind) {
    coordinates = kind;
  }

  public Coordinates coordinates() {
    return coordinates;
  }

  /** Places a junction: x is the longitude and y the latitude, where those apply. */
  public void position(int vertex, double x, double y) {
    checkPoint(x, y);
    pad(positions, 2 * ids.size());
    positions.set(2 * junction(vertex), x);
    positions.set(2 * junction(vertex) + 1, y);
  }

  /** Makes the network directed even if every edge is two-way. Any one-way edge does so too. */
  public void directed() {
    directed = true;
  }

  /** Adds an edge with one weight for both directions. Infinity is a closed edge. */
  public void twoWay(int u, int v, double weight) {
    twoWay(u, v, weight, weight);
  }

  /** Adds an edge with a weight from u to v and another from v to u. */
  public void twoWay(int u, int v, double forward, double backward) {
    addEdge(u, v, checkWeight(forward), checkWeight(backward));
    twoWayCount++;
    directed |= forward != backward;
  }

  public void oneWay(int from, int to, double weight) {
    addEdge(from, to, checkWeight(weight), ONE_WAY);
    directed = true;
  }

  private void addEdge(int u, int v, double forward, double backward) {
    if (edgeCount() + twoWayCount >= BeerGraph.MAX_EDGES - 1) {
      throw new IllegalArgumentException(
          "a network has at most " + BeerGraph.MAX_EDGES + " edges, counting each direction");
    }
    ends.add(u);
    ends.add(v);
    weights.add(forward);
    weights.add(backward);
  }

  /** Gives the edge that was added last its length in metres. */
  public void length(double metres) {
    pad(lengths, edgeCount()).set(edgeCount() - 1, metres);
  }

  /** Gives the edge that was added last the x and y of its inner points, from its first end on. */
  public void shape(double[] innerPoints) {
    for (int i = 0; i < innerPoints.length; i += 2) {
      checkPoint(innerPoints[i], innerPoints[i + 1]);
    }
    if (innerPoints.length == 0) {
      return;
    }
    while (shapes.size() < edgeCount()) {
      shapes.add(Geometry.STRAIGHT);
    }
    boolean along = isLatestShape(innerPoints, false);
    boolean against = !along && isLatestShape(innerPoints, true);
    if (!along && !against) {
      bends.addElements(bends.size(), innerPoints);
      shapeStart.add(bends.size() / 2);
    }
    shapes.set(edgeCount() - 1, 2 * (shapeStart.size() - 2) + (against ? 1 : 0));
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

  /** Gives the edge that was added last its street. */
  public void street(Street street) {
    int number = streetNumbers.computeIfAbsent(street, unseen -> streetNumbers.size());
    if (number > 0) {
      while (streets.size() < edgeCount()) {
        streets.add(0);
      }
      streets.set(edgeCount() - 1, number);
    }
  }

  public void landmark(Landmark landmark) {
    landmarks.add(landmark);
  }

  /** Gives the edge that was added last the id of its OpenStreetMap way. */
  public void way(long id) {
    while (ways.size() < edgeCount()) {
      ways.add(0);
    }
    ways.set(edgeCount() - 1, id);
  }

  public void gate(double lon, double lat, Gate gate) {
    gates.put(Gate.key(lon, lat), gate);
  }

  /** Keeps places off the edge that was added last, unless no other edge is in reach. */
  public void noSnapping() {
    unsnappable.set(edgeCount() - 1);
  }

  /** Says that the reader computes the weights, which are therefore rounded to a step. */
  public void measured() {
    measured = true;
  }

  public void unit(Unit ofWeights) {
    unit = ofWeights;
  }

  public Unit unit() {
    return unit;
  }

  /** Names the file's format for people, such as "OpenStreetMap PBF, car". */
  public void format(String name) {
    format = name;
  }

  /** Adds a warning, which is shown when the file is read and by {@code info}. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Adds to a figure that {@code info} shows, such as "turn_restrictions_not_applied". */
  public void count(String name, long amount) {
    counts.merge(name, amount, Long::sum);
  }

  /** Records how the file was read, for {@code info}. */
  public void fact(String key, String value) {
    facts.put(key, value);
  }

  public Network build() {
    Links links = links();
    ForkJoinTask<Geometry> geometry = ForkJoinTask.adapt(() -> geometry(links)).fork();
    return new Network(
        SortedIds.of(ids),
        copyOf.toIntArray(),
        edges(links),
        geometry.join(),
        stores.build(),
        new Remarks(
            format,
            unit,
            List.copyOf(notes),
            Collections.unmodifiableMap(counts),
            Collections.unmodifiableMap(facts)),
        List.copyOf(landmarks),
        Collections.unmodifiableMap(gates));
  }

  /** What was added as one two-way edge is a link of two edges, if the network is directed. */
  private Links links() {
    BitSet backward = new BitSet();
    int edges = 0;
    for (int link = 0; link < edgeCount(); link++) {
      edges++;
      if (directed && weights.getDouble(2 * link + 1) != ONE_WAY) {
        backward.set(edges++);
      }
    }
    return new Links(edges, backward);
  }

  private Edges edges(Links links) {
    double[] weight = new double[links.edgeCount()];
    Arrays.setAll(weight, edge -> weights.getDouble(links.half(edge)));
    if (measured) {
      WeightStep step = Rounding.forMeasured(weight);
      Arrays.setAll(weight, edge -> step.round(weight[edge]));
    }
    pad(lengths, lengths.isEmpty() ? 0 : edgeCount());
    return new Edges(
        new EdgeTable(
            directed,
            links,
            Longs.of(ends.size(), this::vertexAt),
            Doubles.of(weight.length, edge -> weight[edge]),
            new BitSet(),
            Doubles.of(lengths.size(), lengths::getDouble),
            unsnappable,
            new Streets(
                List.copyOf(streetNumbers.keySet()),
                links,
                byLink(streets.size(), streets::getInt)),
            byLink(ways.size(), ways::getLong)));
  }

  /** Packs the values that the first so many links have, if any. The others get 0. */
  private Longs byLink(int known, IntToLongFunction values) {
    return Longs.of(known == 0 ? 0 : edgeCount(), k -> k < known ? values.applyAsLong(k) : 0);
  }

  /** The final number of the vertex that a half leaves. */
  private int vertexAt(int half) {
    int handle = ends.getInt(half);
    return handle >= 0 ? handle : ids.size() - 2 - handle;
  }

  private Geometry geometry(Links links) {
    while (!shapes.isEmpty() && shapes.size() < edgeCount()) {
      shapes.add(Geometry.STRAIGHT);
    }
    boolean placed = coordinates != Coordinates.NONE && !positions.isEmpty();
    int count = placed ? ids.size() : 0;
    return Geometry.of(
        placed ? coordinates : Coordinates.NONE,
        Geometry.Points.of(count, pad(positions, 2 * count)::getDouble),
        links,
        shapes.toIntArray(),
        shapeStart.toIntArray(),
        Geometry.Points.of(bends.size() / 2, bends::getDouble));
  }

  private int junction(int vertex) {
    return vertex >= 0 ? vertex : copyOf.getInt(-2 - vertex);
  }

  /** Lengthens a list with NaN, which stands for a value that is unknown. */
  private static DoubleArrayList pad(DoubleArrayList values, int size) {
    while (values.size() < size) {
      values.add(Double.NaN);
    }
    return values;
  }

  private void checkVertexCount() {
    if (ids.size() + copyOf.size() > BeerGraph.MAX_VERTICES) {
      throw new IllegalArgumentException(
          "a network has at most " + BeerGraph.MAX_VERTICES + " vertices");
    }
  }

  static void checkPoint(double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException("the point " + x + ", " + y + " is not finite");
    }
  }

  /** Returns the weight if an edge can have it. */
  public static double checkWeight(double weight) {
    if (!(weight >= 0 && (weight <= BeerGraph.MAX_WEIGHT || Double.isInfinite(weight)))) {
      throw new IllegalArgumentException(
          "the weight " + weight + " is not between 0 and " + BeerGraph.MAX_WEIGHT);
    }
    return weight + 0.0; // turns -0.0 into 0.0
  }
}
