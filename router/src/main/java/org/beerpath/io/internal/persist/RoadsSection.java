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

/** The first section: a network without its stores. Every index in it is checked on reading. */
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
