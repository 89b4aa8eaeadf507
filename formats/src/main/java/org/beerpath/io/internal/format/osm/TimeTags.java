package org.beerpath.io.internal.format.osm;

import static org.beerpath.io.internal.format.osm.TagRules.TAGS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beerpath.io.input.Profile;
import org.beerpath.io.internal.format.text.Direction;
import org.beerpath.io.internal.model.TimeRule;
import org.beerpath.io.internal.model.TimeRule.Effect;
import org.jspecify.annotations.Nullable;

/** Reads when a road or a gate is shut to one profile: its conditional tags and opening hours. */
final class TimeTags {
  /** The longest value that OpenStreetMap allows; a longer one is not read. */
  private static final int MAX_LENGTH = 255;

  private static final String ALWAYS = "24/7";

  /** "VALUE @ CONDITION", where only a condition in brackets may have a semicolon. */
  private static final Pattern CLAUSE = Pattern.compile("([^@]*+)@((?:\\([^)]*+\\)|[^;])*+);?");

  private static final Pattern AND = Pattern.compile("(?i) and ");
  private static final Pattern COMPARISON = Pattern.compile("([a-z]+) ?([<>])=? ?(.+)");
  private static final Map<String, Direction> ONEWAY = TAGS.meanings("oneway", Direction.values());

  private final AccessRules rules;
  private final Map<String, Double> sizes;

  /** The keys of access and of direction, the most general first. */
  private final List<String> accessKeys = new ArrayList<>(List.of("access"));

  private final List<String> onewayKeys = new ArrayList<>();

  TimeTags(Profile profile, AccessRules rules) {
    this.rules = rules;
    sizes = TAGS.pairs("size." + profile, Double::valueOf);
    for (String mode : rules.modes()) {
      accessKeys.add(1, mode);
      onewayKeys.add(0, "oneway:" + mode);
    }
    if (profile != Profile.FOOT) {
      onewayKeys.add(0, "oneway");
    }
  }

  /** Returns the rules of one direction of a way, which otherwise has this access. */
  List<TimeRule> ofWay(Map<String, String> tags, boolean forward, Permission usual) {
    boolean conditional = rules.hasCondition(tags);
    if (!conditional && !tags.containsKey("opening_hours")) {
      return List.of();
    }
    List<TimeRule> found = new ArrayList<>();
    if (conditional) {
      addAccess(tags, forward ? ":forward" : ":backward", usual, found);
      List<TimeRule> oneway = new ArrayList<>();
      for (String key : onewayKeys) {
        if (tags.containsKey(key)) {
          oneway.clear();
        }
        add(tags, key, value -> against(value, forward), oneway);
      }
      found.addAll(oneway);
    }
    return withHours(tags, found);
  }

  /** Returns the rules of a node. The hours of a shop that is drawn on a road do not shut it. */
  List<TimeRule> ofNode(Map<String, String> tags, Permission usual) {
    List<TimeRule> found = new ArrayList<>();
    if (rules.hasCondition(tags)) {
      addAccess(tags, "", usual, found);
    }
    if (!tags.containsKey("barrier") && !tags.containsKey("entrance")) {
      return List.copyOf(found);
    }
    add(tags, "locked", value -> value.equals("yes") ? Effect.SHUT : null, found);
    return withHours(tags, found);
  }

  /** A key for a narrower kind of traffic overrules a wider one, even if that has a condition. */
  private void addAccess(
      Map<String, String> tags, String side, Permission usual, List<TimeRule> found) {
    for (String key : accessKeys) {
      for (String sided : side.isEmpty() ? List.of(key) : List.of(key, key + side)) {
        if (rules.meaning(tags.get(sided)) != null) {
          found.clear();
        }
        boolean general = key.equals("access");
        add(
            tags,
            sided,
            value -> effect(general ? rules.general(value) : rules.meaning(value), usual),
            found);
      }
    }
  }

  private static @Nullable Effect effect(@Nullable Permission then, Permission usual) {
    if (then == null) {
      return null;
    } else if (!usual.exceeds(then)) {
      return Effect.OPEN;
    }
    return then == Permission.DESTINATION ? Effect.NO_THROUGH_TRAFFIC : Effect.SHUT;
  }

  private static @Nullable Effect against(String oneway, boolean forward) {
    Direction open = ONEWAY.getOrDefault(oneway, Direction.BOTH);
    return (forward ? open.goesForward() : open.goesBackward()) ? null : Effect.SHUT;
  }

  /** Adds a rule for each clause of a key's conditional form whose value has an effect. */
  private void add(
      Map<String, String> tags,
      String key,
      Function<String, @Nullable Effect> effects,
      List<TimeRule> found) {
    String text = tags.getOrDefault(key + ":conditional", "");
    Matcher clause = CLAUSE.matcher(text.length() > MAX_LENGTH ? "" : text);
    while (clause.find()) {
      Effect effect = effects.apply(clause.group(1).strip());
      String tag =
          key + ":conditional=" + clause.group(1).strip() + " @ " + clause.group(2).strip();
      TimeRule rule = effect == null ? null : rule(tag, effect, clause.group(2));
      if (rule != null) {
        found.add(rule);
      }
    }
  }

  /**
   * Returns null if the condition is about vehicles of another size. Of its other parts, the first
   * that is not a single word, as "wet" is, gives the times.
   */
  private @Nullable TimeRule rule(String tag, Effect effect, String condition) {
    String times = null;
    boolean certain = true;
    for (String term : AND.split(condition.replaceAll("[()]", ""), -1)) {
      Matcher comparison = COMPARISON.matcher(term.strip().toLowerCase(Locale.ROOT));
      if (comparison.matches()) {
        boolean weighs = comparison.group(1).contains("weight");
        String limit = comparison.group(3);
        double bound = weighs ? Quantities.tonnes(limit) : Quantities.metres(limit);
        double own = sizes.getOrDefault(weighs ? "maxweight" : "max" + comparison.group(1), 0.0);
        if (comparison.group(2).equals(">") ? own <= bound : own >= bound) {
          return null;
        }
        certain &= own > 0 && !Double.isNaN(bound);
      } else if (times == null && !term.strip().matches("[a-z_]{3,}")) {
        times = term.strip();
      } else {
        certain = false;
      }
    }
    return new TimeRule(tag, effect, Objects.requireNonNullElse(times, ALWAYS), certain);
  }

  private static List<TimeRule> withHours(Map<String, String> tags, List<TimeRule> found) {
    String hours = tags.getOrDefault("opening_hours", ALWAYS).strip();
    if (!hours.equals(ALWAYS) && !hours.isEmpty()) {
      found.add(new TimeRule("opening_hours=" + hours, Effect.SHUT_OUTSIDE, hours, true));
    }
    return found.stream().allMatch(rule -> rule.effect() == Effect.OPEN)
        ? List.of()
        : List.copyOf(found);
  }
}
