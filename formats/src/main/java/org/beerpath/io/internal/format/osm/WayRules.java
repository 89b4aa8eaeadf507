package org.beerpath.io.internal.format.osm;

import static org.beerpath.io.internal.format.osm.TagRules.TAGS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.beerpath.io.input.Profile;
import org.beerpath.io.internal.format.osm.Passage.Role;
import org.beerpath.io.internal.format.text.Direction;
import org.beerpath.io.internal.model.Street;
import org.jspecify.annotations.Nullable;

/** Turns the tags of a way into a passage for one profile, by the tables of {@link TagRules}. */
final class WayRules {
  /** The share of a speed limit that a car averages between signals. */
  static final double SHARE_OF_LIMIT = 0.9;

  private static final String FERRY = "ferry";
  private static final double FERRY_SPEED = 15;
  private static final double PUSHING_SPEED = 5;

  /** What stands in for the limit of a motorway that has none. */
  private static final double NO_LIMIT = 130;

  private static final Set<String> SLOW = TAGS.set("slow");
  private static final Set<String> STROLLS = TAGS.set("strolls");
  private static final Map<String, Role> ROLES = TAGS.meanings("role", Role.values());
  private static final Predicate<Map<String, String>> IS_FERRY = TagRules.anyOf("ferry");
  private static final Predicate<Map<String, String>> FOR_PASSENGERS =
      TagRules.anyOf("passenger_ferry");
  private static final Predicate<Map<String, String>> FOR_CARS = TagRules.anyOf("car_ferry");
  private static final List<String> ZONE_KEYS = TAGS.words("zone_keys");
  private static final Predicate<Map<String, String>> IS_PLATFORM = TagRules.anyOf("platform");
  private static final Predicate<Map<String, String>> OFF_GROUND = TagRules.anyOf("off_the_ground");

  /** A cell of the table of highways: km/h, and whether the class is open without further tags. */
  private record Highway(double speed, boolean open) {
    static Highway of(String cell) {
      return new Highway(Double.parseDouble(cell.replaceAll("[()]", "")), !cell.startsWith("("));
    }
  }

  /** One direction of a way. */
  private record Lane(Permission access, double speed, boolean pushed) {
    static final Lane CLOSED = new Lane(Permission.CLOSED, 0, false);
  }

  private final Profile profile;
  private final AccessRules rules;
  private final TimeTags times;

  private final Map<String, Highway> highways = new HashMap<>();
  private final Predicate<Map<String, String>> impassable;
  private final Predicate<Map<String, String>> unsuitable;

  /** The rules by which a bicycle is pushed; null for the other profiles. */
  private final @Nullable WayRules walker;

  WayRules(Profile profile) {
    this.profile = profile;
    rules = new AccessRules(profile);
    times = new TimeTags(profile, rules);

    Map<String, String> cells = TagRules.column("highways", profile);
    cells.values().removeIf("-"::equals);
    cells.forEach((kind, cell) -> highways.put(kind, Highway.of(cell)));
    impassable = TagRules.anyOf("impassable." + profile);
    unsuitable = TagRules.anyOf("unsuitable." + profile);
    walker = profile == Profile.BIKE ? new WayRules(Profile.FOOT) : null;
  }

  /** Returns the passage, or null if the way is no road for this profile. */
  @Nullable Passage passage(Map<String, String> tags) {
    String kind = kind(tags);
    if (kind.isEmpty()) {
      return null;
    }
    Lane forward = lane(tags, kind, true);
    Lane backward = lane(tags, kind, false);
    Permission access = forward.access().max(backward.access());
    boolean ferry = kind.equals(FERRY);
    if (access == Permission.CLOSED || (ferry && access == Permission.PRIVATE)) {
      return null;
    }
    // A road is private in both directions or in none.
    Permission least = access == Permission.PRIVATE ? Permission.CLOSED : Permission.PRIVATE;
    Street street = StreetTags.street(tags, access == Permission.PRIVATE);
    return new Passage(
        forward.access().exceeds(least) ? forward.speed() : 0,
        backward.access().exceeds(least) ? backward.speed() : 0,
        Direction.of(forward.pushed(), backward.pushed()),
        ferry ? Quantities.seconds(tags.get("duration")) : Double.NaN,
        ferry ? Permission.OPEN : access, // all on a ferry are customers
        ROLES.getOrDefault(kind, Role.STREET),
        ferry || is(tags, "tunnel", "yes"),
        street.with(times(forward).ofWay(tags, true, forward.access())),
        street.with(times(backward).ofWay(tags, false, backward.access())));
  }

  /** Whoever pushes a bicycle is a walker. */
  private TimeTags times(Lane lane) {
    return lane.pushed() && walker != null ? walker.times : times;
  }

  static boolean isFerry(Map<String, String> tags) {
    return IS_FERRY.test(tags);
  }

  /** Returns the way's row in the table of highways, or {@link #FERRY}, or nothing. */
  static String kind(Map<String, String> tags) {
    String highway = tags.get("highway");
    if (IS_FERRY.test(tags)) {
      return FERRY;
    } else if (highway != null) {
      return highway.equals(FERRY) ? "" : highway;
    } else if (is(tags, "man_made", "pier")) {
      return "pier";
    } else if (IS_PLATFORM.test(tags)) {
      return "platform";
    }
    boolean carPark =
        is(tags, "amenity", "parking") && !tags.containsKey("building") && !OFF_GROUND.test(tags);
    return carPark ? "parking" : "";
  }

  private Lane lane(Map<String, String> tags, String kind, boolean forward) {
    Highway highway = kind.equals(FERRY) ? ferry(tags) : highways.get(kind);
    if (highway == null || isImpassable(tags, kind)) {
      return Lane.CLOSED;
    }
    String side = forward ? ":forward" : ":backward";
    Direction direction = rules.direction(tags);
    boolean suitable = !isUnsuitable(tags, side);
    Permission access =
        (forward ? direction.goesForward() : direction.goesBackward())
            ? access(tags, side, highway.open() && suitable)
            : Permission.CLOSED;
    if (access != Permission.CLOSED) {
      return profile == Profile.BIKE && is(tags, "bicycle", "dismount")
          ? new Lane(access, Math.min(highway.speed(), PUSHING_SPEED), true)
          : new Lane(access, speed(tags, kind, side, highway), false);
    } else if (walker == null || !suitable || kind.equals(FERRY)) {
      return Lane.CLOSED;
    }
    Lane walk = walker.lane(tags, kind, forward);
    Permission pushing = rules.meaning(tags.get("bicycle:pushing"));
    return new Lane(
        walk.access().min(pushing == null ? access(tags, side, true) : pushing),
        Math.min(walk.speed(), highway.speed()),
        true);
  }

  /** A ferry that names walkers or cyclists, and no cars or larger vehicles, takes no cars. */
  private Highway ferry(Map<String, String> tags) {
    return new Highway(
        FERRY_SPEED, profile != Profile.CAR || !FOR_PASSENGERS.test(tags) || FOR_CARS.test(tags));
  }

  private boolean isImpassable(Map<String, String> tags, String kind) {
    return impassable.test(tags)
        || (profile == Profile.CAR && is(tags, "area", "yes") && ROLES.get(kind) != Role.AREA)
        || !rules.fits(tags);
  }

  /** Tags that close a road as its class would: a tag for the very mode still opens it. */
  private boolean isUnsuitable(Map<String, String> tags, String side) {
    return unsuitable.test(tags)
        || (profile == Profile.BIKE && !STROLLS.contains(tags.getOrDefault("sac_scale", "hiking")))
        || (profile == Profile.CAR && isForHighOccupancy(tags, side));
  }

  private static boolean isForHighOccupancy(Map<String, String> tags, String side) {
    String lanes = sided(tags, "hov:lanes", side);
    return lanes == null
        ? "designated".equals(sided(tags, "hov", side))
        : Stream.of(lanes.split("\\|", -1)).allMatch(lane -> lane.strip().equals("designated"));
  }

  /**
   * The most specific key wins. But vehicle, access and the value private only narrow what the
   * class allows.
   */
  private Permission access(Map<String, String> tags, String side, boolean open) {
    for (String mode : rules.modes()) {
      Permission access = rules.meaning(sided(tags, mode, side));
      if (access != null) {
        boolean opens = !mode.equals("vehicle") && access != Permission.PRIVATE;
        return open || opens ? access : Permission.CLOSED;
      }
    }
    return open ? rules.general(sided(tags, "access", side)) : Permission.CLOSED;
  }

  private double speed(Map<String, String> tags, String kind, String side, Highway highway) {
    String text = profile == Profile.FOOT ? null : limit(tags, side);
    double limit = text == null ? Double.NaN : Quantities.speed(text);
    if (kind.equals("motorway") && "none".equals(text)) {
      limit = NO_LIMIT;
    }
    if (Double.isNaN(limit)) {
      return highway.speed();
    } else if (profile == Profile.BIKE) {
      return Math.min(limit, highway.speed());
    }
    boolean reached = highway.open() && !SLOW.contains(kind);
    return reached ? SHARE_OF_LIMIT * limit : Math.min(SHARE_OF_LIMIT * limit, highway.speed());
  }

  /** Returns the limit that is tagged, or else the country's zone that the way is said to be in. */
  private static @Nullable String limit(Map<String, String> tags, String side) {
    String text = sided(tags, "maxspeed", side);
    for (int i = 0; text == null && i < ZONE_KEYS.size(); i++) {
      text = tags.get(ZONE_KEYS.get(i));
      text = text != null && text.contains(":") ? text : null;
    }
    return text;
  }

  private static @Nullable String sided(Map<String, String> tags, String key, String side) {
    return tags.getOrDefault(key + side, tags.get(key));
  }

  private static boolean is(Map<String, String> tags, String key, String value) {
    return value.equals(tags.get(key));
  }
}
