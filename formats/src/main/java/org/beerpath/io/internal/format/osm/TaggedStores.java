package org.beerpath.io.internal.format.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Cells;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.StoreMapper;
import org.beerpath.io.internal.format.osm.Elements.Kind;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.StoreRow;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.jspecify.annotations.Nullable;

/** The nodes, closed ways and multipolygons that have any of some tags. */
final class TaggedStores {
  private record Filter(String key, List<String> values) {}

  /** A store whose place is that of some ways, which are known by their ids. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Area(String element, Map<String, String> tags, long[] ways) {}

  /** At 5 km/h, whatever the profile: nobody drives from the road to the door. */
  private static final double WALKING_SECONDS_A_METRE = 0.72;

  /** The name under which the element's own id and its matching tags stand among its tags. */
  private static final String OWN = "\uffff";

  private final List<Filter> filters = new ArrayList<>();
  private final List<Area> areas = new ArrayList<>();
  private final Map<String, double[]> centers = new HashMap<>();

  /** The keys that the mapper takes for columns. */
  private final List<String> keys = new ArrayList<>();

  /** By role, the key that the user named for it, until some store has that key. */
  private final Map<String, String> unseen = new TreeMap<>();

  private final Entrances entrances = new Entrances();
  private final List<String> wanted;
  private final Source source;
  private final Outlines outlines;
  private final NetworkBuilder into;
  private final StoreMapper mapper;

  /** Each wanted tag is KEY=V1,V2 or KEY=*. */
  TaggedStores(List<String> wanted, Source source, Outlines outlines, NetworkBuilder into)
      throws InputException {
    this.wanted = wanted;
    this.source = source;
    this.outlines = outlines;
    this.into = into;
    into.stores().offRoad(WALKING_SECONDS_A_METRE);
    mapper = new StoreMapper(source, into.stores().stopCost());
    use(Field.ID, chosen("id"), OWN);
    String name = chosen("name");
    use(Field.NAME, name == null ? "name" : name, name == null ? "brand" : null);
    use(Field.CATEGORY, chosen("category"), OWN);
    use(Field.HOURS, Objects.requireNonNullElse(chosen("opening_hours"), "opening_hours"));
    use(Field.WEIGHT, into.stores().stopCost().column());
    for (String tag : wanted) {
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

  /** Returns the key that the user named for a role, or null. */
  private @Nullable String chosen(String role) {
    String key = source.options().columns().get("stores." + role);
    if (key != null && !wanted.isEmpty()) {
      unseen.put(role, key);
      into.stores().fact("stores." + role, key);
    }
    return key;
  }

  private void use(Field role, @Nullable String... bestFirst) {
    for (String key : bestFirst) {
      if (key != null) {
        mapper.use(role, List.of(keys.size()));
        keys.add(key);
      }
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

  private void add(String element, Map<String, String> tags, double[] point, int[] outline)
      throws InputException {
    String costKey = into.stores().stopCost().column();
    Map<String, String> values = new HashMap<>(Map.of(OWN, element));
    Map<String, List<String>> lists = new HashMap<>(Map.of(OWN, categories(tags)));
    for (String key : keys) {
      String value = tags.getOrDefault(key, "");
      if (!value.isBlank()) {
        values.put(key, key.equals(costKey) ? value.strip() : value);
        lists.put(key, TagRules.split(value));
      }
    }
    unseen.values().removeIf(values::containsKey);
    StoreRow store =
        mapper
            .read(new Cells.Named(keys, values, lists, 0), StoreRow.Axes.DEGREES, List.of(point))
            .get(0);
    into.stores()
        .open(
            store
                .atPoint()
                .withAttributes(StoreTags.attributes(tags))
                .withApproach(entrances.approach(StreetTags.levelOfStore(tags), outline)));
  }

  /** Takes a node with tags, and its number in {@link Nodes} or -1. */
  void node(long id, int number, double lon, double lat, Map<String, String> tags)
      throws InputException {
    if (!categories(tags).isEmpty()) {
      add(id(Kind.NODE, id), tags, new double[] {lon, lat}, new int[0]);
    }
    if (number >= 0 && tags.containsKey("entrance")) {
      entrances.add(number, lon, lat, tags);
    }
  }

  /** Takes a way, or a multipolygon with its outer ways, and returns whether it is a store. */
  boolean area(Kind kind, long id, Map<String, String> tags, long... ways) {
    if (categories(tags).isEmpty()) {
      return false;
    }
    areas.add(new Area(id(kind, id), Map.copyOf(tags), ways));
    Arrays.stream(ways).forEach(outlines::want);
    return true;
  }

  /** Takes the middle of a way or relation, as Overpass gives it with {@code out center}. */
  void center(Kind kind, long id, double lon, double lat) {
    centers.put(id(kind, id), new double[] {lon, lat});
  }

  /** Adds the areas, once nodes are placed, and notes what was not found. */
  void finish() throws InputException {
    int lost = 0;
    for (Area area : areas) {
      double[] center = centers.get(area.element());
      double[] point =
          center == null || outlines.areWhole(area.ways()) ? outlines.point(area.ways()) : center;
      if (point == null) {
        lost++;
      } else {
        add(area.element(), area.tags(), point, outlines.nodes(area.ways()));
      }
    }
    Consumer<String> notes = into.stores()::note;
    mapper.finish(List.of(), notes);
    for (Map.Entry<String, String> role : unseen.entrySet()) {
      notes.accept(
          "the option `column stores.%s` names the tag %s, which no store has"
              .formatted(role.getKey(), Texts.quote(role.getValue())));
    }
    if (lost > 0) {
      into.count("stores_without_nodes", lost);
      notes.accept(
          source.name()
              + ": stores were left out because the file has none of their nodes: "
              + lost);
    }
    if (into.stores().size() == 0 && !wanted.isEmpty()) {
      notes.accept(source.name() + ": nothing is tagged " + String.join(" or ", wanted));
    }
  }
}
