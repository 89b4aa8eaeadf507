package org.beerpath.io.internal.format.osm;

import java.util.List;
import java.util.Map;
import org.beerpath.io.input.Profile;
import org.beerpath.io.internal.format.text.Direction;
import org.jspecify.annotations.Nullable;

/** Finds the directions in which one profile may walk, ride or drive along a way. */
final class OnewayRules {
  private static final List<String> CYCLEWAYS =
      List.of("cycleway", "cycleway:left", "cycleway:right", "cycleway:both");

  private final Profile profile;
  private final AccessRules rules;
  private final List<String> ownKeys;

  OnewayRules(Profile profile, AccessRules rules) {
    this.profile = profile;
    this.rules = rules;
    ownKeys = rules.modes().stream().map(mode -> "oneway:" + mode).toList();
  }

  Direction direction(Map<String, String> tags) {
    for (String key : ownKeys) {
      Direction own = oneway(tags.get(key));
      if (own != null) {
        return own;
      }
    }
    Direction general = profile == Profile.FOOT ? Direction.BOTH : general(tags);
    return general != Direction.BOTH && profile == Profile.BIKE && hasContraflow(tags)
        ? Direction.BOTH
        : general;
  }

  private static Direction general(Map<String, String> tags) {
    Direction stated = oneway(tags.get("oneway"));
    if (stated != null) {
      return stated;
    }
    String junction = tags.getOrDefault("junction", "");
    boolean implied =
        junction.equals("roundabout")
            || junction.equals("circular")
            || tags.getOrDefault("highway", "").startsWith("motorway");
    return implied ? Direction.FORWARD : Direction.BOTH;
  }

  private boolean hasContraflow(Map<String, String> tags) {
    String against = "-1".equals(tags.get("oneway")) ? "yes" : "-1";
    for (String key : CYCLEWAYS) {
      String oneway = tags.getOrDefault(key + ":oneway", "");
      if (tags.getOrDefault(key, "").startsWith("opposite")
          || oneway.equals(against)
          || oneway.equals("no")) {
        return true;
      }
    }
    return rules.meaning(tags.get("bicycle:backward")) == Permission.OPEN;
  }

  private static @Nullable Direction oneway(@Nullable String value) {
    return switch (value == null ? "" : value) {
      case "yes", "true", "1" -> Direction.FORWARD;
      case "-1", "reverse" -> Direction.BACKWARD;
      case "no", "false", "0", "alternating" -> Direction.BOTH;
      case "reversible" -> Direction.NEITHER; // it depends on the hour
      default -> null;
    };
  }
}
