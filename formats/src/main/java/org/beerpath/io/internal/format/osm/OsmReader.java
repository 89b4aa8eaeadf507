package org.beerpath.io.internal.format.osm;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.format.osm.Elements.Kind;
import org.beerpath.io.internal.format.osm.Elements.Member;
import org.beerpath.io.internal.format.osm.NodeRules.Obstacle;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.model.NetworkBuilder;

/**
 * Reads the roads and stores of an OpenStreetMap file.
 *
 * <p>The first pass keeps the ways and relations that matter, and so learns which nodes do; the
 * last reads those nodes. Memory thus follows the road network, and the file need not be sorted. A
 * pass in between fetches the ways of the multipolygons that matter, if there are any.
 */
public final class OsmReader {
  private static final String DEFAULT_STORES = "amenity=pub,bar,biergarten";
  private static final double U_TURN_SECONDS = 20;
  private static final int LONGEST_REMARK = 200;

  private final Source source;
  private final Profile profile;
  private final NetworkBuilder into;
  private final List<String> storeTags;
  private final AccessRules rules;
  private final Nodes nodes = new Nodes();
  private final Ways ways;
  private final CrossedAreas areas = new CrossedAreas();
  private final TaggedStores stores;
  private final TurnRestrictions restrictions;

  /** The roads and their nodes whose access or direction depends on the hour or the like. */
  private long conditions;

  /** What to say of a download that ended in an error; else empty. */
  private String failure = "";

  private OsmReader(Source source, Profile profile, List<String> storeTags, NetworkBuilder into)
      throws InputException {
    this.source = source;
    this.profile = profile;
    this.into = into;
    this.storeTags = storeTags;
    ways = new Ways(nodes, profile == Profile.CAR);
    rules = new AccessRules(profile);
    stores = new TaggedStores(storeTags, source, nodes, into);
    restrictions = new TurnRestrictions(rules.modes());
  }

  /**
   * Fills an empty network.
   *
   * @param storeTags those of the options' stores that are tags, not files
   */
  public static void read(
      Source source, ReadOptions options, List<String> storeTags, NetworkBuilder into)
      throws IOException {
    if (!source.isRepeatable()) {
      throw source.error(
          "OpenStreetMap is read in several passes, so it must be a file, not a pipe");
    }
    Profile profile = options.profile().orElse(Profile.FOOT);
    List<String> tags = options.stores().isEmpty() ? List.of(DEFAULT_STORES) : storeTags;
    OsmReader reader = new OsmReader(source, profile, tags, into);
    OsmFormat format = OsmFormat.of(source);
    into.format("OpenStreetMap " + format + ", " + reader.profileName());
    into.coordinates(Coordinates.GEOGRAPHIC);
    into.unit(Unit.SECONDS);
    into.measured();
    Elements elements = format.elements(source);
    reader.readWaysAndRelations(elements);
    reader.readMultipolygons(elements);
    reader.readNodes(elements);
    reader.addRoads();
    reader.addStores();
  }

  private String profileName() {
    return profile.name().toLowerCase(Locale.ROOT);
  }

  private void readWaysAndRelations(Elements elements) throws IOException {
    WayRules wayRules = new WayRules(profile);
    elements.visit(
        EnumSet.of(Kind.WAY, Kind.RELATION),
        new Elements.Visitor() {
          @Override
          public void way(long id, long[] refs, Map<String, String> tags) {
            Passage passage = wayRules.passage(tags);
            boolean road =
                passage == null ? tags.containsKey("highway") : ways.add(id, refs, passage);
            if (road && rules.hasCondition(tags)) {
              conditions++;
            }
            stores.way(id, refs, tags);
          }

          @Override
          public void relation(long id, List<Member> members, Map<String, String> tags) {
            if (profile != Profile.FOOT) {
              restrictions.add(id, members, tags);
            }
            if ("multipolygon".equals(tags.get("type"))) {
              long[] outer = outerWays(members);
              Passage passage = wayRules.passage(tags);
              if (passage != null && passage.role() == Passage.Role.AREA) {
                areas.add(id, outer, passage);
              }
              stores.multipolygon(id, outer, tags);
            }
          }

          @Override
          public void center(Kind kind, long id, double lon, double lat) {
            stores.center(kind, id, lon, lat);
          }

          @Override
          public void outline(long way, double[] lonLat) {
            stores.outline(way, lonLat);
          }

          @Override
          public void remark(String text) {
            if (text.toLowerCase(Locale.ROOT).contains("error")) {
              failure = "is incomplete, as its download ended in an error: " + quote(text);
            }
          }
        });
  }

  private static long[] outerWays(List<Member> members) {
    return members.stream()
        .filter(member -> member.kind() == Kind.WAY && !member.role().equals("inner"))
        .mapToLong(Member::id)
        .toArray();
  }

  private void readMultipolygons(Elements elements) throws IOException {
    if (stores.lacksOutlines() || !areas.isEmpty()) {
      elements.visit(
          EnumSet.of(Kind.WAY),
          new Elements.Visitor() {
            @Override
            public void way(long id, long[] refs, Map<String, String> tags) {
              stores.outline(id, refs);
              areas.offer(id, refs);
            }
          });
      areas.addTo(ways);
    }
  }

  private static String quote(String remark) {
    String line = remark.strip().replaceAll("[\\s\\p{Cc}]+", " ");
    return line.length() > LONGEST_REMARK ? line.substring(0, LONGEST_REMARK) + "..." : line;
  }

  private void readNodes(Elements elements) throws IOException {
    NodeRules nodeRules = new NodeRules(profile, rules);
    elements.visit(
        EnumSet.of(Kind.NODE),
        new Elements.Visitor() {
          @Override
          public void node(long id, double lon, double lat, Map<String, String> tags) {
            int node = nodes.find(id);
            if (node >= 0) {
              nodes.place(node, lon, lat);
              Obstacle obstacle = tags.isEmpty() ? null : nodeRules.obstacle(tags);
              if (obstacle != null) {
                nodes.obstruct(node, obstacle);
              }
              conditions += rules.hasCondition(tags) ? 1 : 0;
            }
            if (!tags.isEmpty()) {
              stores.node(id, lon, lat, tags);
            }
          }
        });
  }

  private void addRoads() throws InputException {
    RoadSegments roads = ways.cut();
    Premises.enclose(roads, ways.privateGates());
    long missing = ways.missingNodes();
    if (roads.arcCount() == 0) {
      String lack =
          missing > 0 || ways.withoutNodes() > 0
              ? "has roads but not their nodes; export the nodes too"
              : "has no roads for the " + profileName() + " profile";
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
    countRestrictions();
  }

  private void countRestrictions() {
    if (profile != Profile.FOOT) {
      into.count("turn_restrictions_applied", restrictions.applied());
      into.count("turn_restrictions_not_applied", restrictions.notApplied());
    }
    into.count("conditional_restrictions_not_applied", conditions + restrictions.conditional());
    if (restrictions.notApplied() > 0) {
      source.note("turn restrictions not applied: " + restrictions.reasons());
    }
  }

  private void addStores() throws InputException {
    int lost = stores.addAreas();
    stores.checkCosts();
    if (lost > 0) {
      into.count("stores_without_nodes", lost);
      into.stores()
          .note(
              source.name()
                  + ": stores were left out because the file has none of their nodes: "
                  + lost);
    }
    if (into.stores().size() == 0 && !storeTags.isEmpty()) {
      into.stores().note(source.name() + ": nothing is tagged " + String.join(" or ", storeTags));
    }
  }
}
