package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beerpath.io.internal.format.osm.Elements.Kind;
import org.beerpath.io.internal.format.osm.Elements.Member;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.model.NetworkBuilder;

/** Collects the turn restrictions of a vehicle, and counts those that are not applied. */
final class TurnRestrictions {
  /** The keys with which conditions were given before there was restriction:conditional. */
  private static final List<String> TIMES = List.of("hour_on", "day_on", "time");

  private final List<String> modes;
  private final List<Restriction> restrictions = new ArrayList<>();
  private final LongSet ids = new LongOpenHashSet();
  private final Map<String, Integer> unread = new TreeMap<>();
  private final Map<String, Integer> unplaced = new TreeMap<>();
  private int conditional;

  TurnRestrictions(List<String> modes) {
    this.modes = modes;
  }

  /** Keeps a relation if it is a restriction for this vehicle. */
  void add(long id, List<Member> members, Map<String, String> tags) {
    String type = tags.getOrDefault("type", "");
    boolean ours =
        type.equals("restriction") || modes.stream().anyMatch(m -> type.equals("restriction:" + m));
    boolean excepted =
        TagRules.split(tags.getOrDefault("except", "")).stream().anyMatch(modes::contains);
    if (!ours || excepted || !ids.add(id)) {
      return;
    }
    String value = value(tags, "");
    boolean timed = !value.isEmpty() && TIMES.stream().anyMatch(tags::containsKey);
    boolean hasCondition = timed || !value(tags, ":conditional").isEmpty();
    conditional += hasCondition ? 1 : 0;
    if (timed || (hasCondition && value.isEmpty())) {
      unread.merge("conditional", 1, Integer::sum);
    } else if (value.matches("(no|only)_.*") && !value.endsWith("_on_red")) {
      Restriction restriction =
          new Restriction(
              value.startsWith("only"),
              value.endsWith("u_turn"),
              ids(members, Kind.WAY, "from"),
              ids(members, Kind.NODE, "via"),
              ids(members, Kind.WAY, "via"),
              ids(members, Kind.WAY, "to"));
      if (restriction.isComplete()) {
        restrictions.add(restriction);
      } else {
        unread.merge("incomplete", 1, Integer::sum);
      }
    }
  }

  private String value(Map<String, String> tags, String suffix) {
    return modes.stream()
        .map(mode -> tags.getOrDefault("restriction:" + mode + suffix, ""))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse(tags.getOrDefault("restriction" + suffix, ""));
  }

  private static Set<Long> ids(List<Member> members, Kind kind, String role) {
    return members.stream()
        .filter(member -> member.kind() == kind && member.role().equals(role))
        .map(Member::id)
        .collect(Collectors.toSet());
  }

  /** Returns the bans on the roads as they are now. The counts are those of the last call. */
  BannedTurns resolve(RoadGraph roads) {
    BannedTurns turns = new BannedTurns();
    unplaced.clear();
    if (!restrictions.isEmpty()) {
      RestrictionPaths paths = new RestrictionPaths(roads, restrictions, turns);
      for (Restriction restriction : restrictions) {
        paths.apply(restriction).ifPresent(reason -> unplaced.merge(reason, 1, Integer::sum));
      }
    }
    return turns;
  }

  /** Counts the restrictions, and notes why some are not applied, as in "2 conditional". */
  void report(NetworkBuilder into, Source source) {
    into.count("turn_restrictions_applied", restrictions.size() - sum(unplaced));
    into.count("turn_restrictions_not_applied", sum(unread) + sum(unplaced));
    into.count("conditional_restrictions_not_applied", conditional); // even if a part is applied
    String reasons =
        Stream.concat(unread.entrySet().stream(), unplaced.entrySet().stream())
            .map(entry -> entry.getValue() + " " + entry.getKey())
            .collect(Collectors.joining(", "));
    if (!reasons.isEmpty()) {
      source.note("turn restrictions not applied: " + reasons);
    }
  }

  private static int sum(Map<String, Integer> counts) {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }
}
