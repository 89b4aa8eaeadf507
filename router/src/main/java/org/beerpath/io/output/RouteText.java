package org.beerpath.io.output;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beerpath.io.Leg;
import org.beerpath.io.PathStreet;
import org.beerpath.io.Range;
import org.beerpath.io.Route;
import org.beerpath.io.Step;
import org.beerpath.io.Stop;
import org.beerpath.io.Store;
import org.beerpath.io.Waypoint;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.Unit;

/** A route for a person to read. */
final class RouteText {
  private static final int SECONDS_PER_MINUTE = 60;
  private static final int IDS_AT_EACH_END = 6;
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
  private static final DateTimeFormatter DAY_AND_TIME =
      DateTimeFormatter.ofPattern("EEE uuuu-MM-dd HH:mm", Locale.ENGLISH);

  private final Route route;
  private final Lines lines = new Lines(8);

  private RouteText(Route route) {
    this.route = route;
  }

  static void write(Route route, Writer out) throws IOException {
    new RouteText(route).compose().writeTo(out);
  }

  private Lines compose() {
    String trip = "from " + route.from() + " to " + route.to();
    switch (route.status()) {
      case UNKNOWN_PLACE -> lines.add("No route " + trip + ": a place is unknown.");
      case UNREACHABLE -> lines.add("No route " + trip + ": the end cannot be reached.");
      case NO_STORE -> {
        lines.add("No route " + trip + " " + task() + ".");
        route.problem().ifPresent(problem -> lines.add("Why", problem));
        lines.add("Direct", weight(route.distance()) + length(route.directLengthM()));
      }
      case OK -> describe(route.visits());
    }
    return lines;
  }

  /** What a route would have had to do. */
  private String task() {
    return (route.range().isPresent()
            ? "keeps within the range"
            : route.isErrand() ? "makes the stops asked for" : "passes a store that counts")
        + (route.departure().isPresent() ? ", at stores that open within a year" : "")
        + (Double.isFinite(route.reach())
            ? ", with the first within " + weight(route.reach())
            : "");
  }

  private void describe(List<Stop> visits) {
    route.departure().ifPresent(time -> lines.add("Leave", DAY_AND_TIME.format(time)));
    int stops = 0;
    for (Leg leg : route.legs()) {
      leg.waypoint().ifPresent(this::waypoint);
      if (leg.stop().isPresent()) {
        Stop visit = leg.stop().get();
        lines.add(visits.size() == 1 ? "Stop at" : "Stop " + ++stops, store(visit.store()));
        route.departure().ifPresent(leaving -> lines.add("", times(visit, leaving)));
        route.range().ifPresent(range -> lines.add("", charge(visit, range)));
      }
    }
    if (visits.isEmpty() && route.range().isPresent()) {
      lines.add("Stops", "none: the range is enough");
    }
    route.arrival().ifPresent(time -> lines.add("Arrive", time(time, route.departure().get())));
    lines.add("Route", weight(route.beerDistance()) + length(route.lengthM()) + legs(visits));
    if (!visits.isEmpty()) {
      detour(visits);
    }
    route.closures().forEach(shut -> lines.add("Warning", shut.toString()));
    snaps(visits);
    List<PathStreet> streets = route.streets();
    if (route.listsSteps()) {
      steps();
    } else if (streets.stream().anyMatch(street -> street.name().isPresent())) {
      streets(streets, route.legs());
    } else {
      lines.add("Path", String.join(" > ", shortened(route.path(), visits)));
    }
    if (route.isRanked() && visits.size() == 1) {
      ranking();
    }
  }

  private String charge(Stop stop, Range range) {
    String text =
        "range "
            + range(stop.rangeOnArrival())
            + " on arrival, "
            + range(stop.rangeOnLeaving())
            + " on leaving";
    if (!range.hasPower()) {
      return text;
    }
    return text
        + "; charging takes "
        + duration(Math.round(stop.charging()))
        + " at "
        + Decimal.of(stop.power().orElse(Range.UNKNOWN_POWER))
        + " kW"
        + (stop.power().isPresent() ? "" : ", as its power is unknown");
  }

  private String range(OptionalDouble range) {
    return route.hasLengths() ? metres(range.orElseThrow()) : weight(range.orElseThrow());
  }

  private void waypoint(Waypoint via) {
    Optional<String> time = via.arrival().map(at -> ", at " + time(at, route.departure().get()));
    lines.add("Via", via.place() + time.orElse(""));
  }

  private void detour(List<Stop> visits) {
    lines.add(
        "Direct",
        Double.isFinite(route.distance())
            ? weight(route.distance()) + length(route.directLengthM())
            : "none");
    if (route.beerDistance() < route.distance()) {
      lines.add("Detour", "none: the stop opens a shorter way");
    } else {
      String onTheWay = visits.size() == 1 ? "none: it is on the way" : "none: all are on the way";
      lines.add("Detour", route.detour() == 0 ? onTheWay : weight(route.detour()));
    }
  }

  private String legs(List<Stop> visits) {
    if (route.legs().size() == 1) {
      return "";
    }
    double cost = visits.stream().mapToDouble(visit -> visit.store().stopCost()).sum();
    double waiting = visits.stream().mapToDouble(Stop::waiting).sum();
    double charging = visits.stream().mapToDouble(Stop::charging).sum();
    if (visits.size() == 1 && waiting + charging == 0 && !route.hasWaypoints()) {
      return " ("
          + weight(visits.get(0).distanceTo())
          + " to the stop, "
          + weight(visits.get(0).distanceFrom())
          + " from it"
          + (cost > 0 ? ", of which the stop takes " + weight(cost) : "")
          + ")";
    }
    return " (legs of "
        + String.join(" + ", route.legs().stream().map(leg -> weight(leg.weight())).toList())
        + (cost > 0 ? "; stopping takes " + weight(cost) : "")
        + (charging > 0 ? "; charging takes " + weight(charging) : "")
        + (waiting > 0 ? "; waiting takes " + weight(waiting) : "")
        + ")";
  }

  /** When one arrives, any wait, and what is known of the hours; with the date if it is another. */
  static String times(Stop stop, LocalDateTime today) {
    LocalDateTime arrival = stop.arrival().orElseThrow();
    String text = "arrive " + time(arrival, today);
    if (stop.waiting() > 0) {
      // The arrival is cut to the second, so the opening is the wait rounded up after it.
      long wait = (long) Math.ceil(stop.waiting());
      text += ", wait " + duration(wait) + " until " + time(arrival.plusSeconds(wait), today);
    }
    if (stop.store().hoursAreUnderstood()) {
      String otherwise =
          stop.hoursAreInDoubt() ? ", hours in doubt, so taken as open" : ", stays open";
      return text + stop.closing().map(t -> ", closes " + time(t, today)).orElse(otherwise);
    }
    String why = stop.store().hours().isPresent() ? "not understood" : "unknown";
    return text + ", hours " + why + ", so taken as open";
  }

  private static String time(LocalDateTime time, LocalDateTime today) {
    return (time.toLocalDate().equals(today.toLocalDate()) ? TIME : DAY_AND_TIME).format(time);
  }

  private void snaps(List<Stop> visits) {
    List<String> snaps = new ArrayList<>();
    route.fromSnapDistance().ifPresent(distance -> snaps.add("start " + offRoad(distance)));
    for (Waypoint via : route.waypoints()) {
      via.snapDistance().ifPresent(distance -> snaps.add("waypoint " + offRoad(distance)));
    }
    route.toSnapDistance().ifPresent(distance -> snaps.add("end " + offRoad(distance)));
    for (int i = 0; i < visits.size(); i++) {
      double distance = visits.get(i).store().snapDistance();
      if (distance > 0) {
        snaps.add((visits.size() == 1 ? "store " : "stop " + (i + 1) + " ") + offRoad(distance));
      }
    }
    if (!snaps.isEmpty()) {
      lines.add("Snapped", String.join(", ", snaps) + " from the road");
    }
  }

  /** A line for each step, with how far it goes or how long the stop takes. */
  private void steps() {
    int number = 0;
    for (Step step : route.steps()) {
      double length = step.lengthM().orElse(0);
      String extent = length > 0 ? metres(length) : step.weight() > 0 ? weight(step.weight()) : "";
      lines.add(
          number == 0 ? "Steps" : "",
          ++number + ". " + step.text() + (extent.isEmpty() ? "" : " (" + extent + ")"));
    }
  }

  /** A line for each street, with each stop and waypoint in its place. */
  private void streets(List<PathStreet> streets, List<Leg> legs) {
    List<String> rows = new ArrayList<>();
    int next = 0;
    for (int leg = 0; leg < legs.size(); leg++) {
      for (; next < streets.size() && streets.get(next).leg() == leg; next++) {
        PathStreet street = streets.get(next);
        OptionalDouble length = street.lengthM();
        rows.add(
            street.name().orElse("(no name)")
                + ", "
                + (length.isPresent() ? metres(length.getAsDouble()) : weight(street.weight())));
      }
      legs.get(leg).stop().map(Stop::store).ifPresent(at -> rows.add("* " + at.label()));
      legs.get(leg).waypoint().ifPresent(via -> rows.add("* " + via.place()));
    }
    for (int row = 0; row < rows.size(); row++) {
      lines.add(row == 0 ? "Streets" : "", rows.get(row));
    }
  }

  /** Keeps both ends of a long path and its stops, and counts what lies between. */
  private static List<String> shortened(List<String> ids, List<Stop> visits) {
    if (ids.size() < 3 * IDS_AT_EACH_END) {
      return ids;
    }
    List<String> stops = visits.stream().map(visit -> visit.store().id()).toList();
    List<String> kept = new ArrayList<>();
    int last = -1;
    for (int i = 0; i < ids.size(); i++) {
      if (Math.min(i, ids.size() - 1 - i) < IDS_AT_EACH_END || stops.contains(ids.get(i))) {
        if (i > last + 1) {
          kept.add(i == last + 2 ? ids.get(i - 1) : "(" + (i - last - 1) + " more)");
        }
        kept.add(ids.get(i));
        last = i;
      }
    }
    return kept;
  }

  private void ranking() {
    lines.add("");
    int rank = 0;
    for (Stop stop : route.stops()) {
      String legs = " (" + weight(stop.distanceTo()) + " + " + weight(stop.distanceFrom()) + ")";
      String times = route.departure().map(leaving -> "; " + times(stop, leaving)).orElse("");
      lines.add(
          ++rank + ". " + store(stop.store()) + ": detour " + weight(stop.detour()) + legs + times);
    }
  }

  private static String store(Store store) {
    String kinds = String.join(", ", store.categories());
    boolean said = store.name().isEmpty() && store.label().startsWith(kinds.replace('_', ' '));
    boolean bare = store.name().isEmpty() && store.label().equals(store.id());
    String shown = bare ? store.id() : store.label() + " (" + store.id() + ")";
    return shown + (kinds.isEmpty() || said ? "" : ", " + kinds);
  }

  private String weight(double weight) {
    return switch (route.unit()) {
      case UNKNOWN -> Decimal.of(weight == Math.rint(weight) ? weight : significant(weight, 10));
      case HOPS -> Decimal.rounded(weight, 2) + (weight == 1 ? " hop" : " hops");
      case METRES -> metres(weight);
      case SECONDS -> duration(Math.round(weight));
    };
  }

  private static double significant(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
  }

  private static String metres(double metres) {
    return metres < 1000
        ? Decimal.rounded(metres, metres < 10 ? 1 : 0) + " m"
        : Decimal.rounded(metres / 1000, 2) + " km";
  }

  private static String duration(long seconds) {
    long minutes = seconds / SECONDS_PER_MINUTE;
    if (minutes >= 48 * 60) {
      return minutes / (24 * 60) + " d " + minutes / 60 % 24 + " h";
    }
    if (minutes >= 60) {
      return minutes / 60 + " h " + minutes % 60 + " min";
    }
    return (minutes > 0 ? minutes + " min " : "") + seconds % SECONDS_PER_MINUTE + " s";
  }

  private String length(OptionalDouble metres) {
    return metres.isPresent() && route.unit() != Unit.METRES
        ? ", " + metres(metres.getAsDouble())
        : "";
  }

  private String offRoad(double distance) {
    return route.coordinates() == Coordinates.GEOGRAPHIC
        ? metres(distance)
        : Decimal.of(significant(distance, 3));
  }
}
