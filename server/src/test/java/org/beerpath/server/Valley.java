package org.beerpath.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.beerpath.io.Router;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;

/**
 * A made-up map with names. One main road runs north from Südwil past Mittø to Nordau, with a node
 * at each hundredth of a degree, which is 1,112 m. Two side streets have one name, and so have
 * their cash machines. The second is shut at night.
 */
final class Valley {
  private static final int LAST = 10;

  private final StringBuilder xml = new StringBuilder("<osm version='0.6'>");

  private Valley() {}

  static Router open(Path folder, Profile profile) throws IOException {
    Path file = Files.writeString(folder.resolve("valley.osm"), new Valley().draw());
    ReadOptions options = ReadOptions.defaults().withProfile(profile);
    return Router.open(file, options.withStores("amenity=charging_station,atm"));
  }

  private String draw() {
    StringBuilder main = new StringBuilder();
    for (int i = 0; i <= LAST; i++) {
      node(1 + i, i, 0);
      main.append("<nd ref='").append(1 + i).append("'/>");
    }
    node(21, 1, 1, "amenity=atm", "name=Cash");
    node(22, 9, 1, "amenity=atm", "name=Cash");
    node(31, 0, 0, "place=town", "name=Südwil");
    node(32, 5, 0, "place=village", "name=Mittø");
    node(33, LAST, 0, "place=town", "name=Nordau");
    node(41, 3, 0, "amenity=charging_station", "name=Slow Plug", "socket:type2:output=11 kW");
    node(42, 7, 0, "amenity=charging_station", "name=Fast Plug", "socket:type2:output=150 kW");
    way(1, main.toString(), "highway=primary", "name=Talstraße");
    way(2, "<nd ref='2'/><nd ref='21'/>", "highway=residential", "name=Mühlweg");
    String shut = "access:conditional=no @ (22:00-06:00)";
    way(3, "<nd ref='10'/><nd ref='22'/>", "highway=residential", "name=Mühlweg", shut);
    return xml.append("</osm>").toString();
  }

  private void node(int id, int north, int east, String... tags) {
    String start = "<node id='%d' lat='%.2f' lon='%.2f'>";
    xml.append(String.format(Locale.ROOT, start, id, 47 + north / 100.0, 9 + east / 100.0));
    close("node", tags);
  }

  private void way(int id, String nodes, String... tags) {
    xml.append("<way id='").append(id).append("'>").append(nodes);
    close("way", tags);
  }

  private void close(String element, String... tags) {
    for (String tag : tags) {
      xml.append("<tag k='").append(tag.replace("=", "' v='")).append("'/>");
    }
    xml.append("</").append(element).append('>');
  }
}
