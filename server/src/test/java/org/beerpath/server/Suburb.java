package org.beerpath.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.beerpath.io.Point;
import org.beerpath.io.Router;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;

/**
 * A made-up map where Vaduz is: a bent grid of six streets by six avenues, with a one-way street, a
 * ferry, three filling stations, a cash machine and a pub.
 */
final class Suburb {
  private static final int SIDE = 6;
  private static final double WEST = 9.505;
  private static final double SOUTH = 47.138;
  private static final double BLOCK = 0.006;

  private final StringBuilder xml = new StringBuilder("<osm version='0.6'>");

  private Suburb() {}

  static Router open(Path folder, Profile profile) throws IOException {
    Path file = Files.writeString(folder.resolve("suburb.osm"), new Suburb().draw());
    ReadOptions options = ReadOptions.defaults().withProfile(profile);
    return Router.open(file, options.withStores("amenity=fuel,atm,pub"));
  }

  /** A point so many blocks east and north of the corner. */
  static Point at(double east, double north) {
    return new Point(
        Math.rint(1e5 * (WEST + east * BLOCK)) / 1e5,
        Math.rint(1e5 * (SOUTH + north * BLOCK)) / 1e5);
  }

  static Point anywhere(Random random) {
    return at(random.nextDouble(SIDE - 1), random.nextDouble(SIDE - 1));
  }

  private String draw() {
    Random random = new Random(1);
    for (int i = 0; i < SIDE * SIDE; i++) {
      int row = i / SIDE;
      node(1 + i, at(i % SIDE + random.nextDouble(0.1), row + random.nextDouble(0.1)), "");
    }
    for (int i = 0; i < SIDE; i++) {
      int line = i;
      String oneWay = tag("oneway", i == 2 ? "yes" : "no");
      String street = tag("highway", "residential") + tag("name", "Street " + i) + oneWay;
      way(100 + i, IntStream.range(0, SIDE).map(x -> 1 + line * SIDE + x), street);
      String avenue = tag("highway", "secondary") + tag("name", "Avenue \"" + i + '"');
      way(
          200 + i,
          IntStream.range(0, SIDE).map(y -> 1 + y * SIDE + line),
          avenue + tag("ref", "L" + i));
    }
    node(50, at(7, 5), "");
    node(51, at(8, 5), "");
    way(
        300,
        IntStream.of(SIDE * SIDE, 50),
        tag("route", "ferry") + tag("motorcar", "yes") + tag("foot", "yes"));
    way(301, IntStream.of(50, 51), tag("highway", "residential"));
    store(61, at(4.1, 0.5), "fuel", "East Fuel");
    store(62, at(0.1, 3.5), "fuel", "West Fuel");
    store(63, at(2.5, 5.1), "fuel", "North Fuel");
    store(64, at(3.1, 3.5), "atm", "Cash");
    store(65, at(1.5, 1.1), "pub", "Swan");
    return xml.append("</osm>").toString();
  }

  private void store(int id, Point point, String amenity, String name) {
    node(id, point, tag("amenity", amenity) + tag("name", name));
  }

  private void node(int id, Point point, String tags) {
    xml.append(
        String.format(
            Locale.ROOT,
            "<node id='%d' lon='%f' lat='%f'>%s</node>",
            id,
            point.x(),
            point.y(),
            tags));
  }

  private void way(int id, IntStream nodes, String tags) {
    xml.append("<way id='").append(id).append("'>");
    nodes.forEach(node -> xml.append("<nd ref='").append(node).append("'/>"));
    xml.append(tags).append("</way>");
  }

  private static String tag(String key, String value) {
    return "<tag k='" + key + "' v='" + value + "'/>";
  }
}
