package org.beerpath.io.internal.format.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.EdgeMapper;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.text.Degrees;
import org.beerpath.io.internal.format.text.Direction;
import org.beerpath.io.internal.format.text.Polylines;
import org.beerpath.io.internal.format.text.Road;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.jspecify.annotations.Nullable;

/** Reads an edge list: a plain one, or that of NetworkX, SNAP, Gephi, GMNS or pgRouting. */
public final class EdgeListReader {
  /** SNAP's "# Directed graph", and KONECT's "% asym". */
  private static final Pattern DECLARATION =
      Pattern.compile("(?i)[#%]+\\s*(?:(directed|asym)|undirected|sym)\\b(?!\\W*(false|no|0)\\b)");

  /** A row whose direction is known only once all are read. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Held(Road road, int u, int v, double[] shape) {}

  private final Source source;
  private final Table table;
  private final NetworkBuilder into;
  private final EdgeColumns edge;
  private final EdgeMapper mapper;
  private final int geometry;

  /** GMNS's dir_flag, which is -1 where a shape runs from the target to the source. */
  private final int shapeOrder;

  /** The columns of y and x of the source, then of the target; empty unless all four exist. */
  private final IntArrayList ends = new IntArrayList();

  private final boolean endsInDegrees;
  private final Degrees degrees = new Degrees();
  private boolean placed;

  private EdgeListReader(Source source, Table table, NetworkBuilder into) throws InputException {
    this.source = source;
    this.table = table;
    this.into = into;
    ReadOptions options = source.options();
    edge = new EdgeColumns(table);
    Columns columns = table.columns();
    EdgeMapper.Guess guess =
        options.directed() ? EdgeMapper.Guess.REVERSE_COST : EdgeMapper.Guess.ALL;
    mapper =
        new EdgeMapper(
            source, columns, edge.weightIndex(), row -> edge.weight(), declared(table), guess);
    boolean placing = options.nodes().isEmpty();
    geometry = placing ? columns.take(Field.GEOMETRY) : -1;
    shapeOrder = columns.find(Field.DIRECTED) < 0 ? -1 : columns.named("dir_flag");
    List<Field> axes =
        placing ? columns.takeFirst(List.of(Field.ENDS_LAT_LON, Field.ENDS_Y_X)) : List.of();
    for (Field axis : axes) {
      ends.add(columns.find(axis));
    }
    endsInDegrees = axes.equals(Field.ENDS_LAT_LON);
    if (!edge.hasDictionaries()) {
      columns.refuseUnused();
    }
  }

  /** Adds the vertices and edges of a file to a network. */
  public static void read(Source source, NetworkBuilder into) throws IOException {
    try (Table table = Table.open(source, InputKind.EDGES)) {
      new EdgeListReader(source, table, into).read();
    }
  }

  /** Returns the direction that a comment gives all edges, or null. */
  private static @Nullable Direction declared(Table table) {
    return table.dialect.comments().stream()
        .map(DECLARATION::matcher)
        .filter(Matcher::lookingAt)
        .map(found -> found.group(1) != null ? Direction.FORWARD : Direction.BOTH)
        .findFirst()
        .orElse(null);
  }

  private void read() throws InputException {
    into.format(mapper.hasReverseCosts() ? "pgRouting edge table" : "edge list");
    if (source.options().directed()) {
      into.directed();
    }
    table.sample().forEach(mapper::observe);

    List<Held> held = new ArrayList<>();
    while (edge.next()) {
      int u = into.vertex(edge.source());
      int v = into.vertex(edge.target());
      double[] shape = place(u, v);
      Road road = mapper.read(table, null);
      if (mapper.mayListEachDirection()) {
        held.add(new Held(road, u, v, shape));
      } else {
        road.addEdge(into, u, v, shape, Double.NaN);
      }
      mapper.ends(u, v);
    }
    if (into.junctionCount() == 0) {
      throw source.error("has no edges");
    }
    mapper.finish();
    held.forEach(row -> mapper.settle(row.road).addEdge(into, row.u, row.v, row.shape, Double.NaN));
    if (!edge.isWeighted()) {
      into.unit(Unit.HOPS);
      table
          .columns()
          .noteHops(
              new ColumnAdvice(table.columns(), table.sample()).possible(Field.WEIGHT)::contains);
    }
    if (placed) {
      boolean geographic = endsInDegrees ? degrees.possible() : degrees.likely();
      into.coordinates(geographic ? Coordinates.GEOGRAPHIC : Coordinates.PLANAR);
    }
  }

  /** Places the two ends where the row says, and returns the inner points of its shape. */
  private double[] place(int u, int v) throws InputException {
    double[] line = Polylines.line(table.text(geometry), source, table.line());
    if (table.text(shapeOrder).equals("-1")) {
      line = Polylines.reversed(line);
    }
    if (line.length == 0 && !ends.isEmpty() && !Texts.isMissing(table.text(ends.getInt(1)))) {
      line = new double[4];
      for (int i = 0; i < 4; i++) {
        line[i] = table.coordinate(ends.getInt(i ^ 1), false);
      }
    }
    if (line.length > 0) {
      placed = true;
      into.position(u, line[0], line[1]);
      into.position(v, line[line.length - 2], line[line.length - 1]);
      degrees.add(line);
    }
    return Polylines.inner(line);
  }
}
