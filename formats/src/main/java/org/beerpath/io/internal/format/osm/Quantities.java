package org.beerpath.io.internal.format.osm;

import static org.beerpath.io.internal.format.osm.TagRules.TAGS;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values of tags that are measures. Each is NaN where the text gives none. */
final class Quantities {
  private static final Pattern SPEED =
      Pattern.compile(
          "(?:([a-z]+)[a-z-]*:(?:zone:?)?)?(\\d{1,3}(?:\\.\\d+)?) ?(mph|knots|km/h|kmh|kph)?");
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,4})(?::(\\d\\d?)(?::(\\d\\d))?)?(?: ?min[a-z]*)?");
  private static final Pattern MEASURE =
      Pattern.compile("(\\d{1,6}(?:[.,]\\d{1,2}|\\.\\d+)?) ?([a-z]*)");
  private static final Pattern FEET =
      Pattern.compile(
          "(\\d{1,3}(?:\\.\\d+)?) ?(?:'|ft) ?(?:(\\d\\d?(?:\\.\\d+)?) ?(?:\"|''|in)?)?");
  private static final Map<String, Double> METRES = TAGS.pairs("metres", Double::valueOf);
  private static final Map<String, Double> TONNES = TAGS.pairs("tonnes", Double::valueOf);
  private static final Map<String, String> LIMITS = TAGS.pairs("limits", text -> text);
  private static final Set<String> IN_MILES = TAGS.set("in_miles");
  private static final Pattern SEVERAL = Pattern.compile(" ?[;\\p{Pd}] ?");

  private Quantities() {}

  /** Returns the metres of a length such as 2.1, 2.1 m or 6'6". */
  static double metres(String text) {
    Matcher feet = FEET.matcher(text);
    if (!feet.matches()) {
      return measure(text, METRES);
    }
    double inches = feet.group(2) == null ? 0 : Double.parseDouble(feet.group(2));
    return 0.0254 * (12 * Double.parseDouble(feet.group(1)) + inches);
  }

  /** Returns the tonnes of a weight such as 3.5, 3500 kg or 5 st. */
  static double tonnes(String text) {
    return measure(text, TONNES);
  }

  private static double measure(String text, Map<String, Double> units) {
    Matcher measure = MEASURE.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!measure.matches()) {
      return Double.NaN;
    }
    double number = Double.parseDouble(measure.group(1).replace(',', '.'));
    return number > 0 ? number * units.getOrDefault(measure.group(2), Double.NaN) : Double.NaN;
  }

  /** Returns a speed limit in km/h; the lowest, if there are several. */
  static double speed(String text) {
    return TagRules.split(text.toLowerCase(Locale.ROOT)).stream()
        .mapToDouble(Quantities::oneSpeed)
        .filter(speed -> speed >= 1)
        .min()
        .orElse(Double.NaN);
  }

  private static double oneSpeed(String text) {
    Matcher number = SPEED.matcher(text);
    if (number.matches()) {
      boolean miles = number.group(1) != null && IN_MILES.contains(number.group(1));
      String unit = number.group(3) == null && miles ? "mph" : number.group(3);
      double factor = "mph".equals(unit) ? 1.609344 : "knots".equals(unit) ? 1.852 : 1;
      return Double.parseDouble(number.group(2)) * factor;
    }
    // A zone such as be-vlg:rural is looked up as it is, then by its country, and then by itself.
    return Stream.of(text, text.replaceFirst("-\\w+:", ":"), text.substring(text.indexOf(':') + 1))
        .map(LIMITS::get)
        .filter(Objects::nonNull)
        .mapToDouble(Quantities::oneSpeed)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Returns the seconds of a duration; the longest, if there are several or a range. */
  static double seconds(@Nullable String text) {
    return SEVERAL
        .splitAsStream(text == null ? "" : text.strip())
        .mapToDouble(Quantities::oneDuration)
        .filter(seconds -> seconds > 0)
        .max()
        .orElse(Double.NaN);
  }

  /** Returns the seconds of minutes, hh:mm, hh:mm:ss or an ISO 8601 duration. */
  private static double oneDuration(String text) {
    Matcher clock = CLOCK.matcher(text);
    double seconds;
    if (clock.matches()) {
      seconds = 60.0 * Integer.parseInt(clock.group(1));
      if (clock.group(2) != null) {
        seconds = 60 * (seconds + Integer.parseInt(clock.group(2)));
      }
      seconds += clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
    } else {
      try {
        seconds = (double) Duration.parse(text).toSeconds();
      } catch (DateTimeParseException e) {
        return Double.NaN;
      }
    }
    return seconds;
  }
}
