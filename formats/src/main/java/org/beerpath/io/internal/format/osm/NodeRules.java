package org.beerpath.io.internal.format.osm;

import static org.beerpath.io.internal.format.osm.TagRules.TAGS;

import java.util.Map;
import java.util.Set;
import org.beerpath.io.input.Profile;
import org.beerpath.io.internal.format.text.Direction;
import org.jspecify.annotations.Nullable;

/** Turns the tags of a node on a road into what it does to one profile's traffic. */
final class NodeRules {

  /**
   * A node that bars or delays traffic.
   *
   * @param facing the traffic that it delays, by the order of its way; null if no tag says
   */
  record Obstacle(Permission access, double seconds, @Nullable Direction facing) {}

  private static final Set<String> BARS = TAGS.set("bars");
  private static final Set<String> FIXED = TAGS.set("fixed_barriers");
  private static final Set<String> KERBS = TAGS.set("kerbs");
  private static final Set<String> IDLE = TAGS.set("idle_signals");
  private static final Map<String, Double> DELAYS = TAGS.pairs("delays", Double::valueOf);
  private static final Map<String, Direction> FACING = TAGS.pairs("facing", Direction::valueOf);

  private final Profile profile;
  private final AccessRules rules;
  private final Map<String, String> barriers;

  NodeRules(Profile profile, AccessRules rules) {
    this.profile = profile;
    this.rules = rules;
    barriers = TagRules.column("barriers", profile);
  }

  /** Returns null for a node that neither bars nor delays. */
  @Nullable Obstacle obstacle(Map<String, String> tags) {
    Permission access = access(tags);
    double seconds = profile == Profile.FOOT ? 0 : seconds(tags);
    return access == Permission.OPEN && seconds == 0
        ? null
        : new Obstacle(access, seconds, facing(tags));
  }

  private Permission access(Map<String, String> tags) {
    String barrier = tags.get("barrier");
    if (isCrossing(tags)) {
      return Permission.OPEN; // its tags say who may cross the road, not who may go along it
    } else if (!rules.fits(tags)) {
      return Permission.CLOSED;
    }
    for (String mode : rules.modes()) {
      Permission access = rules.meaning(tags.get(mode));
      if (access != null) {
        return access;
      }
    }
    return barrier != null && stops(barrier, tags)
        ? Permission.CLOSED
        : rules.general(tags.get("access"));
  }

  /** Whether a node is a crossing with no barrier but its kerb. */
  static boolean isCrossing(Map<String, String> tags) {
    return ("crossing".equals(tags.get("highway"))
            || (tags.containsKey("crossing") && !tags.containsKey("railway")))
        && KERBS.contains(tags.getOrDefault("barrier", "no"));
  }

  /** A plain access=yes opens a chain or means a gap in a wall, but does not move a bollard. */
  private boolean stops(String barrier, Map<String, String> tags) {
    Permission access = rules.meaning(tags.get("access"));
    boolean opens =
        access != null && access.exceeds(Permission.PRIVATE) && !FIXED.contains(barrier);
    return ("yes".equals(tags.get("locked")) && (profile == Profile.CAR || !BARS.contains(barrier)))
        || (!opens && "-".equals(barriers.getOrDefault(barrier, barriers.get("other"))));
  }

  private static double seconds(Map<String, String> tags) {
    String sign = tags.getOrDefault("highway", "");
    boolean idle = sign.equals("traffic_signals") && IDLE.contains(tags.getOrDefault(sign, ""));
    return idle ? 0 : DELAYS.getOrDefault(sign, 0.0);
  }

  private static @Nullable Direction facing(Map<String, String> tags) {
    String key = tags.get("highway") + ":direction";
    return FACING.get(tags.getOrDefault(key, tags.getOrDefault("direction", "")));
  }
}
