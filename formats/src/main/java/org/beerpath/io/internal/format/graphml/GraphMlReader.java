package org.beerpath.io.internal.format.graphml;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.format.columns.Cells;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.EdgeMapper;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.text.Degrees;
import org.beerpath.io.internal.format.text.Direction;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Polylines;
import org.beerpath.io.internal.format.text.Road;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.format.text.Xml;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.jspecify.annotations.Nullable;

/** Reads GraphML. Declared types are ignored, as OSMnx declares every value a string. */
public final class GraphMlReader {
  /** How near the end of a shape must be to its node, relative to the coordinate. */
  private static final double SAME_POINT = 1e-7;

  private static final Map<String, Unit> OSMNX_UNITS =
      Map.of("length", Unit.METRES, "travel_time", Unit.SECONDS);

  private final Source source;
  private final ReadOptions options;
  private final NetworkBuilder into;
  private final Keys keys = new Keys();
  private final Map<String, Integer> renamed = new HashMap<>();
  private final Degrees degrees = new Degrees();
  private final Int2ObjectMap<double[]> positions = new Int2ObjectOpenHashMap<>();

  private List<String> ofEdges = List.of();
  private List<String> ofNodes = List.of();

  // The attributes that are used, by their indexes in those lists; -1 where the file has none.
  private int weight = -1;
  private int geometry = -1;
  private int id = -1;
  private int x = -1;
  private int y = -1;

  /** Null until the graph starts, as the keys come before it. */
  private @Nullable EdgeMapper mapper;

  private String crs = "";
  private boolean latLon;
  private boolean osmnx;

  private GraphMlReader(Source source, NetworkBuilder into) {
    this.source = source;
    this.options = source.options();
    this.into = into;
  }

  /** Adds the vertices and edges of a file to a network. */
  public static void read(Source source, NetworkBuilder into) throws IOException {
    GraphMlReader reader = new GraphMlReader(source, into);
    Xml.read(source, reader::readRoot);
    reader.finish();
  }

  private void readRoot(Xml xml) throws XMLStreamException, InputException {
    boolean seen = false;
    while (xml.nextChild()) {
      if (xml.name().equals("key")) {
        keys.declare(xml);
      } else if (!xml.name().equals("graph")) {
        xml.skip();
      } else if (seen) {
        throw xml.error("a second graph starts here; give a file with one");
      } else {
        seen = true;
        chooseAttributes();
        readGraph(xml);
      }
    }
  }

  private void chooseAttributes() throws InputException {
    ofEdges = keys.names("edge");
    Columns edges = new Columns(source, InputKind.EDGES, ofEdges);
    weight = edges.takeWeight(true);
    if (weight < 0) {
      edges.noteHops(column -> Field.STREET.usual(List.of(ofEdges.get(column))) < 0);
    }
    osmnx = ofEdges.contains("osmid");
    geometry = edges.take(Field.GEOMETRY);
    // GraphML states its own directions, so attributes give them only where the user says so.
    boolean chosen = edges.isChosen(Field.ONEWAY, Field.DIRECTED, Field.REVERSE_WEIGHT);
    EdgeMapper.Guess guess = chosen ? EdgeMapper.Guess.REVERSE_COST : EdgeMapper.Guess.NOTHING;
    EdgeMapper.Weight weights = row -> weight < 0 ? 1 : row.weight(weight, source);
    mapper = new EdgeMapper(source, edges, weight, weights, Direction.BOTH, guess);
    edges.refuseUnused();
    if (options.nodes().isEmpty()) {
      ofNodes = keys.names("node");
      Columns nodes = new Columns(source, InputKind.NODES, ofNodes);
      List<Field> axes = nodes.takeFirst(List.of(Field.LON_LAT, Field.X_Y));
      latLon = axes.contains(Field.LAT);
      x = axes.isEmpty() ? -1 : nodes.find(axes.get(0));
      y = axes.isEmpty() ? -1 : nodes.find(axes.get(1));
      id = nodes.isChosen(Field.ID) ? nodes.take(Field.ID) : -1;
      nodes.refuseUnused();
    }
  }

  /** Graphs inside nodes, as yEd's groups are, join the one network. */
  private void readGraph(Xml xml) throws XMLStreamException, InputException {
    boolean directed = isDirected(xml, "edgedefault", options.directed());
    if (directed && !options.undirected()) {
      into.directed();
    } else if (!directed && options.directed()) {
      throw xml.error(
          "the graph says that it is undirected, so the option `directed` does not apply");
    }
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "node" -> readNode(xml);
        case "edge" -> readEdge(xml, directed);
        case "hyperedge" -> throw xml.error("hyperedges cannot be routed over");
        case "data" -> {
          boolean isCrs = keys.name(xml).equals("crs");
          String value = Texts.clean(xml.text());
          crs = isCrs ? value : crs;
        }
        default -> xml.skip();
      }
    }
  }

  private static boolean isDirected(Xml xml, String attribute, boolean unstated)
      throws InputException {
    String value = xml.attribute(attribute);
    return switch (Texts.fold(value)) {
      case "" -> unstated;
      case "directed", "true", "1" -> true;
      case "undirected", "false", "0" -> false;
      default -> throw xml.error(attribute + " cannot be " + Texts.quote(value));
    };
  }

  private Cells readData(Xml xml, String domain, List<String> names)
      throws XMLStreamException, InputException {
    long line = xml.line();
    Map<String, String> data = keys.defaults(domain);
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "data" -> data.put(keys.name(xml), Texts.clean(xml.text()));
        case "graph" -> readGraph(xml);
        default -> xml.skip();
      }
    }
    return new Cells.Named(names, data, Map.of(), line);
  }

  private void readNode(Xml xml) throws XMLStreamException, InputException {
    long line = xml.line();
    String own = Texts.clean(xml.required("id"));
    if (id < 0) {
      into.vertex(own); // before the nodes of a nested graph
    }
    Cells row = readData(xml, "node", ofNodes);
    int vertex = id < 0 ? into.vertex(own) : rename(own, row.text(id), line);
    String east = row.text(x);
    String north = row.text(y);
    if (Texts.isMissing(east) || Texts.isMissing(north)) {
      return;
    }
    double[] point = {Numbers.parse(east), Numbers.parse(north)};
    if (!Double.isFinite(point[0]) || !Double.isFinite(point[1])) {
      throw source.error(
          line, "the coordinates " + Texts.list(List.of(east, north)) + " are not numbers");
    }
    if (latLon) {
      Degrees.check(point[0], point[1], source, line);
    }
    degrees.add(point[0], point[1]);
    positions.put(vertex, point);
    into.position(vertex, point[0], point[1]);
  }

  /** Makes the vertex of a node whose id is in an attribute, as igraph and yEd write it. */
  private int rename(String own, String wanted, long line) throws InputException {
    if (wanted.isEmpty() || into.find(wanted) >= 0) {
      String fault = wanted.isEmpty() ? " is missing" : " is another's too";
      throw source.error(line, "the node's " + Texts.quote(ofNodes.get(id)) + fault);
    }
    renamed.put(own, into.vertex(wanted));
    return into.vertex(wanted);
  }

  private int end(Xml xml, String attribute) throws InputException {
    String own = Texts.clean(xml.required(attribute));
    Integer vertex = id < 0 ? Integer.valueOf(into.vertex(own)) : renamed.get(own);
    if (vertex == null) {
      throw xml.error(
          "with the option `column nodes.id`, the node "
              + Texts.quote(own)
              + " must come before its edges");
    }
    return vertex;
  }

  private void readEdge(Xml xml, boolean byDefault) throws XMLStreamException, InputException {
    int u = end(xml, "source");
    int v = end(xml, "target");
    Direction direction =
        isDirected(xml, "directed", byDefault) ? Direction.FORWARD : Direction.BOTH;
    Cells row = readData(xml, "edge", ofEdges);
    Road road = Objects.requireNonNull(mapper).read(row, direction);
    double length = osmnx ? row.number(ofEdges.indexOf("length")) : Double.NaN;
    double[] shape = shape(Polylines.line(row.text(geometry), source, row.line()), u, v);
    road.addEdge(into, u, v, shape, Double.isFinite(length) && length >= 0 ? length : Double.NaN);
  }

  /**
   * A line may run in either direction. One that fits neither is in another system than its nodes.
   */
  private double[] shape(double[] line, int u, int v) {
    if (line.length > 4) {
      for (double[] path : List.of(line, Polylines.reversed(line))) {
        if (isAt(path, 0, u) && isAt(path, path.length - 2, v)) {
          return Polylines.inner(path);
        }
      }
    }
    return Polylines.STRAIGHT;
  }

  private boolean isAt(double[] line, int index, int vertex) {
    double[] point = positions.get(vertex);
    return point != null
        && Math.hypot(line[index] - point[0], line[index + 1] - point[1])
            <= SAME_POINT * (Math.hypot(point[0], point[1]) + 10);
  }

  private void finish() throws InputException {
    if (into.junctionCount() == 0) {
      throw source.error("has no nodes");
    }
    into.format("GraphML");
    Objects.requireNonNull(mapper).finish();
    String name = osmnx && weight >= 0 ? ofEdges.get(weight) : "";
    into.unit(weight < 0 ? Unit.HOPS : OSMNX_UNITS.getOrDefault(name, Unit.UNKNOWN));
    if (!positions.isEmpty()) {
      boolean stated = latLon || (crs.isEmpty() ? osmnx : Degrees.areMeantBy(crs));
      into.coordinates(stated && degrees.possible() ? Coordinates.GEOGRAPHIC : Coordinates.PLANAR);
      if (!stated && !crs.isEmpty()) {
        source.fact(Network.CRS, crs);
      }
    }
  }
}
