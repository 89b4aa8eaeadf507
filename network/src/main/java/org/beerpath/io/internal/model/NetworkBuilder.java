package org.beerpath.io.internal.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beerpath.BeerGraph;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.Unit;

/**
 * Collects a {@link Network}, once. Values that no network can hold cause an {@link
 * IllegalArgumentException} with a message for people, to which the reader adds file and line.
 */
public final class NetworkBuilder {
  private final Ids ids = new Ids();
  private final IntArrayList copyOf = new IntArrayList();
  private final DoubleArrayList positions = new DoubleArrayList();
  private final EdgeBuffer edges = new EdgeBuffer();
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
   * Edges that join the same junctions by the same shape are one road to whoever stands on it.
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
    return edges.count();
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
    padPositions();
    positions.set(2 * junction(vertex), x);
    positions.set(2 * junction(vertex) + 1, y);
  }

  /** Makes the network directed even if every edge is two-way. Any one-way edge does so too. */
  public void directed() {
    directed = true;
  }

  /** Adds an edge with one weight for both ways. Infinity is a closed edge. */
  public void twoWay(int u, int v, double weight) {
    twoWay(u, v, weight, weight);
  }

  /** Adds an edge with a weight from u to v and another from v to u. */
  public void twoWay(int u, int v, double forward, double backward) {
    edges.add(u, v, checkWeight(forward), checkWeight(backward));
    directed |= forward != backward;
  }

  public void oneWay(int from, int to, double weight) {
    edges.add(from, to, checkWeight(weight), EdgeBuffer.NO_WAY_BACK);
    directed = true;
  }

  /** Gives the edge that was added last its length in metres. */
  public void length(double metres) {
    edges.length(metres);
  }

  /** Gives the edge that was added last the x and y of its inner points, from its first end on. */
  public void shape(double[] innerPoints) {
    for (int i = 0; i < innerPoints.length; i += 2) {
      checkPoint(innerPoints[i], innerPoints[i + 1]);
    }
    edges.shape(innerPoints);
  }

  /** Gives the edge that was added last its street. */
  public void street(Street street) {
    edges.street(street);
  }

  /** Keeps places off the edge that was added last, unless no other edge is in reach. */
  public void noSnapping() {
    edges.noSnapping();
  }

  /** Says that the reader computes the weights, which are therefore rounded to a {@link Step}. */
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
    boolean placed = coordinates != Coordinates.NONE && !positions.isEmpty();
    if (placed) {
      padPositions();
    }
    Edges built = edges.toEdges(directed, ids.size());
    if (measured) {
      Step step = Step.forMeasured(built.weight());
      Arrays.setAll(built.weight(), edge -> step.round(built.weight()[edge]));
    }
    return new Network(
        ids,
        copyOf.toIntArray(),
        built,
        edges.toGeometry(
            directed,
            placed ? coordinates : Coordinates.NONE,
            placed ? positions.toDoubleArray() : new double[0]),
        stores.build(),
        new Remarks(
            format,
            unit,
            List.copyOf(notes),
            Collections.unmodifiableMap(counts),
            Collections.unmodifiableMap(facts)));
  }

  private int junction(int vertex) {
    return vertex >= 0 ? vertex : copyOf.getInt(-2 - vertex);
  }

  private void padPositions() {
    while (positions.size() < 2 * ids.size()) {
      positions.add(Double.NaN);
    }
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
