package org.beerpath.io.internal.persist;

import static org.beerpath.internal.binary.ArrayReader.require;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.model.Doubles;
import org.beerpath.io.internal.model.EdgeTable;
import org.beerpath.io.internal.model.Geometry;
import org.beerpath.io.internal.model.Geometry.Points;
import org.beerpath.io.internal.model.Links;
import org.beerpath.io.internal.model.Longs;
import org.beerpath.io.internal.model.Street;
import org.beerpath.io.internal.model.Streets;

/** Packs the plain arrays in which formats 1 and 2 hold roads. Each edge is a link of its own. */
final class OldRoads {
  private OldRoads() {}

  /** The edges, as yet on no street. */
  static EdgeTable readEdges(ArrayReader in) throws IOException {
    boolean directed = in.readFlag();
    Longs ends = readEnds(in);
    Links links = new Links(ends.size() / 2, new BitSet());
    Doubles weights = pack(in.readDoubles());
    require(weights.size() == links.count(), "the columns of edges differ in length");
    return new EdgeTable(
        directed,
        links,
        ends,
        weights,
        in.readBits(links.count()),
        pack(in.readDoubles()),
        in.readBits(links.count()),
        new Streets(List.of(Street.UNKNOWN), links, Longs.EMPTY),
        Longs.EMPTY);
  }

  private static Longs readEnds(ArrayReader in) throws IOException {
    int[][] ends = {in.readInts(), in.readInts()};
    require(ends[0].length == ends[1].length, "the columns of edges differ in length");
    require(ends[0].length <= Integer.MAX_VALUE / 2, "too many edges");
    return Longs.of(2 * ends[0].length, half -> ends[half % 2][half / 2]);
  }

  private static Doubles pack(double[] values) {
    return Doubles.of(values.length, i -> values[i]);
  }

  static Geometry readGeometry(ArrayReader in, Links links) throws IOException {
    Coordinates kind = in.readEnum(Coordinates.class);
    return Geometry.of(kind, readPoints(in), links, in.readInts(), in.readInts(), readPoints(in));
  }

  private static Points readPoints(ArrayReader in) throws IOException {
    double[] values = in.readDoubles();
    require(values.length % 2 == 0, "the numbers of x and y differ");
    return Points.of(values.length / 2, i -> values[i]);
  }

  /** The edges with their streets, which come last in format 2 if there are any. */
  static EdgeTable withStreets(EdgeTable edges, ArrayReader in, int format) throws IOException {
    List<Street> distinct = in.readList(() -> StreetsPart.readStreet(in, format));
    int[] numberOf = in.readInts();
    return new EdgeTable(
        edges.directed(),
        edges.links(),
        edges.ends(),
        edges.weights(),
        edges.closed(),
        edges.lengths(),
        edges.unsnappable(),
        new Streets(distinct, edges.links(), Longs.of(numberOf.length, edge -> numberOf[edge])),
        edges.ways());
  }
}
