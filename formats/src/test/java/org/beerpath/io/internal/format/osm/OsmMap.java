package org.beerpath.io.internal.format.osm;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beerpath.io.internal.model.Network;

/**
 * Writes a small .osm file. Its nodes are the digits of a drawing, in which a column or a row is a
 * thousandth of a degree at the equator: 111.195 m.
 */
final class OsmMap {
  private final String drawing;
  private final String[] nodeTags = new String[10];
  private final StringBuilder rest = new StringBuilder();
  private double degrees = 1e-3;

  OsmMap(String drawing) {
    this.drawing = drawing;
    Arrays.fill(nodeTags, "");
  }

  OsmMap scaled(double factor) {
    degrees *= factor;
    return this;
  }

  OsmMap node(int node, String tags) {
    nodeTags[node] = tags;
    return this;
  }

  /** Adds a way whose id is also the list of its nodes: 123 runs from 1 through 2 to 3. */
  OsmMap way(long id, String tags) {
    rest.append("<way id='").append(id).append("'>");
    Long.toString(id).chars().forEach(c -> rest.append("<nd ref='").append((char) c).append("'/>"));
    rest.append(tags(tags)).append("</way>\n");
    return this;
  }

  OsmMap streets(long... ids) {
    Arrays.stream(ids).forEach(id -> way(id, "highway=residential"));
    return this;
  }

  /** Adds a relation with members such as "from=12 via=2"; one digit is a node. */
  OsmMap relation(String members, String tags) {
    int id = rest.length();
    rest.append("<relation id='").append(id).append("'>");
    for (String member : members.split(" ")) {
      String[] halves = member.split("=");
      rest.append(
          "<member type='%s' ref='%s' role='%s'/>"
              .formatted(halves[1].length() == 1 ? "node" : "way", halves[1], halves[0]));
    }
    rest.append(tags(tags)).append("</relation>\n");
    return this;
  }

  static String tags(String tags) {
    return Arrays.stream(tags.split(" +(?=\\S+=)"))
        .filter(tag -> !tag.isEmpty())
        .map(tag -> "<tag k='" + tag.replaceFirst("=", "' v='") + "'/>")
        .collect(Collectors.joining());
  }

  /** The nodes come last, since a file need not be sorted. */
  String xml() {
    StringBuilder xml = new StringBuilder("<osm version='0.6'>\n").append(rest);
    String[] rows = drawing.split("\n");
    for (int y = 0; y < rows.length; y++) {
      for (int x = 0; x < rows[y].length(); x++) {
        int node = Character.digit(rows[y].charAt(x), 10);
        if (node >= 0) {
          xml.append(
              String.format(
                  Locale.ROOT,
                  "<node id='%d' lat='%f' lon='%f'>%s</node>%n",
                  node,
                  -y * degrees,
                  x * degrees,
                  tags(nodeTags[node])));
        }
      }
    }
    return xml.append("</osm>").toString();
  }

  /** Returns the nodes of the quickest walk as digits, or "none"; by Bellman-Ford over copies. */
  static String route(Network network, int from, int to) {
    int count = network.vertexCount();
    double[] time = new double[count];
    int[] before = new int[count];
    Arrays.fill(before, -1);
    Arrays.setAll(time, v -> network.id(v).equals("" + from) ? 0 : Double.POSITIVE_INFINITY);
    for (int round = 0; round < count; round++) {
      for (int e = 0; e < network.edges().count(); e++) {
        int[] ends = {network.edges().source(e), network.edges().target(e)};
        for (int side = 0; side < (network.edges().directed() ? 1 : 2); side++) {
          if (time[ends[side]] + network.edges().weight(e) < time[ends[1 - side]]) {
            time[ends[1 - side]] = time[ends[side]] + network.edges().weight(e);
            before[ends[1 - side]] = ends[side];
          }
        }
      }
    }
    int last =
        IntStream.range(0, count)
            .filter(v -> network.id(v).equals("" + to) && Double.isFinite(time[v]))
            .boxed()
            .min(Comparator.comparingDouble(v -> time[v]))
            .orElse(-1);
    Deque<String> walk = new ArrayDeque<>();
    for (int v = last; v >= 0; v = before[v]) {
      if (!network.id(v).contains("#") && !network.id(v).equals(walk.peekFirst())) {
        walk.addFirst(network.id(v));
      }
    }
    return walk.isEmpty() ? "none" : String.join("", walk);
  }
}
