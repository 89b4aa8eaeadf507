package org.beerpath.io.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.beerpath.io.PathStreet;
import org.beerpath.io.Route;
import org.beerpath.io.Status;
import org.beerpath.io.Stop;
import org.beerpath.io.input.Unit;

/** A route as one JSON object. */
final class RouteJson {
  private RouteJson() {}

  static void write(Route route, Writer out) throws IOException {
    Json.object(out, json -> fields(route, json));
  }

  private static void fields(Route route, JsonGenerator json) throws IOException {
    summary(route, json);
    json.writeFieldName("store");
    if (route.store().isPresent()) {
      json.writeStartObject();
      Json.store(json, route.store().get(), route.coordinates());
      json.writeEndObject();
      Json.strings(json, "path", route.path());
    } else {
      json.writeNull();
      json.writeNullField("path");
    }
    if (route.isRanked()) {
      json.writeArrayFieldStart("stops");
      for (Stop stop : route.stops()) {
        json.writeStartObject();
        stop(route, stop, json);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    if (route.isErrand()) {
      json.writeArrayFieldStart("visits");
      for (Stop visit : route.visits()) {
        json.writeStartObject();
        visit(route, visit, json);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    if (route.hasStreets()) {
      streets(route, json);
    }
  }

  private static void streets(Route route, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("streets");
    for (PathStreet street : route.streets()) {
      json.writeStartObject();
      json.writeStringField("name", street.name().orElse(null));
      if (street.lengthM().isPresent()) {
        Json.digits(json, "length_m", Decimal.rounded(street.lengthM().getAsDouble(), 2));
      }
      Json.number(json, "weight", street.weight());
      json.writeNumberField("leg", street.leg());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** The fields that hold one value each, which GeoJSON takes as properties. */
  static void summary(Route route, JsonGenerator json) throws IOException {
    json.writeStringField("from", route.from());
    json.writeStringField("to", route.to());
    json.writeStringField("status", route.status().label());
    if (route.status() == Status.UNKNOWN_PLACE) {
      json.writeStringField("message", route.problem().orElseThrow());
    }
    Json.number(json, "distance", route.distance());
    Json.number(json, "beer_distance", route.beerDistance());
    Json.number(json, "detour", route.detour());
    if (route.unit() != Unit.UNKNOWN) {
      json.writeStringField("unit", route.unit().name().toLowerCase(Locale.ROOT));
    }
    if (route.hasLengths()) {
      Json.digits(json, "length_m", Decimal.rounded(route.lengthM().orElse(Double.NaN), 2));
      Json.digits(
          json, "direct_length_m", Decimal.rounded(route.directLengthM().orElse(Double.NaN), 2));
    }
    if (route.fromSnapDistance().isPresent()) {
      Json.snap(json, "from_", route.fromSnapDistance().getAsDouble(), route.coordinates());
    }
    if (route.toSnapDistance().isPresent()) {
      Json.snap(json, "to_", route.toSnapDistance().getAsDouble(), route.coordinates());
    }
    if (route.isErrand()) {
      Json.number(json, "last_leg", route.lastLeg());
    }
    if (route.departure().isPresent()) {
      Json.time(json, "depart", route.departure());
      Json.time(json, "arrival", route.arrival());
    }
  }

  static void stop(Route route, Stop stop, JsonGenerator json) throws IOException {
    Json.store(json, stop.store(), route.coordinates());
    Json.number(json, "beer_distance", stop.beerDistance());
    Json.number(json, "detour", stop.detour());
    Json.number(json, "distance_to", stop.distanceTo());
    Json.number(json, "distance_from", stop.distanceFrom());
    times(stop, json);
  }

  static void visit(Route route, Stop visit, JsonGenerator json) throws IOException {
    Json.store(json, visit.store(), route.coordinates());
    json.writeNumberField("visit", visit.visit());
    Json.number(json, "distance_to", visit.distanceTo());
    times(visit, json);
  }

  private static void times(Stop stop, JsonGenerator json) throws IOException {
    if (stop.arrival().isPresent()) {
      Json.time(json, "arrival", stop.arrival());
      Json.number(json, "wait", stop.waiting());
      Json.time(json, "closes", stop.closing());
      String unknown = stop.store().hours().isPresent() ? "not_understood" : "absent";
      json.writeStringField(
          "hours_status", stop.store().hoursAreUnderstood() ? "understood" : unknown);
    }
  }
}
