package org.beerpath.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beerpath.io.Point;
import org.beerpath.io.Request;
import org.beerpath.io.RoadPoint;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.output.Decimal;
import org.beerpath.io.output.JsonObject;

/** Version 5 of OSRM's HTTP API: what its services share, and {@code /nearest/v1}. */
final class OsrmEndpoint {
  /** Of the last three, only values that ask for nothing are taken. */
  private static final List<String> GENERAL =
      List.of(
          "radiuses hints generate_hints skip_waypoints bearings approaches snapping".split(" "));

  static final List<String> ROUTE =
      parameters("alternatives geometries overview annotations continue_straight waypoints", "via");
  static final List<String> TABLE =
      parameters("sources destinations annotations", "via steps top max_detour");
  static final List<String> NEAREST = Stream.concat(GENERAL.stream(), Stream.of("number")).toList();

  final Exchange exchange;
  final OsrmAddress address;
  final Query query;

  private OsrmEndpoint(Exchange exchange, OsrmAddress address, List<String> known) {
    this.exchange = exchange;
    this.address = address;
    query = new Query(exchange);
    Optional<String> name = query.unknown(known);
    if (name.isPresent()) {
      throw invalid(name.get() + " is not an option here; there are " + String.join(", ", known));
    }
  }

  private static List<String> parameters(String own, String notOfRequest) {
    List<String> names = new ArrayList<>(Request.OPTIONS);
    names.removeAll(List.of(notOfRequest.split(" ")));
    return Stream.of(GENERAL, List.of(own.split(" ")), names).flatMap(List::stream).toList();
  }

  static Reply answer(Exchange arrived, Networks networks) {
    OsrmAddress address = OsrmAddress.of(arrived.path());
    Exchange exchange = arrived;
    if (networks.names().size() > 1) {
      String choice = "the profile is one of " + String.join(", ", networks.names());
      Snapshot named =
          networks.named(address.network()).orElseThrow(() -> Refusal.osrm("InvalidValue", choice));
      exchange = arrived.on(named);
    }
    if (exchange.snapshot().router().coordinates() != Coordinates.GEOGRAPHIC) {
      throw Refusal.osrm("NoSegment", "the network has no longitudes and latitudes");
    }
    JsonObject json = new JsonObject().put("code", "Ok");
    switch (address.service()) {
      case "route" -> new OsrmRoute(checked(exchange, address, ROUTE)).answer(json);
      case "table" -> new OsrmTable(checked(exchange, address, TABLE)).answer(json);
      default -> checked(exchange, address, NEAREST).nearest(json);
    }
    return exchange.reply(json);
  }

  private static OsrmEndpoint checked(Exchange exchange, OsrmAddress address, List<String> known) {
    OsrmEndpoint call = new OsrmEndpoint(exchange, address, known);
    call.flag("generate_hints");
    call.refuseUnless(call.elements("bearings"), "bearings", "");
    call.refuseUnless(call.elements("approaches"), "approaches", "unrestricted");
    call.refuseUnless(call.query.all("snapping"), "snapping", "default");
    if (call.query.has(Networks.PARAMETER)) {
      throw invalid("the profile is part of the path, and no option");
    }
    return call;
  }

  /** Refuses an option that is not built, unless it has the value that changes nothing. */
  void refuseUnless(List<String> values, String option, String harmless) {
    for (String value : values) {
      if (!value.isEmpty() && !value.equals(harmless)) {
        throw invalid(option + "=" + value + " is not supported");
      }
    }
  }

  static Refusal invalid(String message) {
    return Refusal.osrm("InvalidOptions", message);
  }

  static void limit(int count, int most, String what) {
    if (count > most) {
      throw Refusal.osrm("TooBig", "there may be at most " + most + " " + what + ", not " + count);
    }
  }

  boolean flag(String name) {
    return query.choice(name, List.of("true", "false")).orElse("").equals("true");
  }

  /** The values of an option that has one for each coordinate; none if it is absent. */
  private List<String> elements(String name) {
    List<String> elements =
        query.optional(name).map(t -> List.of(t.split(";", -1))).orElse(List.of());
    if (!elements.isEmpty() && elements.size() != address.points().size()) {
      throw invalid(name + " needs a value, which may be empty, for each coordinate");
    }
    return elements;
  }

  /** Where each coordinate meets the roads. */
  List<RoadPoint> snapAll() {
    List<String> radiuses = elements("radiuses");
    List<RoadPoint> all = new ArrayList<>();
    for (int i = 0; i < address.points().size(); i++) {
      all.add(snap(i, 1, radiuses).get(0));
    }
    return all;
  }

  private List<RoadPoint> snap(int index, int count, List<String> radiuses) {
    double radius = radius(radiuses.isEmpty() ? "" : radiuses.get(index));
    Point point = address.points().get(index);
    List<RoadPoint> found = new ArrayList<>(exchange.snapshot().router().nearest(point, count));
    String nearest = found.isEmpty() ? "" : OsrmJson.tenths(found.get(0).distance()).json();
    found.removeIf(road -> road.distance() > radius);
    if (found.isEmpty()) {
      String which =
          "coordinate "
              + index
              + ", at lon "
              + Decimal.of(point.x())
              + " and lat "
              + Decimal.of(point.y())
              + ",";
      throw Refusal.osrm(
          "NoSegment",
          which
              + (nearest.isEmpty()
                  ? " is far from any road"
                  : " is " + nearest + " m from its road"));
    }
    return found;
  }

  private static double radius(String text) {
    if (text.isEmpty() || text.equals("unlimited")) {
      return Double.POSITIVE_INFINITY;
    } else if (!text.matches("(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?")) {
      throw Refusal.osrm("InvalidQuery", "a radius is metres or unlimited, not \"" + text + '"');
    }
    return Double.parseDouble(text);
  }

  /** Adds a list of waypoints, unless the client asks to skip them. */
  void putWaypoints(JsonObject json, String name, Stream<JsonObject> waypoints) {
    if (!flag("skip_waypoints")) {
      json.put(name, waypoints);
    }
  }

  private void nearest(JsonObject json) {
    if (address.points().size() != 1) {
      throw invalid("nearest takes one coordinate");
    }
    int number = query.has("number") ? query.integer("number", 1, Integer.MAX_VALUE) : 1;
    limit(number, Limits.TOP, "nearest roads");
    List<RoadPoint> roads = snap(0, number, elements("radiuses"));
    putWaypoints(
        json,
        "waypoints",
        roads.stream()
            .map(
                road ->
                    OsrmJson.waypoint(road)
                        .put("nodes", Stream.of(road.from(), road.to()).map(OsrmJson::node))));
  }
}
