package org.beerpath.io.internal.format.osm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beerpath.io.internal.format.osm.Elements.Kind;
import org.beerpath.io.internal.format.osm.Elements.Member;
import org.jspecify.annotations.Nullable;

/**
 * The ferries, whose tags may be on their ways, on route relations, or on both. A way takes from a
 * relation what it does not say itself. A relation's duration is shared among its ways by length,
 * so ferries become roads only once nodes are placed.
 */
final class Ferries {
  /** The roles of the ways that a boat follows; the others are its piers and platforms. */
  private static final Set<String> ROLES = TagRules.TAGS.set("route_roles");

  @SuppressWarnings("ArrayRecordComponent")
  private record Crossing(long[] refs, Nodes.Run run, Map<String, String> tags) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Line(long[] ways, Map<String, String> tags) {}

  private final Nodes nodes;
  private final WayRules rules;
  private final List<String> modes;
  private final Map<Long, Crossing> crossings = new LinkedHashMap<>();
  private final Map<Long, Line> lines = new LinkedHashMap<>();
  private final IdentityHashMap<Crossing, Double> lengths = new IdentityHashMap<>();

  /** The ways of relations that have not been seen yet. */
  private final Set<Long> lacking = new HashSet<>();

  Ferries(Nodes nodes, WayRules rules, List<String> modes) {
    this.nodes = nodes;
    this.rules = rules;
    this.modes = modes;
  }

  /** Keeps a way that is tagged as a ferry. */
  void way(long id, long[] refs, Map<String, String> tags) {
    crossings.putIfAbsent(id, new Crossing(refs, nodes.want(refs), Map.copyOf(tags)));
    lacking.remove(id);
  }

  void relation(long id, List<Member> members, Map<String, String> tags) {
    long[] ways =
        members.stream()
            .filter(member -> member.kind() == Kind.WAY)
            .filter(member -> member.role().isEmpty() || ROLES.contains(member.role()))
            .mapToLong(Member::id)
            .toArray();
    lines.put(id, new Line(ways, Map.copyOf(tags)));
    Arrays.stream(ways).filter(way -> !crossings.containsKey(way)).forEach(lacking::add);
  }

  boolean lacksAny() {
    return !lacking.isEmpty();
  }

  /** Keeps a way that a relation lacks, unless it is a road or a pier in its own right. */
  void offer(long id, long[] refs, Map<String, String> tags) {
    if (lacksAny() && lacking.remove(id) && WayRules.kind(tags).isEmpty()) {
      way(id, refs, tags);
    }
  }

  /**
   * Adds the ferries that the profile may take. Of several lines on one way, the slowest counts.
   */
  void addTo(Ways roads) {
    Map<Long, Passage> byLine = new HashMap<>();
    Set<Long> served = new HashSet<>();
    for (Line line : lines.values()) {
      double secondsPerMetre = Quantities.seconds(line.tags().get("duration")) / metres(line);
      for (long way : line.ways()) {
        Crossing crossing = crossings.get(way);
        Passage passage = crossing == null ? null : passage(crossing, line, secondsPerMetre);
        served.add(way);
        if (passage != null) {
          byLine.merge(
              way,
              passage,
              (a, b) -> Double.isNaN(a.seconds()) || b.seconds() > a.seconds() ? b : a);
        }
      }
    }
    crossings.forEach(
        (way, crossing) -> {
          Passage passage = served.contains(way) ? byLine.get(way) : rules.passage(crossing.tags());
          if (passage != null) {
            roads.add(way, crossing.refs(), passage);
          }
        });
  }

  private @Nullable Passage passage(Crossing crossing, Line line, double secondsPerMetre) {
    Map<String, String> tags = new HashMap<>(line.tags());
    tags.remove("oneway"); // a relation's direction is not that of its ways
    tags.remove("duration");
    if (modes.stream().anyMatch(crossing.tags()::containsKey)) {
      modes.forEach(tags::remove);
    }
    tags.putAll(crossing.tags());
    tags.put("route", "ferry");
    Passage passage = rules.passage(tags);
    double share = secondsPerMetre * metres(crossing);
    return passage != null && Double.isNaN(passage.seconds()) && share > 0 && Double.isFinite(share)
        ? passage.taking(share)
        : passage;
  }

  /** The length of a whole line, or NaN if the file lacks some of it. */
  private double metres(Line line) {
    double metres = 0;
    for (long way : line.ways()) {
      Crossing crossing = crossings.get(way);
      metres += lacking.contains(way) ? Double.NaN : crossing == null ? 0 : metres(crossing);
    }
    return metres;
  }

  private double metres(Crossing crossing) {
    return lengths.computeIfAbsent(crossing, this::measure);
  }

  private double measure(Crossing crossing) {
    return Arrays.stream(nodes.of(crossing.run())).allMatch(nodes::isPlaced)
        ? RoadGraph.length(nodes.line(nodes.of(crossing.run())))
        : Double.NaN;
  }
}
