package org.beerpath.io.internal.format.osm;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beerpath.io.internal.model.Level;
import org.beerpath.io.internal.model.Street;
import org.beerpath.io.internal.model.Street.RoadClass;

/**
 * Reads the tags that say what a road is and is called, and on what level a road or a store lies.
 */
final class StreetTags {
  private static final String FLOOR = "(-?\\d{1,3}(?:\\.\\d{1,3})?)";
  private static final Pattern FLOORS = Pattern.compile(FLOOR + "(?:-" + FLOOR + ")?");
  private static final Pattern LAYER = Pattern.compile("[-+]?\\d{1,2}");
  private static final Predicate<Map<String, String>> IS_MOTORWAY = TagRules.anyOf("motorway");
  private static final Predicate<Map<String, String>> IS_ROUNDABOUT = TagRules.anyOf("roundabout");
  private static final Map<String, RoadClass> CLASSES =
      TagRules.TAGS.meanings("class", RoadClass.values());

  private StreetTags() {}

  /** The street of a way, given whether its access for this profile is private. */
  static Street street(Map<String, String> tags, boolean isPrivate) {
    String name = name(tags);
    String ref = number(tags);
    Street.Kind other = isPrivate ? Street.Kind.PRIVATE : Street.Kind.ORDINARY;
    Street.Kind kind = IS_MOTORWAY.test(tags) ? Street.Kind.MOTORWAY : other;
    RoadClass roadClass = CLASSES.getOrDefault(tags.get("highway"), RoadClass.LOCAL);
    return new Street(
        name.isEmpty() ? ref : name, kind, level(tags), ref, roadClass, form(tags), List.of());
  }

  static String name(Map<String, String> tags) {
    return tags.getOrDefault("name", "").strip();
  }

  /** Whether a way is a road or a path of any class, and not one that is planned or gone. */
  static boolean isStreet(Map<String, String> tags) {
    return CLASSES.containsKey(tags.get("highway"));
  }

  private static Street.Form form(Map<String, String> tags) {
    if (WayRules.isFerry(tags)) {
      return Street.Form.FERRY;
    } else if (IS_ROUNDABOUT.test(tags)) {
      return Street.Form.ROUNDABOUT;
    }
    return tags.getOrDefault("highway", "").endsWith("_link")
        ? Street.Form.LINK
        : Street.Form.PLAIN;
  }

  private static String number(Map<String, String> tags) {
    String ref = tags.get("ref");
    return ref == null ? "" : String.join(" / ", TagRules.split(ref));
  }

  /** A building that is drawn over something, as a filling station's roof is, is on the ground. */
  static Level levelOfStore(Map<String, String> tags) {
    Level level = level(tags);
    boolean onlyDrawnOver =
        level.layer() > 0
            && tags.containsKey("building")
            && !tags.containsKey("level")
            && !tags.containsKey("bridge");
    return onlyDrawnOver ? Level.GROUND : level;
  }

  /** A level is a list of floors and ranges, as in "-1;0" or "1-3". A half floor is on both. */
  static Level level(Map<String, String> tags) {
    int layer = layer(tags);
    String floors = tags.get("level");
    int lowest = Integer.MAX_VALUE;
    int highest = Integer.MIN_VALUE;
    if (floors != null) {
      for (String part : TagRules.split(floors)) {
        Matcher range = FLOORS.matcher(part);
        for (int end = 1; end <= 2 && range.matches() && range.group(end) != null; end++) {
          double floor = Double.parseDouble(range.group(end));
          lowest = Math.min(lowest, (int) Math.floor(floor));
          highest = Math.max(highest, (int) Math.ceil(floor));
        }
      }
    }
    if (lowest <= highest) {
      return new Level(layer, lowest, highest);
    }
    return layer == 0 ? Level.GROUND : Level.ofLayer(layer);
  }

  /** A passage through a building is on the ground, whichever layer it is drawn on. */
  private static int layer(Map<String, String> tags) {
    String tunnel = tags.getOrDefault("tunnel", "no");
    if (tunnel.equals("building_passage")) {
      return 0;
    }
    String text = tags.get("layer");
    int layer = text != null && LAYER.matcher(text).matches() ? Integer.parseInt(text) : 0;
    if (layer == 0 && !tags.getOrDefault("bridge", "no").equals("no")) {
      return 1;
    }
    return layer == 0 && !tunnel.equals("no") ? -1 : layer;
  }
}
