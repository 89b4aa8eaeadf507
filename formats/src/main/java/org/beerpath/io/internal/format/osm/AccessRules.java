package org.beerpath.io.internal.format.osm;

import static org.beerpath.io.internal.format.osm.TagRules.TAGS;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beerpath.io.input.Profile;
import org.beerpath.io.internal.format.text.Direction;
import org.jspecify.annotations.Nullable;

/** What the tags of access, direction and size, of a way or a node, mean for one profile. */
final class AccessRules {
  private static final Set<String> TRADES = TAGS.set("trades");
  private static final List<String> CYCLEWAYS = TAGS.words("cycleways");
  private static final Map<String, Direction> ONEWAY = TAGS.meanings("oneway", Direction.values());
  private static final Predicate<Map<String, String>> IS_ROUNDABOUT = TagRules.anyOf("roundabout");
  private static final Predicate<Map<String, String>> BINDS_WALKERS =
      TagRules.anyOf("oneway_on_foot");
  private static final Map<String, Direction> CONVEYING =
      TAGS.pairs("conveying", Direction::valueOf);

  private final Profile profile;
  private final List<String> modes;
  private final List<String> onewayKeys;
  private final Map<String, Permission> meanings = TAGS.meanings("access", Permission.values());
  private final List<Map.Entry<String, Double>> sizes;
  private final Set<String> conditionalKeys;

  AccessRules(Profile profile) {
    this.profile = profile;
    modes = TAGS.words("modes." + profile);
    onewayKeys = modes.stream().map(mode -> "oneway:" + mode).toList();
    modes.forEach(mode -> meanings.put(mode, Permission.OPEN));
    sizes = List.copyOf(TAGS.pairs("size." + profile, Double::valueOf).entrySet());
    Stream<String> general =
        profile == Profile.FOOT ? Stream.of("access") : Stream.of("access", "oneway");
    conditionalKeys =
        Stream.concat(general, Stream.concat(modes.stream(), onewayKeys.stream()))
            .flatMap(key -> Stream.of(key, key + ":forward", key + ":backward"))
            .map(key -> key + ":conditional")
            .collect(Collectors.toSet());
  }

  /** Returns the access keys below "access" that apply to the profile, the most specific first. */
  List<String> modes() {
    return modes;
  }

  /** Returns the most that any of some values allows, or null if none is known. */
  @Nullable Permission meaning(@Nullable String values) {
    Permission most = null;
    for (String value : values == null ? List.<String>of() : TagRules.split(values)) {
      Permission access = meanings.get(value);
      if (access != null) {
        most = most == null ? access : most.max(access);
      }
    }
    return most;
  }

  /** Returns what a value of the plain access key allows. */
  Permission general(@Nullable String value) {
    if (value == null
        || (profile == Profile.FOOT && TagRules.split(value).stream().anyMatch(TRADES::contains))) {
      return Permission.OPEN;
    }
    return Objects.requireNonNullElse(meaning(value), Permission.OPEN);
  }

  /** Returns whether some access or one-way tag holds only at times, or on another condition. */
  boolean hasCondition(Map<String, String> tags) {
    for (String key : tags.keySet()) {
      if (conditionalKeys.contains(key)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether an ordinary car or bicycle is within the limits of height, width and so on. */
  boolean fits(Map<String, String> tags) {
    for (Map.Entry<String, Double> size : sizes) {
      String key = size.getKey();
      String limit = tags.getOrDefault(key, key.equals("width") ? tags.get("est_width") : null);
      if (limit != null
          && (key.equals("maxweight") ? Quantities.tonnes(limit) : Quantities.metres(limit))
              < size.getValue()) {
        return false;
      }
    }
    return true;
  }

  /** Returns the directions in which the profile may walk, ride or drive along a way. */
  Direction direction(Map<String, String> tags) {
    for (String key : onewayKeys) {
      Direction own = ONEWAY.get(tags.getOrDefault(key, ""));
      if (own != null) {
        return own;
      }
    }
    Direction conveyed = CONVEYING.get(tags.get("conveying"));
    if (conveyed != null) {
      return conveyed;
    }
    Direction general =
        profile == Profile.FOOT && !BINDS_WALKERS.test(tags) ? Direction.BOTH : oneway(tags);
    return general != Direction.BOTH && profile == Profile.BIKE && hasContraflow(tags, general)
        ? Direction.BOTH
        : general;
  }

  /** Roundabouts and motorways are one-way unless a tag says otherwise. */
  private static Direction oneway(Map<String, String> tags) {
    boolean implied =
        IS_ROUNDABOUT.test(tags) || tags.getOrDefault("highway", "").startsWith("motorway");
    return ONEWAY.getOrDefault(
        tags.getOrDefault("oneway", ""), implied ? Direction.FORWARD : Direction.BOTH);
  }

  private boolean hasContraflow(Map<String, String> tags, Direction traffic) {
    boolean reversed = traffic == Direction.BACKWARD;
    String against = reversed ? "yes" : "-1";
    for (String key : CYCLEWAYS) {
      String oneway = tags.getOrDefault(key + ":oneway", "");
      if (tags.getOrDefault(key, "").startsWith("opposite")
          || oneway.equals(against)
          || oneway.equals("no")) {
        return true;
      }
    }
    return meaning(tags.get(reversed ? "bicycle:forward" : "bicycle:backward")) == Permission.OPEN;
  }
}
