package org.beerpath.io.internal.format.osm;

import static org.beerpath.io.internal.format.osm.TagRules.TAGS;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.beerpath.io.input.Profile;
import org.beerpath.io.internal.format.text.Direction;

/** Finds the directions in which one profile may walk, ride or drive along a way. */
final class OnewayRules {
  private static final List<String> CYCLEWAYS = TAGS.words("cycleways");
  private static final Map<String, Direction> ONEWAY = TAGS.meanings("oneway", Direction.values());
  private static final Predicate<Map<String, String>> IS_ROUNDABOUT = TagRules.anyOf("roundabout");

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
      Direction own = ONEWAY.get(tags.getOrDefault(key, ""));
      if (own != null) {
        return own;
      }
    }
    Direction general = profile == Profile.FOOT ? Direction.BOTH : general(tags);
    return general != Direction.BOTH && profile == Profile.BIKE && hasContraflow(tags)
        ? Direction.BOTH
        : general;
  }

  /** Roundabouts and motorways are one-way unless a tag says otherwise. */
  private static Direction general(Map<String, String> tags) {
    boolean implied =
        IS_ROUNDABOUT.test(tags) || tags.getOrDefault("highway", "").startsWith("motorway");
    return ONEWAY.getOrDefault(
        tags.getOrDefault("oneway", ""), implied ? Direction.FORWARD : Direction.BOTH);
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
}
