package org.beerpath.io.internal.persist;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beerpath.BeerGraph;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.model.Edges;
import org.beerpath.io.internal.model.Geometry;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Remarks;
import org.beerpath.io.internal.model.StoreTable;
import org.beerpath.io.internal.model.Streets;

/** The first section: a network without its stores. Every index in it is checked on reading. */
final class RoadsSection {
  private static final long MAX_NUMERIC_ID = 1_000_000_000_000_000_000L;

  private RoadsSection() {}

  static void write(Network network, SectionWriter out) throws IOException {
    Ids ids = network.ids();
    out.flag(ids.isConsecutive());
    if (ids.isConsecutive()) {
      out.int64(ids.first());
      out.int32(ids.size());
    } else {
      out.bytes(ids.text());
      out.ints(ids.starts());
    }
    out.ints(network.copyOf());

    Edges edges = network.edges();
    out.flag(edges.directed());
    out.ints(edges.source());
    out.ints(edges.target());
    out.doubles(edges.weight());
    out.bits(edges.closed());
    out.doubles(edges.lengthM());
    out.bits(edges.unsnappable());

    Geometry geometry = network.geometry();
    out.text(geometry.kind().name());
    out.doubles(geometry.positions());
    out.ints(geometry.shapeOf());
    out.ints(geometry.shapeStart());
    out.doubles(geometry.bends());

    Remarks remarks = network.remarks();
    out.text(remarks.format());
    out.text(remarks.unit().name());
    out.texts(remarks.notes());
    out.int32(remarks.counts().size());
    for (Map.Entry<String, Long> count : remarks.counts().entrySet()) {
      out.text(count.getKey());
      out.int64(count.getValue());
    }

    if (edges.streets().numberOf().length > 0) {
      StreetCodec.write(edges.streets(), out);
    }
  }

  static Network read(SectionReader in) throws IOException {
    Ids ids = readIds(in);
    int[] copyOf = in.ints();
    checkRange(copyOf, 0, ids.size(), "a copy of no junction");
    Damage.unless((long) ids.size() + copyOf.length <= BeerGraph.MAX_VERTICES, "too many vertices");
    Edges edges = readEdges(in, ids.size() + copyOf.length);
    Damage.unless(copyOf.length == 0 || edges.directed(), "copies in an undirected network");
    Geometry geometry = readGeometry(in, ids.size(), edges.count());
    Remarks remarks = readRemarks(in);
    if (in.remaining() > 0) { // streets come last, if there are any; format 1 has none
      edges = edges.withStreets(StreetCodec.readStreets(in, edges.count()));
    }
    return new Network(ids, copyOf, edges, geometry, StoreTable.EMPTY, remarks);
  }

  private static Ids readIds(SectionReader in) throws IOException {
    if (in.flag()) {
      long first = in.int64();
      int size = in.int32();
      Damage.unless(first >= 0 && size >= 0 && first <= MAX_NUMERIC_ID - size, "the range of ids");
      return Ids.consecutive(first, size);
    }
    byte[] text = in.bytes();
    int[] starts = in.ints();
    checkOffsets(starts, text.length, "the ids");
    Damage.unless(starts.length <= BeerGraph.MAX_VERTICES + 1, "too many vertices");
    return Ids.of(text, starts);
  }

  private static Edges readEdges(SectionReader in, int vertexCount) throws IOException {
    boolean directed = in.flag();
    int[] source = in.ints();
    int count = source.length;
    Edges edges =
        new Edges(
            directed,
            source,
            in.ints(),
            in.doubles(),
            in.bits(count),
            in.doubles(),
            in.bits(count),
            Streets.NONE);
    Damage.unless(
        edges.target().length == count
            && edges.weight().length == count
            && (edges.lengthM().length == 0 || edges.lengthM().length == count),
        "the columns of edges differ in length");
    checkRange(source, 0, vertexCount, "an edge from no vertex");
    checkRange(edges.target(), 0, vertexCount, "an edge to no vertex");
    for (double weight : edges.weight()) {
      if (!(weight >= 0 && (weight <= BeerGraph.MAX_WEIGHT || weight > Double.MAX_VALUE))) {
        throw new Damage("a weight out of range");
      }
    }
    return edges;
  }

  private static Geometry readGeometry(SectionReader in, int junctionCount, int edgeCount)
      throws IOException {
    Geometry geometry =
        new Geometry(
            in.choice(Coordinates.values()), in.doubles(), in.ints(), in.ints(), in.doubles());
    int placed = geometry.kind() == Coordinates.NONE ? 0 : junctionCount;
    Damage.unless(geometry.positions().length == 2 * placed, "the number of positions");
    Damage.unless(
        geometry.shapeOf().length == 0 || geometry.shapeOf().length == edgeCount,
        "the number of shapes");
    checkOffsets(geometry.shapeStart(), geometry.bends().length / 2, "the shapes");
    checkRange(
        geometry.shapeOf(),
        Geometry.STRAIGHT,
        2L * (geometry.shapeStart().length - 1),
        "an edge with no such shape");
    double[] positions = geometry.positions();
    for (int i = 0; i < positions.length; i += 2) {
      // Times zero, a finite number is zero and any other is NaN.
      if (positions[i] * 0 + positions[i + 1] * 0 != 0
          && !(Double.isNaN(positions[i]) && Double.isNaN(positions[i + 1]))) {
        throw new Damage("a position is not finite");
      }
    }
    for (double bend : geometry.bends()) {
      Damage.unless(Double.isFinite(bend), "a shape is not finite");
    }
    return geometry;
  }

  private static Remarks readRemarks(SectionReader in) throws IOException {
    String format = in.text();
    Unit unit = in.choice(Unit.values());
    List<String> notes = in.texts();
    Map<String, Long> counts = new LinkedHashMap<>();
    for (int left = in.count(Integer.BYTES + Long.BYTES); left > 0; left--) {
      counts.put(in.text(), in.int64());
    }
    return new Remarks(format, unit, notes, Collections.unmodifiableMap(counts));
  }

  static void checkRange(int[] values, int least, long bound, String what) throws Damage {
    for (int value : values) {
      if (value < least || value >= bound) {
        throw new Damage(what);
      }
    }
  }

  private static void checkOffsets(int[] starts, int total, String what) throws Damage {
    boolean sound = starts.length > 0 && starts[0] == 0 && starts[starts.length - 1] == total;
    for (int i = 1; sound && i < starts.length; i++) {
      sound = starts[i - 1] <= starts[i];
    }
    Damage.unless(sound, "the offsets of " + what);
  }
}
