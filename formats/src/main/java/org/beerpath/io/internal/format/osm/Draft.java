package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.osm.Elements.Kind;
import org.beerpath.io.internal.format.osm.Elements.Member;
import org.beerpath.io.internal.format.osm.Elements.Visitor;
import org.beerpath.io.internal.format.text.Degrees;
import org.beerpath.io.internal.format.text.InputLimits;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * One element of XML or JSON while it is read, in whatever order its parts come. The two formats
 * say the same things, so the checks and Overpass's additions are here.
 */
final class Draft {
  /** Points of one element, which for a relation are those of all its members. */
  static final int MAX_POINTS = 5_000_000;

  private static final Map<String, Kind> KINDS =
      Map.of("node", Kind.NODE, "way", Kind.WAY, "relation", Kind.RELATION);

  /** The attributes of an XML element, or the plain members of a JSON object, by name. */
  interface Fields {
    String get(String name) throws InputException;
  }

  private final Function<String, InputException> errors;
  private final Map<String, String> tags = new HashMap<>();
  private final LongArrayList nodes = new LongArrayList();
  private final List<Member> members = new ArrayList<>();

  /** Lon and lat of each point that "out geom" gives; NaN for one outside the query's box. */
  private final DoubleArrayList points = new DoubleArrayList();

  /** By member: where its points end. */
  private final List<Integer> pointEnds = new ArrayList<>();

  /** A node's position, or the middle that "out center" or "out bb" gives; else empty. */
  private double[] position = {};

  /** Takes what makes an error at the current line. */
  Draft(Function<String, InputException> errors) {
    this.errors = errors;
  }

  /** Returns null for anything else that a file may list, such as a changeset or an area. */
  static @Nullable Kind kind(String name) {
    return KINDS.get(name);
  }

  long id(String text) throws InputException {
    try {
      return Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw errors.apply("the id " + Texts.quote(text) + " is not a 64-bit whole number");
    }
  }

  private double[] degrees(String lon, String lat) throws InputException {
    double[] point = {Numbers.parse(lon.strip()), Numbers.parse(lat.strip())};
    if (!Degrees.inRange(point[0], point[1])) {
      throw errors.apply(
          "lat " + Texts.quote(lat) + " and lon " + Texts.quote(lon) + " are not degrees");
    }
    return point;
  }

  void position(Fields at) throws InputException {
    position = degrees(at.get("lon"), at.get("lat"));
  }

  void bounds(Fields box) throws InputException {
    double[] low = degrees(box.get("minlon"), box.get("minlat"));
    double[] high = degrees(box.get("maxlon"), box.get("maxlat"));
    if (position.length == 0 && low[0] <= high[0]) {
      position = new double[] {(low[0] + high[0]) / 2, (low[1] + high[1]) / 2};
    }
  }

  void tag(String key, String value) throws InputException {
    tags.put(key, value);
    checkSize(tags.size());
  }

  void node(String ref) throws InputException {
    nodes.add(id(ref));
    checkSize(nodes.size());
  }

  /** Adds a point of the way, or of the member that is added next. Both fields may be empty. */
  void point(Fields at) throws InputException {
    String lon = at.get("lon");
    String lat = at.get("lat");
    boolean absent = lon.isEmpty() && lat.isEmpty();
    points.addElements(
        points.size(), absent ? new double[] {Double.NaN, Double.NaN} : degrees(lon, lat));
    if (points.size() / 2 > MAX_POINTS) {
      throw errors.apply("an element has more points than the limit of " + MAX_POINTS);
    }
  }

  void member(Fields member) throws InputException {
    String type = member.get("type");
    Kind kind = kind(type);
    if (kind == null) {
      throw errors.apply("a member's type cannot be " + Texts.quote(type));
    }
    members.add(new Member(kind, id(member.get("ref")), member.get("role")));
    pointEnds.add(points.size());
    checkSize(members.size());
  }

  private void checkSize(int parts) throws InputException {
    if (parts > InputLimits.OSM_PARTS) {
      throw errors.apply("an element has more parts than the limit of " + InputLimits.OSM_PARTS);
    }
  }

  /** Hands over what a pass wants of the finished element. */
  void deliver(Kind kind, long id, Set<Kind> wanted, Visitor visitor) throws InputException {
    if (kind == Kind.WAY && wanted.contains(Kind.NODE)) {
      placeNodes(id, visitor);
    }
    if (!wanted.contains(kind)) {
      return;
    }
    switch (kind) {
      case NODE -> {
        if (position.length == 0) {
          throw errors.apply("node " + id + " has no lat and lon");
        }
        visitor.node(id, position[0], position[1], tags);
      }
      case WAY -> {
        visitor.way(id, nodes.toLongArray(), tags);
        if (nodes.isEmpty()) {
          outline(id, 0, points.size(), visitor);
        }
      }
      case RELATION -> {
        visitor.relation(id, members, tags);
        for (int i = 0; i < members.size(); i++) {
          if (members.get(i).kind() == Kind.WAY) {
            outline(
                members.get(i).id(), i == 0 ? 0 : pointEnds.get(i - 1), pointEnds.get(i), visitor);
          }
        }
      }
    }
    if (kind != Kind.NODE && position.length > 0 && points.doubleStream().allMatch(Double::isNaN)) {
      visitor.center(kind, id, position[0], position[1]);
    }
  }

  private void placeNodes(long way, Visitor visitor) throws InputException {
    if (points.isEmpty() || nodes.isEmpty()) {
      return;
    } else if (points.size() != 2 * nodes.size()) {
      throw errors.apply(
          "way " + way + " has " + nodes.size() + " nodes but " + points.size() / 2 + " points");
    }
    for (int i = 0; i < nodes.size(); i++) {
      if (!Double.isNaN(points.getDouble(2 * i))) {
        visitor.node(
            nodes.getLong(i), points.getDouble(2 * i), points.getDouble(2 * i + 1), Map.of());
      }
    }
  }

  private void outline(long way, int from, int to, Visitor visitor) {
    double[] line = points.subList(from, to).doubleStream().filter(Double::isFinite).toArray();
    if (line.length > 0) {
      visitor.outline(way, line);
    }
  }
}
