package org.beerpath.server;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beerpath.io.Errand;
import org.beerpath.io.Point;
import org.beerpath.io.Request;
import org.beerpath.io.RoadPoint;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.Status;
import org.beerpath.io.Stop;
import org.beerpath.io.output.JsonObject;

/** {@code /route/v1}: the best trip past all the coordinates, and those by the next best stores. */
final class OsrmRoute {
  /** What {@code alternatives=true} asks for. */
  private static final int USUAL_ALTERNATIVES = 2;

  /** The answer with the visits in certain legs, and one store that it offers, if any. */
  private record Choice(Request request, Route route, double weight, String store) {}

  private final OsrmEndpoint call;
  private final Query query;
  private final Router router;
  private final List<Point> points;

  OsrmRoute(OsrmEndpoint call) {
    this.call = call;
    query = call.query;
    router = call.exchange.snapshot().router();
    points = call.address.points();
  }

  void answer(JsonObject json) {
    if (points.size() < 2) {
      throw OsrmEndpoint.invalid("a route needs at least two coordinates");
    }
    OsrmEndpoint.limit(points.size(), Errand.MAX_WAYPOINTS + 2, "coordinates");
    String straight =
        query.choice("continue_straight", List.of("default", "true", "false")).orElse("");
    if (straight.equals("true") && points.size() > 2) {
      throw OsrmEndpoint.invalid("continue_straight=true is not supported");
    }
    String all =
        IntStream.range(0, points.size())
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(";"));
    call.refuseUnless(query.all("waypoints"), "waypoints", all);
    OsrmJson writer = new OsrmJson(call);
    List<RoadPoint> waypoints = call.snapAll();
    json.put("routes", routes().stream().map(writer::route).toList());
    call.putWaypoints(json, "waypoints", waypoints.stream().map(OsrmJson::waypoint));
  }

  /** Any leg may hold a stop, so each placement of the visits is asked, and the best kept. */
  private List<Route> routes() {
    List<String> vias = points.subList(1, points.size() - 1).stream().map(router::place).toList();
    OsrmOptions options = OsrmOptions.of(call, vias);
    int wanted = 1 + alternatives();
    boolean ranks =
        wanted > 1 && options.stops() && options.visits().size() < 2 && !query.has("range");
    Request.parse(options, router); // refuses too many visits before they are dealt
    List<Choice> choices = new ArrayList<>();
    for (OsrmOptions placed : options.placements()) {
      Request request = ranks ? Request.parse(placed).withTop(wanted) : Request.parse(placed);
      Route route = route(request);
      choices.add(new Choice(request, route, route.beerDistance(), ""));
      for (Stop stop : ranks ? route.stops() : List.<Stop>of()) {
        choices.add(new Choice(request, route, stop.beerDistance(), stop.store().id()));
      }
    }
    choices.sort(Comparator.comparingDouble(Choice::weight));
    Route best = choices.get(0).route;
    if (best.status() != Status.OK) {
      String cause =
          best.status() == Status.NO_STORE
              ? "no route makes the stops"
              : "no route joins the coordinates";
      throw Refusal.osrm("NoRoute", best.problem().orElse(cause));
    }
    List<Route> routes = new ArrayList<>(List.of(best));
    Set<String> told = new HashSet<>(List.of(""));
    best.store().ifPresent(store -> told.add(store.id()));
    for (Choice choice : choices) {
      if (routes.size() < wanted && told.add(choice.store)) {
        Request request = choice.request;
        routes.add(route(request.withFilter(request.filter().only(List.of(choice.store)))));
      }
    }
    return routes;
  }

  private int alternatives() {
    String given = query.optional("alternatives").orElse("false");
    int count = given.equals("true") ? USUAL_ALTERNATIVES : 0;
    if (query.has("top")) {
      count = query.integer("top", 1, Integer.MAX_VALUE) - 1;
    } else if (!given.equals("true") && !given.equals("false")) {
      count = query.integer("alternatives", 0, Integer.MAX_VALUE);
    }
    OsrmEndpoint.limit(count, Limits.ALTERNATIVES, "alternatives");
    return count;
  }

  private Route route(Request request) {
    Request limited = request.withTimeLimit(call.exchange.deadline().left());
    return router.route(points.get(0), points.get(points.size() - 1), limited);
  }
}
