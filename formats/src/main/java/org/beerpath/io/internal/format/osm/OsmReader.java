package org.beerpath.io.internal.format.osm;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.format.osm.Elements.Kind;
import org.beerpath.io.internal.format.osm.Elements.Member;
import org.beerpath.io.internal.format.osm.NodeRules.Obstacle;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.model.Gate;
import org.beerpath.io.internal.model.Heap;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.beerpath.io.internal.model.TimeRule;
import org.jspecify.annotations.Nullable;

/**
 * Reads the roads and stores of an OpenStreetMap file.
 *
 * <p>The first pass keeps the ways and relations that matter, and so learns which nodes do; the
 * last reads those nodes. Memory thus follows the road network, and the file need not be sorted. A
 * pass in between fetches the ways of the multipolygons and ferries that matter, if there are any.
 */
public final class OsmReader {
  /** How a file writes its elements. */
  public enum Syntax {
    XML,
    PBF,
    JSON
  }

  static final String DEFAULT_STORES = "amenity=pub,bar,biergarten";

  /** At 5 km/h, whatever the profile: nobody drives from the road to the door. */
  private static final double WALKING_SECONDS_A_METRE = 0.72;

  private static final double U_TURN_SECONDS = 20;
  private static final int LONGEST_REMARK = 200;

  // What a road and each of its nodes add to the heap, up to the finished index.
  private static final Heap A_WAY = new Heap(150, 450);
  private static final Heap A_NODE = new Heap(40, 90);

  private final Source source;
  private final Profile profile;
  private final String profileName;
  private final NetworkBuilder into;

  private final AccessRules rules;
  private final WayRules wayRules;
  private final NodeRules nodeRules;
  private final Nodes nodes = new Nodes();
  private final Ways ways;
  private final CrossedAreas areas = new CrossedAreas();
  private final Outlines outlines = new Outlines(nodes);
  private final TaggedStores stores;
  private final Landmarks landmarks;
  private final Ferries ferries;
  private final TimeTags times;
  private final TurnRestrictions restrictions;

  /** The roads and their nodes whose access or direction depends on the hour or the like. */
  private long conditions;

  private Heap heap = new Heap(0, 0);
  private boolean tooLarge;

  /** What to say of a download that ended in an error; else empty. */
  private String failure = "";

  private OsmReader(Source source, Profile profile, List<String> storeTags, NetworkBuilder into)
      throws InputException {
    this.source = source;
    this.profile = profile;
    profileName = profile.name().toLowerCase(Locale.ROOT);
    this.into = into;

    ways = new Ways(nodes, profile == Profile.CAR);
    rules = new AccessRules(profile);
    wayRules = new WayRules(profile);
    nodeRules = new NodeRules(profile, rules);
    stores = new TaggedStores(storeTags, source, outlines, profile, into.stores());
    landmarks = new Landmarks(nodes, into);
    ferries = new Ferries(nodes, wayRules, rules.modes());
    times = new TimeTags(profile, rules);
    restrictions = new TurnRestrictions(rules.modes());
  }

  /**
   * Fills an empty network.
   *
   * @param storeTags those of the options' stores that are tags, not files
   */
  public static void read(Source source, Syntax syntax, List<String> storeTags, NetworkBuilder into)
      throws IOException {
    Elements elements = elements(source, syntax);
    Profile profile = source.options().profile().orElse(Profile.FOOT);
    List<String> tags = source.options().stores().isEmpty() ? List.of(DEFAULT_STORES) : storeTags;
    OsmReader reader = new OsmReader(source, profile, tags, into);

    into.format("OpenStreetMap " + syntax + ", " + reader.profileName);
    into.coordinates(Coordinates.GEOGRAPHIC);
    into.unit(Unit.SECONDS);
    into.measured();
    into.stores().offRoad(WALKING_SECONDS_A_METRE);
    source.stage("Reading ways");
    elements.visit(EnumSet.of(Kind.WAY, Kind.RELATION), reader.new Collector());
    if (reader.tooLarge) {
      throw source.error(reader.heap.advice());
    }
    reader.readMultipolygons(elements);
    source.stage("Reading nodes");
    elements.visit(EnumSet.of(Kind.NODE), reader.new Collector());
    source.stage("Joining roads");
    reader.landmarks.finish();
    reader.addRoads();
    reader.stores.finish(into::count);
  }

  static Elements elements(Source source, Syntax syntax) throws InputException {
    if (!source.isRepeatable()) {
      throw source.error(
          "OpenStreetMap is read in several passes, so it must be a file, not a pipe");
    }
    return switch (syntax) {
      case XML -> new XmlElements(source);
      case PBF -> new PbfElements(source);
      case JSON -> new JsonElements(source);
    };
  }

  /** Keeps what matters of each element, in the first pass and in the last. */
  private final class Collector implements Elements.Visitor {
    @Override
    public void node(long id, double lon, double lat, Map<String, String> tags)
        throws InputException {
      int node = nodes.find(id);
      if (node >= 0) {
        nodes.place(node, lon, lat);
        Obstacle obstacle = tags.isEmpty() ? null : nodeRules.obstacle(tags);
        if (obstacle != null) {
          nodes.obstruct(node, obstacle);
        }
        conditions += rules.hasCondition(tags) ? 1 : 0;
        if (!tags.isEmpty() && !NodeRules.isCrossing(tags)) {
          List<TimeRule> shut = times.ofNode(tags, nodes.access(node));
          if (!shut.isEmpty()) {
            into.gate(lon, lat, new Gate(StreetTags.name(tags), shut));
          }
        }
      }
      if (!tags.isEmpty()) {
        stores.node(id, node, lon, lat, tags);
        landmarks.node(lon, lat, tags);
      }
    }

    @Override
    public void way(long id, long[] refs, Map<String, String> tags) {
      keep(id, refs, tags, wayRules.passage(tags));
    }

    /** The rules take most of this pass's time, and depend on the tags alone. */
    @Override
    public void ways(List<Elements.Way> all) {
      @Nullable Passage[] passages = new Passage[all.size()];
      Arrays.parallelSetAll(passages, i -> wayRules.passage(all.get(i).tags()));
      for (int i = 0; i < passages.length; i++) {
        keep(all.get(i).id(), all.get(i).nodes(), all.get(i).tags(), passages[i]);
      }
    }

    private void keep(long id, long[] refs, Map<String, String> tags, @Nullable Passage passage) {
      if (passage != null) {
        heap =
            new Heap(
                heap.least() + A_WAY.least() + refs.length * A_NODE.least(),
                heap.enough() + A_WAY.enough() + refs.length * A_NODE.enough());
        tooLarge = tooLarge || heap.isTooSmall();
      }
      if (tooLarge) {
        return; // the rest is only counted, so that the refusal can name the size that would do
      }
      boolean road = passage != null || tags.containsKey("highway");
      if (WayRules.isFerry(tags)) {
        ferries.way(id, refs, tags);
      } else if (passage != null) {
        road = ways.add(id, refs, passage);
      }
      if (road && rules.hasCondition(tags)) {
        conditions++;
      }
      if (passage == null) {
        landmarks.way(refs, tags);
      }
      if (stores.area(Kind.WAY, id, tags, id)) {
        outlines.offer(id, refs);
      }
    }

    @Override
    public void relation(long id, List<Member> members, Map<String, String> tags) {
      if (tooLarge) {
        return;
      }
      if (profile != Profile.FOOT) {
        restrictions.add(id, members, tags);
      }
      if (WayRules.isFerry(tags)) {
        ferries.relation(id, members, tags);
      } else if ("multipolygon".equals(tags.get("type"))) {
        long[] outer = outerWays(members);
        Passage passage = wayRules.passage(tags);
        if (passage != null && passage.role() == Passage.Role.AREA) {
          areas.add(id, outer, passage);
        }
        stores.area(Kind.RELATION, id, tags, outer);
      }
    }

    @Override
    public void center(Kind kind, long id, double lon, double lat) {
      stores.center(kind, id, lon, lat);
    }

    @Override
    public void outline(long way, double[] lonLat) {
      outlines.line(way, lonLat);
    }

    @Override
    public void remark(String text) {
      failure = failure.isEmpty() ? failure(text) : failure;
    }
  }

  static long[] outerWays(List<Member> members) {
    return members.stream()
        .filter(member -> member.kind() == Kind.WAY && !member.role().equals("inner"))
        .mapToLong(Member::id)
        .toArray();
  }

  private void readMultipolygons(Elements elements) throws IOException {
    if (outlines.lacksAny() || !areas.isEmpty() || ferries.lacksAny()) {
      source.stage("Reading areas");
      elements.visit(
          EnumSet.of(Kind.WAY),
          new Elements.Visitor() {
            @Override
            public void way(long id, long[] refs, Map<String, String> tags) {
              outlines.offer(id, refs);
              areas.offer(id, refs);
              ferries.offer(id, refs, tags);
            }
          });
      areas.addTo(ways);
    }
  }

  /** What to say of a server's remark, if it tells of an error; else empty. */
  static String failure(String remark) {
    return remark.toLowerCase(Locale.ROOT).contains("error")
        ? "is incomplete, as its download ended in an error: " + quote(remark)
        : "";
  }

  private static String quote(String remark) {
    String line = remark.strip().replaceAll("[\\s\\p{Cc}]+", " ");
    return line.length() > LONGEST_REMARK ? line.substring(0, LONGEST_REMARK) + "..." : line;
  }

  private void addRoads() throws InputException {
    ferries.addTo(ways);
    RoadGraph roads = ways.cut();
    FerryLanes.open(roads);
    Premises.enclose(roads, ways.privateGates());
    long missing = ways.missingNodes();
    if (roads.arcCount() == 0) {
      String lack =
          missing > 0 || ways.withoutNodes() > 0
              ? "has roads but not their nodes; export the nodes too"
              : "has no roads for the " + profileName + " profile";
      throw source.error(failure.isEmpty() ? lack : failure);
    }
    if (!failure.isEmpty()) {
      source.note("the file " + failure);
    }
    if (ways.withoutNodes() > 0) {
      source.note("roads that list no nodes were left out: " + ways.withoutNodes());
    }
    into.count("missing_nodes", missing);
    if (missing > 0) {
      source.note(
          "nodes of roads are missing (" + missing + "), and the roads are split at the gaps");
    }
    new Expansion(roads, restrictions, profile == Profile.CAR ? U_TURN_SECONDS : 0, into).write();
    if (profile != Profile.FOOT) {
      restrictions.report(into, source);
    }
    into.count("conditional_restrictions_not_applied", conditions);
  }
}
