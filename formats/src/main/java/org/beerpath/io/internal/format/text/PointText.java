package org.beerpath.io.internal.format.text;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a point as people paste one: two numbers or angles, in brackets or not, or a notation that
 * says which is which, such as a {@code geo:} URI, well-known text or a link to a map.
 */
public final class PointText {
  /** A link may be long; two angles are not. */
  private static final int LONGEST = 2_000;

  private static final int LONGEST_PAIR = 80;
  private static final int SIXTY = 60;

  private static final String NUMBER = "[-+]?\\d++(?:\\.\\d++)?";
  private static final String PART = "(\\d++(?:[.,]\\d++)?)";
  private static final String LINK = "^(?:https?://|geo:)";
  private static final String IS = "[\"']?\\s*+[:=]?\\s*+[\"']?";

  /** Each has the groups x and y. In a link, a marker comes before the centre of the view. */
  private static final List<Pattern> NOTATIONS =
      List.of(
          notation("^(?:SRID=\\d++;)?POINT ?Z? ?\\( *+<X> ++<Y>[-\\d. ]*+\\)$"),
          notation(LINK + ".*!3d<Y>!4d<X>"),
          notation(LINK + ".*?[?&](?:q|query|ll|destination|daddr)=<Y>,[+ ]?<X>"),
          notation("^geo:<Y>, ?<X>(?:[,;?]|$)"),
          notation("\\bm?lat(?:itude)?" + IS + "<Y>\\W++m?l(?:on|ng|ong|ongitude)" + IS + "<X>"),
          notation("\\bm?l(?:on|ng|ong|ongitude)" + IS + "<X>\\W++m?lat(?:itude)?" + IS + "<Y>"),
          notation("^\\W*+x" + IS + "<X>\\W++y" + IS + "<Y>\\W*+$"),
          notation("(?:^|" + LINK + ".*/)@<Y>,<X>"),
          notation(LINK + ".*#(?:map=)?[\\d.]++/<Y>/<X>"));

  private static final Pattern USUAL =
      Pattern.compile("\\(?(-?\\d++\\.\\d++)(?:, ?| )(-?\\d++\\.\\d++)\\)?");

  private static final Pattern BRACKETS =
      Pattern.compile("(?i)(?:LatLng)?[(\\[{<](.*)[)\\]}>]|\"(.*)\"");

  /** A sign or a hemisphere, degrees, and perhaps minutes and seconds. */
  private static final Pattern ANGLE =
      Pattern.compile(
          "(?i)([-+NSEW]?) ?%1$s(?:[°: ]++%1$s(?:[': ]++%1$s ?\"?| ?'?)| ?°?) ?([NSEW]?)"
              .formatted(PART));

  /** What may part two numbers. Angles that have a hemisphere need nothing between them. */
  private static final Pattern GAP =
      Pattern.compile("(?i) ?[,;|] ?| ?/ ?(?=.*\\.)| |(?<=[NSEW])|(?=[NSEW])");

  private PointText() {}

  private static Pattern notation(String pattern) {
    return Pattern.compile(
        pattern.replace("<X>", "(?<x>" + NUMBER + ")").replace("<Y>", "(?<y>" + NUMBER + ")"),
        Pattern.CASE_INSENSITIVE);
  }

  /**
   * Returns x and y, or null for a text that is no point or that can be read in two ways.
   *
   * @param degrees whether a bare pair is {@code lat,lon}, and not {@code x,y}
   */
  public static double @Nullable [] parse(String given, boolean degrees) {
    if (given.length() > LONGEST || given.chars().noneMatch(c -> c >= '0' && c <= '9')) {
      return null;
    }
    Matcher usual = USUAL.matcher(given);
    if (usual.matches()) { // as whole columns of open data have it, and so worth a short cut
      double first = Numbers.parse(usual.group(1));
      double second = Numbers.parse(usual.group(2));
      return degrees ? new double[] {second, first} : new double[] {first, second};
    }
    String text = plain(given);
    for (Pattern notation : NOTATIONS) {
      Matcher found = notation.matcher(text);
      if (found.find()) {
        return new double[] {Numbers.parse(found.group("x")), Numbers.parse(found.group("y"))};
      }
    }
    Matcher inner = BRACKETS.matcher(text);
    if (inner.matches()) {
      text = inner.group(inner.group(1) == null ? 2 : 1).strip();
    }
    return text.length() > LONGEST_PAIR ? null : onlyPair(text, degrees);
  }

  /** Returns the degrees of one angle, such as {@code 50°30'N}, or NaN. */
  public static double angle(String given) {
    Matcher angle = ANGLE.matcher(given.length() > LONGEST_PAIR ? "" : plain(given));
    return angle.matches() ? degrees(angle) : Double.NaN;
  }

  /** Writes the marks that word processors and links put in as a keyboard has them. */
  private static String plain(String text) {
    return Texts.clean(text)
        .replaceAll("(?i)%2C|，", ",")
        .replaceAll("(?:[\\s\\p{Z}]|%20)++", " ")
        .replaceAll("[−–]", "-")
        .replaceAll("[º˚]", "°")
        .replaceAll("[′’‘´]", "'")
        .replaceAll("[″”“]|''", "\"");
  }

  /** Tries each gap, since a comma or a space may also stand within a number or an angle. */
  private static double @Nullable [] onlyPair(String text, boolean degrees) {
    double[] only = null;
    for (Matcher gap = GAP.matcher(text); gap.find(); ) {
      String first = text.substring(0, gap.start()).strip();
      String second = text.substring(gap.end()).strip();
      double[] point = degrees ? angles(first, second) : numbers(first, second, gap.group());
      if (Double.isFinite(point[0] + point[1])) {
        if (only != null && !Arrays.equals(only, point)) {
          return null;
        }
        only = point;
      }
    }
    return only;
  }

  /** On a plane a comma may mark thousands, so it is a decimal mark only beside a semicolon. */
  private static double[] numbers(String x, String y, String gap) {
    char mark = gap.contains(";") ? ',' : '.';
    return new double[] {Numbers.parse(x.replace(mark, '.')), Numbers.parse(y.replace(mark, '.'))};
  }

  private static double[] angles(String first, String second) {
    Matcher a = ANGLE.matcher(first);
    Matcher b = ANGLE.matcher(second);
    String axes = a.matches() && b.matches() ? axis(a) + axis(b) : "";
    return switch (axes) {
      case "yx", "??" -> new double[] {degrees(b), degrees(a)};
      case "xy" -> new double[] {degrees(a), degrees(b)};
      default -> new double[] {Double.NaN, Double.NaN};
    };
  }

  private static String axis(Matcher angle) {
    String sign = sign(angle);
    return sign.matches("(?i)[NS]") ? "y" : sign.matches("(?i)[EW]") ? "x" : "?";
  }

  private static String sign(Matcher angle) {
    return angle.group(1) + angle.group(5);
  }

  private static double degrees(Matcher angle) {
    // Bare numbers side by side are an angle only with a hemisphere; and an angle has one sign.
    boolean marked = angle.group().contains("°") || !axis(angle).equals("?");
    if (sign(angle).length() > 1 || (angle.group(3) != null && !marked)) {
      return Double.NaN;
    }
    double value = 0;
    for (int group = 4; group >= 2; group--) {
      String digits = angle.group(group);
      double part = digits == null ? 0 : Numbers.parse(digits.replace(',', '.'));
      if ((group > 2 && part >= SIXTY) || (value > 0 && part != Math.rint(part))) {
        return Double.NaN;
      }
      value = part + value / SIXTY;
    }
    return sign(angle).matches("(?i)[-SW]") ? -value : value;
  }
}
