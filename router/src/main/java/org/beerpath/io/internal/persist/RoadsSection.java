package org.beerpath.io.internal.persist;

import static org.beerpath.internal.binary.ArrayReader.require;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.beerpath.BeerGraph;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.model.Edges;
import org.beerpath.io.internal.model.Geometry;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.Landmark;
import org.beerpath.io.internal.model.Level;
import org.beerpath.io.internal.model.Longs;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Remarks;
import org.beerpath.io.internal.model.StoreTable;
import org.beerpath.io.internal.model.Street;
import org.beerpath.io.internal.model.Streets;

/** The first section: a network without its stores. Every index in it is checked on reading. */
final class RoadsSection {
  private static final long MAX_NUMERIC_ID = 1_000_000_000_000_000_000L;

  private RoadsSection() {}

  static void write(Network network, ArrayWriter out) throws IOException {
    try (InputStream release = RoadsSection.class.getResourceAsStream("version.txt")) {
      out.write(Objects.requireNonNull(release).readAllBytes());
    }
    writeMap(network.remarks().facts(), out, out::write);
    Ids ids = network.ids();
    out.writeFlag(ids.isConsecutive());
    if (ids.isConsecutive()) {
      out.writeLong(ids.first());
      out.writeInt(ids.size());
    } else {
      out.write(ids.text());
      out.write(ids.starts());
    }
    out.write(network.copyOf());

    Edges edges = network.edges();
    out.writeFlag(edges.directed());
    out.write(all(edges).map(edges::source).toArray());
    out.write(all(edges).map(edges::target).toArray());
    out.write(all(edges).mapToDouble(edges::weight).toArray());
    out.write(bits(all(edges).filter(edges::isClosed)));
    out.write(all(edges).filter(edge -> edges.hasLengths()).mapToDouble(edges::lengthM).toArray());
    out.write(bits(all(edges).filter(edges::isUnsnappable)));
    Longs.of(edges.hasWays() ? edges.count() : 0, edges::way).write(out);

    Geometry geometry = network.geometry();
    out.write(geometry.kind().name());
    out.write(geometry.positions());
    out.write(geometry.shapeOf());
    out.write(geometry.shapeStart());
    out.write(geometry.bends());

    Remarks remarks = network.remarks();
    out.write(remarks.format());
    out.write(remarks.unit().name());
    out.writeList(remarks.notes(), out::write);
    writeMap(remarks.counts(), out, out::writeLong);

    if (edges.streets().numberOf().length > 0) {
      out.writeList(edges.streets().distinct(), street -> StreetsPart.write(street, out));
      out.write(edges.streets().numberOf());
      out.writeList(network.landmarks(), landmark -> StreetsPart.write(landmark, out));
      StreetsPart.write(network.gates(), out);
    }
  }

  private static IntStream all(Edges edges) {
    return IntStream.range(0, edges.count());
  }

  private static byte[] bits(IntStream members) {
    return members.collect(BitSet::new, BitSet::set, BitSet::or).toByteArray();
  }

  static void write(Level level, ArrayWriter out) throws IOException {
    out.writeInt(level.layer());
    out.writeInt(level.lowestFloor());
    out.writeInt(level.highestFloor());
  }

  static <T> void writeMap(Map<String, T> map, ArrayWriter out, ArrayWriter.Item<T> value)
      throws IOException {
    out.writeList(
        map.keySet(),
        key -> {
          out.write(key);
          value.write(Objects.requireNonNull(map.get(key)));
        });
  }

  static Network read(ArrayReader in, int format) throws IOException {
    if (format > 1) {
      in.skipArray(1); // the release that wrote the file
    }
    Map<String, String> facts = format > 1 ? readMap(in, in::readString) : Map.of();
    Ids ids = readIds(in);
    int[] copyOf = in.readInts();
    checkRange(copyOf, 0, ids.size(), "a copy of no junction");
    require((long) ids.size() + copyOf.length <= BeerGraph.MAX_VERTICES, "too many vertices");
    Edges.Columns columns = readEdges(in, ids.size() + copyOf.length, format);
    Edges edges = new Edges(columns);
    require(copyOf.length == 0 || edges.directed(), "copies in an undirected network");
    Geometry geometry = readGeometry(in, ids.size(), edges.count());
    Remarks remarks =
        new Remarks(
            in.readString(),
            in.readEnum(Unit.class),
            in.readList(in::readString),
            readMap(in, in::readLong),
            facts);
    if (in.hasMore()) { // streets come last, if there are any; format 1 has none
      edges =
          new Edges(
              new Edges.Columns(
                  columns.directed(),
                  columns.source(),
                  columns.target(),
                  columns.weight(),
                  columns.closed(),
                  columns.lengthM(),
                  columns.unsnappable(),
                  readStreets(in, format, edges.count()),
                  columns.ways()));
    }
    boolean more = format > 2 && in.hasMore();
    List<Landmark> landmarks = more ? in.readList(() -> StreetsPart.readLandmark(in)) : List.of();
    return new Network(
        ids,
        copyOf,
        edges,
        geometry,
        StoreTable.EMPTY,
        remarks,
        landmarks,
        more ? StreetsPart.readGates(in) : Map.of());
  }

  private static Ids readIds(ArrayReader in) throws IOException {
    if (in.readFlag()) {
      long first = in.readLong();
      int size = in.readInt();
      require(first >= 0 && size >= 0 && first <= MAX_NUMERIC_ID - size, "the range of ids");
      return Ids.consecutive(first, size);
    }
    byte[] text = in.readBytes();
    int[] starts = in.readInts();
    checkOffsets(starts, text.length, "the ids");
    require(starts.length <= BeerGraph.MAX_VERTICES + 1, "too many vertices");
    return Ids.of(text, starts);
  }

  private static Edges.Columns readEdges(ArrayReader in, int vertexCount, int format)
      throws IOException {
    boolean directed = in.readFlag();
    int[] source = in.readInts();
    int count = source.length;
    int[] target = in.readInts();
    double[] weights = in.readDoubles();
    BitSet closed = in.readBits(count);
    double[] metres = in.readDoubles();
    BitSet unsnappable = in.readBits(count);
    Longs ways = format > 2 ? Longs.read(in) : Longs.EMPTY;
    require(ways.size() == 0 || ways.size() == count, "the number of ways");
    boolean metresFit = metres.length == 0 || metres.length == count;
    require(
        target.length == count && weights.length == count && metresFit,
        "the columns of edges differ in length");
    checkRange(source, 0, vertexCount, "an edge from no vertex");
    checkRange(target, 0, vertexCount, "an edge to no vertex");
    for (double weight : weights) {
      require(
          weight >= 0 && (weight <= BeerGraph.MAX_WEIGHT || weight > Double.MAX_VALUE),
          "a weight out of range");
    }
    return new Edges.Columns(
        directed, source, target, weights, closed, metres, unsnappable, Streets.NONE, ways);
  }

  private static Geometry readGeometry(ArrayReader in, int junctionCount, int edgeCount)
      throws IOException {
    Coordinates kind = in.readEnum(Coordinates.class);
    double[] positions = in.readDoubles();
    int[] shapeOf = in.readInts();
    int[] shapeStart = in.readInts();
    double[] bends = in.readDoubles();
    int placed = kind == Coordinates.NONE ? 0 : junctionCount;
    require(positions.length == 2 * placed, "the number of positions");
    require(shapeOf.length == 0 || shapeOf.length == edgeCount, "the number of shapes");
    checkOffsets(shapeStart, bends.length / 2, "the shapes");
    checkRange(shapeOf, Geometry.STRAIGHT, 2L * (shapeStart.length - 1), "an edge with no shape");
    for (int i = 0; i < positions.length; i += 2) {
      boolean known = Double.isFinite(positions[i]) && Double.isFinite(positions[i + 1]);
      boolean unknown = Double.isNaN(positions[i]) && Double.isNaN(positions[i + 1]);
      require(known || unknown, "a position is not finite");
    }
    for (double bend : bends) {
      require(Double.isFinite(bend), "a shape is not finite");
    }
    return new Geometry(kind, positions, shapeOf, shapeStart, bends);
  }

  private static Streets readStreets(ArrayReader in, int format, int edgeCount) throws IOException {
    List<Street> distinct = in.readList(() -> StreetsPart.readStreet(in, format));
    int[] numberOf = in.readInts();
    require(numberOf.length == edgeCount && !distinct.isEmpty(), "the number of streets");
    checkRange(numberOf, 0, distinct.size(), "an edge of no street");
    return new Streets(distinct, numberOf);
  }

  static Level readLevel(ArrayReader in) throws IOException {
    return new Level(in.readInt(), in.readInt(), in.readInt());
  }

  static <T> Map<String, T> readMap(ArrayReader in, ArrayReader.Item<T> value) throws IOException {
    Map<String, T> map = new LinkedHashMap<>();
    in.readList(() -> Map.entry(in.readString(), value.read()))
        .forEach(entry -> map.put(entry.getKey(), entry.getValue()));
    return Collections.unmodifiableMap(map);
  }

  static void checkRange(int[] values, int least, long bound, String what) throws IOException {
    for (int value : values) {
      require(value >= least && value < bound, what);
    }
  }

  private static void checkOffsets(int[] starts, int total, String what) throws IOException {
    boolean sound = starts.length > 0 && starts[0] == 0 && starts[starts.length - 1] == total;
    for (int i = 1; sound && i < starts.length; i++) {
      sound = starts[i - 1] <= starts[i];
    }
    require(sound, "the offsets of " + what);
  }
}
