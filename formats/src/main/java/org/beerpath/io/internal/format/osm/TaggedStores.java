package org.beerpath.io.internal.format.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.osm.Elements.Kind;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.StopCosts;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.Approach;
import org.beerpath.io.internal.model.Level;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.beerpath.io.internal.model.StoreRecord;
import org.jspecify.annotations.Nullable;

/** The nodes, closed ways and multipolygons that have any of some tags. */
final class TaggedStores {
  private record Filter(String key, List<String> values) {}

  /** What a store's tags say. */
  private record Details(
      String element,
      String id,
      @Nullable String name,
      List<String> categories,
      String cost,
      @Nullable String hours,
      Level level) {}

  /** A store whose place is that of some ways, which are known by their ids. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Area(Details details, long[] ways) {}

  /** At 5 km/h, whatever the profile: nobody drives from the road to the door. */
  private static final double WALKING_SECONDS_A_METRE = 0.72;

  private final List<Filter> filters = new ArrayList<>();
  private final List<Area> areas = new ArrayList<>();
  private final Map<String, double[]> centers = new HashMap<>();

  /** By role: the tag that the user named for it. */
  private final Map<String, String> keys = new HashMap<>();

  private final Set<String> unseenRoles = new TreeSet<>();
  private final Entrances entrances = new Entrances();
  private final Outlines outlines;
  private final Nodes nodes;
  private final NetworkBuilder into;
  private final StopCosts costs;
  private @Nullable InputException badCost;

  /** Each tag is KEY=V1,V2 or KEY=*. */
  TaggedStores(List<String> tags, Source source, Nodes nodes, NetworkBuilder into)
      throws InputException {
    this.nodes = nodes;
    this.into = into;
    outlines = new Outlines(nodes);
    into.stores().offRoad(WALKING_SECONDS_A_METRE);
    costs = new StopCosts(into.stores().stopCost(), source);
    for (String role : List.of("id", "name", "category", "opening_hours")) {
      String key = source.options().columns().get("stores." + role);
      if (key != null && !tags.isEmpty()) {
        keys.put(role, key);
        unseenRoles.add(role);
        into.stores().fact("stores." + role, key);
      }
    }
    for (String tag : tags) {
      String[] halves = tag.split("=", -1);
      List<String> values = Arrays.stream(halves[1].split(",", -1)).map(String::strip).toList();
      if (halves.length > 2 || values.contains("")) {
        throw source.error(
            "the stores "
                + Texts.quote(tag)
                + " should be KEY=V1,V2 or KEY=*; repeat the option `stores` for another key");
      }
      filters.add(new Filter(halves[0].strip(), values));
    }
  }

  /** The values that match, with the key in place of a mere "yes"; none if this is no store. */
  private List<String> categories(Map<String, String> tags) {
    List<String> categories = new ArrayList<>();
    for (Filter filter : filters) {
      String values = tags.get(filter.key());
      for (String value : values == null ? List.<String>of() : TagRules.split(values)) {
        if (filter.values().contains(value)
            || (filter.values().contains("*") && !value.equals("no"))) {
          categories.add(value.equals("yes") ? filter.key() : value);
        }
      }
    }
    return categories;
  }

  private static String id(Kind kind, long id) {
    return kind.name().toLowerCase(Locale.ROOT) + "/" + id;
  }

  /** Null if the element is no store. */
  private @Nullable Details details(Kind kind, long id, Map<String, String> tags) {
    List<String> categories = categories(tags);
    if (categories.isEmpty()) {
      return null;
    }
    String category = chosen("category", tags);
    String costKey = costs.column();
    return new Details(
        id(kind, id),
        Objects.requireNonNullElse(chosen("id", tags), id(kind, id)),
        keys.containsKey("name")
            ? chosen("name", tags)
            : tags.getOrDefault("name", tags.get("brand")),
        category == null ? categories : TagRules.split(category),
        costKey == null ? "" : tags.getOrDefault(costKey, "").strip(),
        keys.containsKey("opening_hours")
            ? chosen("opening_hours", tags)
            : tags.get("opening_hours"),
        StreetTags.levelOfStore(tags));
  }

  /** The value of the tag that the user named for a role; null if either is absent. */
  private @Nullable String chosen(String role, Map<String, String> tags) {
    String key = keys.get(role);
    String value = key == null ? null : tags.get(key);
    if (value == null || value.isBlank()) {
      return null;
    }
    unseenRoles.remove(role);
    return value;
  }

  /** A visitor of elements cannot throw, so a cost that is none waits for {@link #checkCosts}. */
  private void add(Details store, double lon, double lat, Approach approach) {
    try {
      double cost = costs.read(store.cost(), Numbers.parse(store.cost()), store.id(), 0);
      into.stores()
          .open(
              StoreRecord.atPoint(store.id(), lon, lat)
                  .with(store.name(), store.categories(), cost)
                  .withHours(store.hours())
                  .withApproach(approach));
    } catch (InputException e) {
      badCost = badCost == null ? e : badCost;
    }
  }

  void checkCosts() throws InputException {
    if (badCost != null) {
      throw badCost;
    }
    costs.finish(List.of(), into.stores()::note);
    for (String role : unseenRoles) {
      into.stores()
          .note(
              "the option `column stores."
                  + role
                  + "` names the tag "
                  + Texts.quote(keys.getOrDefault(role, ""))
                  + ", which no store has");
    }
  }

  void node(long id, double lon, double lat, Map<String, String> tags) {
    Details store = details(Kind.NODE, id, tags);
    if (store != null) {
      add(store, lon, lat, new Approach(store.level(), List.of()));
    }
    if (tags.containsKey("entrance") && nodes.find(id) >= 0) {
      entrances.add(nodes.find(id), lon, lat, tags);
    }
  }

  void way(long id, long[] refs, Map<String, String> tags) {
    Details store = details(Kind.WAY, id, tags);
    if (store != null) {
      areas.add(new Area(store, new long[] {id}));
      outlines.want(id);
      outlines.offer(id, refs);
    }
  }

  void multipolygon(long id, long[] outerWays, Map<String, String> tags) {
    Details store = details(Kind.RELATION, id, tags);
    if (store != null) {
      areas.add(new Area(store, outerWays));
      Arrays.stream(outerWays).forEach(outlines::want);
    }
  }

  /** Returns whether multipolygons have ways that were not kept when they went by. */
  boolean lacksOutlines() {
    return outlines.lacksAny();
  }

  void outline(long way, long[] refs) {
    outlines.offer(way, refs);
  }

  /** Takes the line of a way, as Overpass gives it with {@code out geom}. */
  void outline(long way, double[] lonLat) {
    outlines.line(way, lonLat);
  }

  /** Takes the middle of a way or relation, as Overpass gives it with {@code out center}. */
  void center(Kind kind, long id, double lon, double lat) {
    centers.put(id(kind, id), new double[] {lon, lat});
  }

  /** Adds the areas, once nodes are placed, and returns how many have no place in the file. */
  int addAreas() {
    int lost = 0;
    for (Area area : areas) {
      Details store = area.details();
      double[] center = centers.get(store.element());
      double[] point =
          center == null || outlines.areWhole(area.ways()) ? outlines.point(area.ways()) : center;
      if (point == null) {
        lost++;
      } else {
        Approach approach = entrances.approach(store.level(), outlines.nodes(area.ways()));
        add(store, point[0], point[1], approach);
      }
    }
    return lost;
  }
}
