package org.beerpath.server;

import java.util.ArrayList;
import java.util.List;
import org.beerpath.io.Request;

/**
 * A call of OSRM's API as the options of {@code /route}. Its profile gives visits, its inner
 * coordinates are waypoints, and it is direct unless something speaks of stores.
 *
 * @param order how visits and waypoints take turns
 */
record OsrmOptions(
    Query query,
    List<String> categories,
    List<String> visits,
    List<String> vias,
    List<String> order)
    implements Request.Options {
  /** With OSRM, {@code exclude} lists classes of road, so here it alone asks for no stop. */
  private static final List<String> OF_ANY_TRIP =
      List.of("steps", "depart", "holiday", "direct", "exclude");

  static OsrmOptions of(OsrmEndpoint call, List<String> vias) {
    Query query = call.query;
    List<String> visits = new ArrayList<>(call.address.visits());
    List<String> categories = query.all("category");
    if (visits.contains("")) {
      throw Refusal.osrm("InvalidUrl", "a category follows each plus sign of the profile");
    }
    boolean alone = visits.size() == 1 && !query.has("visit") && !query.has("any_order");
    visits.addAll(query.all("visit"));
    boolean byCategory = vias.isEmpty() || query.has("range");
    // A category may have an index of its own, but only a visit takes turns with waypoints.
    if (byCategory && alone && categories.isEmpty()) {
      categories = List.of(visits.remove(0));
    } else if (!byCategory && visits.isEmpty() && !categories.isEmpty()) {
      visits.add(String.join(",", categories));
      categories = List.of();
    }
    OsrmOptions options = new OsrmOptions(query, categories, visits, vias, List.of());
    if (!options.stops() && query.has("exclude")) {
      throw OsrmEndpoint.invalid(
          "exclude takes the ids of stores; classes of road are not supported");
    } else if (options.stops() && !byCategory && visits.isEmpty()) {
      throw OsrmEndpoint.invalid("with more than two coordinates, a stop needs a category");
    }
    return options;
  }

  boolean stops() {
    return !visits.isEmpty()
        || !categories.isEmpty()
        || query.all("direct").contains("false")
        || Request.OPTIONS.stream()
            .anyMatch(name -> query.has(name) && !OF_ANY_TRIP.contains(name));
  }

  /** These options once for each way to deal the visits, in their order, among the legs. */
  List<OsrmOptions> placements() {
    List<OsrmOptions> all = new ArrayList<>();
    deal(new ArrayList<>(), visits.size(), vias.size(), all);
    return all;
  }

  private void deal(List<String> turns, int visitsLeft, int viasLeft, List<OsrmOptions> all) {
    if (visitsLeft == 0 && viasLeft == 0) {
      all.add(new OsrmOptions(query, categories, visits, vias, List.copyOf(turns)));
      if (all.size() > Limits.PLACEMENTS) {
        throw Refusal.osrm("TooBig", "there are too many coordinates for so many stops");
      }
    }
    for (String turn : List.of("visit", "via")) {
      int visit = turn.equals("visit") ? 1 : 0;
      if ((visit == 1 ? visitsLeft : viasLeft) > 0) {
        turns.add(turn);
        deal(turns, visitsLeft - visit, viasLeft - 1 + visit, all);
        turns.remove(turns.size() - 1);
      }
    }
  }

  @Override
  public List<String> values(String option) {
    return switch (option) {
      case "visit" -> visits;
      case "via" -> vias;
      case "category" ->
          visits.isEmpty() && categories.isEmpty() ? query.values(option) : categories;
      case "direct" -> stops() || query.has(option) ? query.all(option) : List.of("true");
      default -> query.values(option);
    };
  }

  @Override
  public String spell(String option) {
    return option.equals("via") ? "a third coordinate" : query.spell(option);
  }

  @Override
  public boolean isOneName(String option, String value) {
    return query.isOneName(option, value);
  }
}
