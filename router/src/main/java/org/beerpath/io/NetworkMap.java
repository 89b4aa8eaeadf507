package org.beerpath.io;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beerpath.BeerGraph;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.model.Edges;
import org.beerpath.io.internal.model.Geometry;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Street;
import org.beerpath.io.internal.snap.Roads;
import org.beerpath.io.internal.snap.Snapper;

/**
 * What it takes to draw a network. Vertices are numbered as the rows of {@link Router#tree}. A road
 * is what is drawn once: all edges that join two vertices by one shape, in either direction.
 * Immutable, and safe for any number of threads.
 */
public final class NetworkMap {
  /** How important a road is, from the most to the least. A ramp has the class of its road. */
  public enum RoadClass {
    MOTORWAY,
    TRUNK,
    PRIMARY,
    SECONDARY,
    TERTIARY,
    /** An ordinary street, and any road whose class is not known. */
    LOCAL,
    SERVICE,
    TRACK,
    PATH
  }

  private final Network network;
  private final Lazy<Roads> roads;

  private final Lazy<Shape> shape;

  /** What takes linear time to tell of the edges that are open, whatever they weigh. */
  record Shape(int components, boolean outerplanar, long closedEdges) {}

  NetworkMap(Network network, Lazy<Snapper> snapper) {
    this.network = network;
    roads = new Lazy<>(() -> snapper.get().roads());
    shape = new Lazy<>(this::measure);
  }

  /** The map of an update. It shares the roads, and the shape unless an edge opened or closed. */
  NetworkMap(Network updated, NetworkMap earlier) {
    network = updated;
    roads = earlier.roads;
    Edges now = updated.edges();
    Edges was = earlier.network.edges();
    boolean same =
        now.sharesColumns(was)
            && IntStream.concat(IntStream.of(now.changedEdges()), IntStream.of(was.changedEdges()))
                .allMatch(edge -> now.isBlocked(edge) == was.isBlocked(edge));
    shape = same ? earlier.shape : new Lazy<>(this::measure);
  }

  Shape shape() {
    return shape.get();
  }

  private Shape measure() {
    BeerGraph graph = underlyingGraph();
    Edges edges = network.edges();
    long closed = IntStream.range(0, edges.count()).filter(edges::isBlocked).count();
    return new Shape(graph.componentCount(), graph.outerplanarOrder().isPresent(), closed);
  }

  /** Returns the kind of the positions. */
  public Coordinates coordinates() {
    return network.geometry().kind();
  }

  /**
   * Returns the name of the projected system of its coordinates, if the network's file gave one.
   */
  public Optional<String> crs() {
    return network.crs();
  }

  /** Returns the credit that must be shown with the map, if its data is OpenStreetMap's. */
  public Optional<String> credit() {
    return network.credit();
  }

  /** Returns the least x and y and then the greatest; empty if there are no coordinates. */
  public double[] bounds() {
    return network.geometry().bounds();
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return network.junctionCount();
  }

  /** Returns the id of a vertex. */
  public String id(int vertex) {
    return network.ids().get(Objects.checkIndex(vertex, vertexCount()));
  }

  /** Returns the vertex that has an id, or -1 if none has. */
  public int vertex(String id) {
    int vertex = network.ids().find(id);
    return vertex == Ids.ABSENT ? -1 : vertex;
  }

  /** Returns the position of a vertex, if it has one. */
  public Optional<Point> position(int vertex) {
    return position(network, vertex);
  }

  static Optional<Point> position(Network network, int vertex) {
    Geometry at = network.geometry();
    return at.isPlaced(vertex)
        ? Optional.of(new Point(at.x(vertex), at.y(vertex)))
        : Optional.empty();
  }

  Roads roads() {
    return roads.get();
  }

  /** Returns the number of roads. */
  public int roadCount() {
    return roads.get().count();
  }

  /** Returns the vertex at which a road's line starts. */
  public int source(int road) {
    return network.sourceJunction(roads.get().firstEdge(road));
  }

  /** Returns the vertex at which a road's line ends. */
  public int target(int road) {
    return network.targetJunction(roads.get().firstEdge(road));
  }

  /** Returns x and y of each point of a road, ends included; empty if an end has no position. */
  public double[] line(int road) {
    int edge = roads.get().firstEdge(road);
    return network.isDrawn(edge) ? network.line(edge) : new double[0];
  }

  /** Returns the name of a road, or else its number, if it has either. */
  public Optional<String> name(int road) {
    return Optional.of(street(road).name()).filter(name -> !name.isEmpty());
  }

  /** Returns the class of a road. Only OpenStreetMap tells it. */
  public RoadClass roadClass(int road) {
    return RoadClass.valueOf(street(road).roadClass().name());
  }

  private Street street(int road) {
    return network.edges().streets().of(roads.get().firstEdge(road));
  }

  /** Returns whether a road is closed in every direction. */
  public boolean isClosed(int road) {
    int first = roads.get().firstEdge(road);
    return IntStream.iterate(first, edge -> edge >= 0, roads.get()::nextTwin)
        .allMatch(network.edges()::isBlocked);
  }

  /** Returns the vertices in an order around a circle in which no roads cross, if there is one. */
  public Optional<int[]> outerplanarOrder() {
    return underlyingGraph().outerplanarOrder();
  }

  /** The graph of junctions, with no direction, no copies and no cuts. */
  private BeerGraph underlyingGraph() {
    BeerGraph.Builder graph = BeerGraph.undirected(vertexCount());
    for (int e = 0; e < network.edges().count(); e++) {
      graph.edge(
          network.sourceJunction(e), network.targetJunction(e), network.edges().currentWeight(e));
    }
    return graph.build();
  }
}
