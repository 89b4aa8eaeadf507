package org.beerpath.io.internal.persist;

import static org.beerpath.internal.binary.ArrayReader.require;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.beerpath.BeerGraph;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.model.EdgeTable;
import org.beerpath.io.internal.model.Edges;
import org.beerpath.io.internal.model.Geometry;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.Landmark;
import org.beerpath.io.internal.model.Level;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Remarks;
import org.beerpath.io.internal.model.StoreTable;

/**
 * The first section: a network without its stores. Every index in it is checked on reading.
 *
 * <p>The vertices are the junctions and then their copies. The fields, in the notation of
 * docs/beer-file.md:
 *
 * <ol>
 *   <li>{@code text} (from format 2): the release that wrote the file, which a refusal of a newer
 *       format names
 *   <li>{@code (text, text)[]} (from format 2): facts about how the roads were read
 *   <li>{@code flag}: whether the ids are sorted
 *   <li>{@code longs}, {@code list}, {@code longs}: if so, the whole-number ids in order, the other
 *       ids, and the junction of each; if not, one {@code list}
 *   <li>{@code i32[]}: each copy's junction
 *   <li>{@code flag}, {@code doubles}: directed; each edge's weight when open
 *   <li>{@code bits}: the edges that are the way back of the edge before. The two are one
 *       <em>link</em>, as is any other edge
 *   <li>{@code longs}, {@code bits}: each link's two vertices; the closed edges
 *   <li>{@code doubles}, {@code bits}: each link's metres, or none; the links to which places do
 *       not snap
 *   <li>{@code (text, text, level, text, text, text, rule[])[]}: each {@code Street}'s name, kind,
 *       level, number, class, form and times of closure
 *   <li>{@code longs}, {@code longs}: each link's street, or none; its OpenStreetMap way, or none
 *   <li>{@code text}: {@code NONE}, {@code GEOGRAPHIC} or {@code PLANAR}
 *   <li>{@code doubles}, {@code doubles}: x and y of the junctions, NaN where unknown
 *   <li>{@code longs}: for each link, four times its shape's number, plus 1 if reversed or 2 if
 *       straight; or none
 *   <li>{@code longs}, {@code doubles}, {@code doubles}: where each shape starts and the last ends;
 *       x and y of their inner points
 *   <li>{@code text}, {@code text}, {@code text[]}: the input's format; {@code UNKNOWN}, {@code
 *       HOPS}, {@code METRES} or {@code SECONDS}; notes
 *   <li>{@code (text, i64)[]}: the reader's counts
 *   <li>{@code (text, text, f64, f64)[]}: each {@code Landmark}'s name, kind, longitude and
 *       latitude
 *   <li>{@code (i64, text, rule[])[]}: each {@code Gate}'s position, name and times of closure. A
 *       {@code rule} is a {@code TimeRule}: {@code (text, text, text, flag)}
 * </ol>
 *
 * <p>A {@code list} of ids is a {@code flag} for consecutive whole numbers, and then the {@code
 * i64} first and {@code i32} count, or else their {@code u8[]} UTF-8 and {@code i32[]} offsets.
 * {@code longs} and {@code doubles} are bit-packed columns, as {@code Longs} and {@code Doubles}
 * lay them out. Formats 1 and 2 have plain arrays by edge, which {@code OldRoads} reads, and no
 * ways, landmarks or gates.
 */
final class RoadsSection {
  private RoadsSection() {}

  static void write(Network network, ArrayWriter out) throws IOException {
    try (InputStream release = RoadsSection.class.getResourceAsStream("version.txt")) {
      out.write(Objects.requireNonNull(release).readAllBytes());
    }
    writeMap(network.remarks().facts(), out, out::write);
    network.ids().write(out);
    out.write(network.copyOf());
    network.edges().table().write(out, street -> StreetsPart.write(street, out));
    network.geometry().write(out);

    Remarks remarks = network.remarks();
    out.write(remarks.format());
    out.write(remarks.unit().name());
    out.writeList(remarks.notes(), out::write);
    writeMap(remarks.counts(), out, out::writeLong);
    out.writeList(network.landmarks(), landmark -> StreetsPart.write(landmark, out));
    StreetsPart.write(network.gates(), out);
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
    Ids ids = Ids.read(in, format);
    int[] copyOf = in.readInts();
    checkRange(copyOf, 0, ids.size(), "a copy of no junction");
    require((long) ids.size() + copyOf.length <= BeerGraph.MAX_VERTICES, "too many vertices");
    EdgeTable edges =
        format > 2
            ? EdgeTable.read(in, () -> StreetsPart.readStreet(in, format))
            : OldRoads.readEdges(in);
    Geometry geometry =
        format > 2 ? Geometry.read(in, edges.links()) : OldRoads.readGeometry(in, edges.links());
    Remarks remarks =
        new Remarks(
            in.readString(),
            in.readEnum(Unit.class),
            in.readList(in::readString),
            readMap(in, in::readLong),
            facts);
    if (format < 3 && in.hasMore()) {
      edges = OldRoads.withStreets(edges, in, format);
    }
    edges.check(ids.size() + copyOf.length);
    require(copyOf.length == 0 || edges.directed(), "copies in an undirected network");
    geometry.check(ids.size());
    List<Landmark> landmarks =
        format > 2 ? in.readList(() -> StreetsPart.readLandmark(in)) : List.of();
    return new Network(
        ids,
        copyOf,
        new Edges(edges),
        geometry,
        StoreTable.EMPTY,
        remarks,
        landmarks,
        format > 2 ? StreetsPart.readGates(in) : Map.of());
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
}
