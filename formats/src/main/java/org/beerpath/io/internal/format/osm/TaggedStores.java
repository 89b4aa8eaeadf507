package org.beerpath.io.internal.format.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.Profile;
import org.beerpath.io.internal.format.columns.Cells;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.StoreMapper;
import org.beerpath.io.internal.format.osm.Elements.Kind;
import org.beerpath.io.internal.format.osm.StoreAccess.Verdict;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.StoreRow;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.StoreEditor;
import org.jspecify.annotations.Nullable;

/** The nodes, closed ways and multipolygons that have any of some tags. */
final class TaggedStores {
  private record Filter(String key, List<String> values) {}

  /** A store whose place is that of some ways, which are known by their ids. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Area(String element, Map<String, String> tags, long[] ways) {}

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
  private final StoreEditor into;
  private final StoreMapper mapper;
  private final Profile profile;
  private final StoreAccess access;

  /** The ids of the stores that were left out, by the reason. */
  private final Map<Verdict, Set<String>> unusable = new EnumMap<>(Verdict.class);

  private boolean anyTagged;

  /** Each wanted tag is KEY=V1,V2 or KEY=*. */
  TaggedStores(
      List<String> wanted, Source source, Outlines outlines, Profile profile, StoreEditor into)
      throws InputException {
    this.wanted = wanted;
    this.source = source;
    this.outlines = outlines;
    this.into = into;
    this.profile = profile;
    access = new StoreAccess(profile);
    mapper = new StoreMapper(source, into.stopCost());
    use(Field.ID, chosen("id"), OWN);
    String name = chosen("name");
    use(Field.NAME, name == null ? "name" : name, name == null ? "brand" : null);
    use(Field.CATEGORY, chosen("category"), OWN);
    use(Field.HOURS, Objects.requireNonNullElse(chosen("opening_hours"), "opening_hours"));
    use(Field.WEIGHT, into.stopCost().column());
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
      into.fact("stores." + role, key);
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

  /** Whether an element is a store, and one that the profile may use unless any will do. */
  private boolean takes(Kind kind, long id, Map<String, String> tags) {
    if (categories(tags).isEmpty()) {
      return false;
    }
    anyTagged = true;
    Verdict verdict = source.options().anyAccess() ? Verdict.USABLE : access.of(tags);
    if (verdict != Verdict.USABLE) {
      unusable.computeIfAbsent(verdict, first -> new LinkedHashSet<>()).add(id(kind, id));
    }
    return verdict == Verdict.USABLE;
  }

  private static String id(Kind kind, long id) {
    return kind.name().toLowerCase(Locale.ROOT) + "/" + id;
  }

  private void add(String element, Map<String, String> tags, double[] point, int[] outline)
      throws InputException {
    String costKey = into.stopCost().column();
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
    into.open(
        store
            .atPoint()
            .withAttributes(StoreTags.attributes(tags))
            .withApproach(entrances.approach(StreetTags.levelOfStore(tags), outline)));
  }

  /** Takes a node with tags, and its number in {@link Nodes} or -1. */
  void node(long id, int number, double lon, double lat, Map<String, String> tags)
      throws InputException {
    if (takes(Kind.NODE, id, tags)) {
      add(id(Kind.NODE, id), tags, new double[] {lon, lat}, new int[0]);
    }
    if (number >= 0 && tags.containsKey("entrance")) {
      entrances.add(number, lon, lat, tags);
    }
  }

  /** Takes a way, or a multipolygon with its outer ways, and returns whether it is a store. */
  boolean area(Kind kind, long id, Map<String, String> tags, long... ways) {
    if (!takes(kind, id, tags)) {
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

  /** Adds the areas, once nodes are placed, and notes what was not found or was left out. */
  void finish(ObjLongConsumer<String> counts) throws InputException {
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
    Consumer<String> notes = into::note;
    mapper.finish(List.of(), notes);
    for (Map.Entry<String, String> role : unseen.entrySet()) {
      notes.accept(
          "the option `column stores.%s` names the tag %s, which no store has"
              .formatted(role.getKey(), Texts.quote(role.getValue())));
    }
    if (lost > 0) {
      counts.accept("stores_without_nodes", lost);
      notes.accept(
          source.name()
              + ": stores were left out because the file has none of their nodes: "
              + lost);
    }
    noteUnusable(counts);
    if (!anyTagged && !wanted.isEmpty()) {
      notes.accept(source.name() + ": nothing is tagged " + String.join(" or ", wanted));
    }
  }

  private void noteUnusable(ObjLongConsumer<String> counts) {
    List<String> reasons = new ArrayList<>();
    unusable.forEach(
        (verdict, ids) -> {
          String reason = verdict.name().toLowerCase(Locale.ROOT);
          counts.accept("stores_" + reason, ids.size());
          String first = ids.iterator().next() + (ids.size() > 1 ? " and others" : "");
          reasons.add(ids.size() + " " + reason.replace('_', ' ') + " (" + first + ")");
        });
    if (!reasons.isEmpty()) {
      into.note(
          "%s: stores that the %s profile may not use were left out: %s; the option `any-access` keeps them"
              .formatted(
                  source.name(),
                  profile.name().toLowerCase(Locale.ROOT),
                  String.join(", ", reasons)));
    }
  }
}
