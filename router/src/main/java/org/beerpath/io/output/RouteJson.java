package org.beerpath.io.output;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.beerpath.io.Closure;
import org.beerpath.io.PathStreet;
import org.beerpath.io.Point;
import org.beerpath.io.Range;
import org.beerpath.io.Route;
import org.beerpath.io.Status;
import org.beerpath.io.Step;
import org.beerpath.io.Stop;
import org.beerpath.io.Store;
import org.beerpath.io.Waypoint;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.Unit;

/** A route as one JSON object. */
final class RouteJson {
  private RouteJson() {}

  static JsonObject of(Route route) {
    JsonObject json =
        summary(route, new JsonObject())
            .put("store", route.store().map(store -> store(route, store, new JsonObject())))
            .put("path", route.status() == Status.OK ? route.path() : null);
    if (route.isRanked()) {
      json.put("stops", route.stops().stream().map(stop -> stop(route, stop, new JsonObject())));
    }
    if (route.isErrand()) {
      json.put("visits", route.visits().stream().map(stop -> visit(route, stop, new JsonObject())));
    }
    if (!route.notes().isEmpty()) {
      json.put("notes", route.notes());
    }
    if (route.hasWaypoints()) {
      json.put(
          "waypoints",
          route.waypoints().stream().map(via -> waypoint(route, via, new JsonObject())));
    }
    if (route.departure().isPresent()) {
      json.put("warnings", route.closures().stream().map(shut -> warning(route, shut)));
    }
    if (route.hasStreets()) {
      json.put("streets", route.streets().stream().map(RouteJson::street));
    }
    if (route.listsSteps()) {
      json.put("steps", route.steps().stream().map(step -> step(route, step, new JsonObject())));
    }
    return json;
  }

  static JsonObject step(Route route, Step step, JsonObject json) {
    json.put("type", step.type());
    step.modifier().ifPresent(modifier -> json.put("modifier", modifier));
    step.exit().ifPresent(exit -> json.put("exit", exit));
    json.put("text", step.text()).put("name", step.name());
    step.stop().ifPresent(stop -> json.put("store", stop.store().id()));
    step.location().ifPresent(point -> position(route, point, json));
    step.lengthM().ifPresent(length -> json.put("length_m", Decimal.round(length, 2)));
    return json.put("weight", step.weight()).put("leg", step.leg());
  }

  private static JsonObject warning(Route route, Closure shut) {
    JsonObject json =
        new JsonObject()
            .put("message", shut.toString())
            .put("kind", shut.isGate() ? "gate" : "road")
            .put("street", shut.street())
            .put("condition", shut.condition())
            .put("certain", shut.isCertain())
            .put("time", time(Optional.of(shut.time())));
    position(route, shut.point(), json);
    return json;
  }

  /** All warnings as one text, for the formats that have no lists; empty if there is none. */
  static Optional<String> warnings(Route route) {
    return route.closures().stream().map(Closure::toString).reduce((a, b) -> a + "\n" + b);
  }

  private static JsonObject street(PathStreet street) {
    JsonObject json = new JsonObject().put("name", street.name());
    street.lengthM().ifPresent(length -> json.put("length_m", Decimal.round(length, 2)));
    return json.put("weight", street.weight()).put("leg", street.leg());
  }

  /** Adds the fields that hold one value each, which GeoJSON takes as properties. */
  static JsonObject summary(Route route, JsonObject json) {
    json.put("from", route.from()).put("to", route.to()).put("status", route.status().label());
    route.problem().ifPresent(problem -> json.put("message", problem));
    route.leastRange().ifPresent(range -> json.put("least_range", range));
    json.put("distance", route.distance());
    json.put("beer_distance", route.beerDistance());
    json.put("detour", route.detour());
    if (route.unit() != Unit.UNKNOWN) {
      json.put("unit", route.unit().name().toLowerCase(Locale.ROOT));
    }
    if (route.hasLengths()) {
      json.put("length_m", Decimal.round(route.lengthM().orElse(Double.NaN), 2));
      json.put("direct_length_m", Decimal.round(route.directLengthM().orElse(Double.NaN), 2));
    }
    route.fromSnapDistance().ifPresent(distance -> snap(route, "from_snap", distance, json));
    route.toSnapDistance().ifPresent(distance -> snap(route, "to_snap", distance, json));
    if (route.isErrand()) {
      json.put("last_leg", route.lastLeg());
    }
    if (route.departure().isPresent()) {
      json.put("depart", time(route.departure())).put("arrival", time(route.arrival()));
    }
    return json;
  }

  static JsonObject stop(Route route, Stop stop, JsonObject json) {
    store(route, stop.store(), json)
        .put("beer_distance", stop.beerDistance())
        .put("detour", stop.detour())
        .put("distance_to", stop.distanceTo())
        .put("distance_from", stop.distanceFrom());
    return times(stop, charge(route, stop, json));
  }

  static JsonObject visit(Route route, Stop visit, JsonObject json) {
    store(route, visit.store(), json).put("visit", visit.visit());
    return times(visit, charge(route, visit, json.put("distance_to", visit.distanceTo())));
  }

  private static JsonObject charge(Route route, Stop stop, JsonObject json) {
    stop.rangeOnArrival().ifPresent(range -> json.put("range_on_arrival", range));
    stop.rangeOnLeaving().ifPresent(range -> json.put("range_on_leaving", range));
    if (route.range().filter(Range::hasPower).isPresent()) {
      json.put("charging", stop.charging()).put("power_kw", stop.power().orElse(Double.NaN));
    }
    return json;
  }

  static JsonObject waypoint(Route route, Waypoint via, JsonObject json) {
    json.put("place", via.place());
    via.point().ifPresent(point -> position(route, point, json));
    via.snapDistance().ifPresent(distance -> snap(route, "snap", distance, json));
    json.put("leg", via.leg()).put("distance_to", via.distanceTo());
    return via.arrival().isPresent() ? json.put("arrival", time(via.arrival())) : json;
  }

  private static void position(Route route, Point point, JsonObject json) {
    Coordinates kind = route.coordinates();
    json.put(kind == Coordinates.GEOGRAPHIC ? "lon" : "x", Decimal.coordinate(point.x(), kind));
    json.put(kind == Coordinates.GEOGRAPHIC ? "lat" : "y", Decimal.coordinate(point.y(), kind));
  }

  private static JsonObject times(Stop stop, JsonObject json) {
    if (stop.arrival().isPresent()) {
      String unknown = stop.store().hours().isPresent() ? "not_understood" : "absent";
      json.put("arrival", time(stop.arrival()))
          .put("wait", stop.waiting())
          .put("closes", time(stop.closing()))
          .put("hours_status", stop.store().hoursAreUnderstood() ? "understood" : unknown);
    }
    return json;
  }

  /** A local time with its seconds. */
  private static Optional<String> time(Optional<LocalDateTime> time) {
    return time.map(DateTimeFormatter.ISO_LOCAL_DATE_TIME::format);
  }

  /** Adds what is known of a store. */
  private static JsonObject store(Route route, Store store, JsonObject json) {
    json.put("id", store.id());
    store.name().ifPresent(name -> json.put("name", name));
    if (store.name().isEmpty() && !store.label().equals(store.id())) {
      json.put("label", store.label());
    }
    if (!store.categories().isEmpty()) {
      json.put("categories", store.categories());
    }
    store.point().ifPresent(point -> position(route, point, json));
    store.hours().ifPresent(hours -> json.put("hours", hours));
    if (!store.attributes().isEmpty()) {
      json.put("attributes", store.attributes());
    }
    if (store.stopCost() > 0) {
      json.put("stop_cost", store.stopCost());
    }
    if (store.offRoadCost() > 0) {
      json.put("off_road", store.offRoadCost());
    }
    return store.snapDistance() > 0 ? snap(route, "snap", store.snapDistance(), json) : json;
  }

  /** A snap distance is in metres on the globe, and in the network's own units on a plane. */
  private static JsonObject snap(Route route, String name, double distance, JsonObject json) {
    return route.coordinates() == Coordinates.GEOGRAPHIC
        ? json.put(name + "_m", Decimal.round(distance, 2))
        : json.put(name, distance);
  }
}
