package org.beerpath.io.internal.format.osm;

import static org.beerpath.io.internal.format.osm.TagRules.TAGS;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of tags that are measures. Each is NaN where the text gives none. */
final class Quantities {
  private static final Pattern SPEED =
      Pattern.compile("(?:[a-z-]+:(?:zone:?)?)?(\\d{1,3}(?:\\.\\d+)?) ?(mph|knots|km/h|kmh|kph)?");
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,4})(?::(\\d\\d?)(?::(\\d\\d))?)?");
  private static final Pattern MEASURE =
      Pattern.compile("(\\d{1,6}(?:[.,]\\d{1,2}|\\.\\d+)?) ?([a-z]*)");
  private static final Pattern FEET =
      Pattern.compile(
          "(\\d{1,3}(?:\\.\\d+)?) ?(?:'|ft) ?(?:(\\d\\d?(?:\\.\\d+)?) ?(?:\"|''|in)?)?");
  private static final Map<String, Double> METRES = TAGS.pairs("metres", Double::valueOf);
  private static final Map<String, Double> TONNES = TAGS.pairs("tonnes", Double::valueOf);
  private static final Map<String, Double> LIMITS = TAGS.pairs("limits", Double::valueOf);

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
      String unit = number.group(2);
      double factor = "mph".equals(unit) ? 1.609344 : "knots".equals(unit) ? 1.852 : 1;
      return Double.parseDouble(number.group(1)) * factor;
    }
    return LIMITS.getOrDefault(text.substring(text.indexOf(':') + 1), Double.NaN);
  }

  /** Returns the seconds of minutes, hh:mm, hh:mm:ss or an ISO 8601 duration. */
  static double seconds(String text) {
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
    return seconds > 0 ? seconds : Double.NaN;
  }
}
