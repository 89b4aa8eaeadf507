package org.beerpath.io.internal.hours;

import static org.beerpath.io.internal.hours.DaySelectors.refuseIf;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rewrites hours as English speakers type them, such as "M-F 8am-8pm, closed weekends", in
 * OpenStreetMap's syntax. A text is a row of groups, each of days or of times, which pair up in
 * either order. One unknown word refuses it all.
 */
final class EverydayHours {
  /** Patterns, each followed by what it means. They are applied in this order. */
  private static final List<String> PHRASES =
      List.of(
          "(?:24 ?[/x] ?7|24-7)(?:[/x]365)?|always open|24 ?(?:hours?|hrs?|h)(?: a day)?",
              "00:00-24:00",
          "daily|every ?day|(?:all|7|seven) days(?: (?:a|per) week)?|all week", "mo-su",
          "weekdays?", "mo-fr",
          "weekends?", "sa-su",
          "(?:public |bank )?holidays?", "ph",
          "mondays?|mon", "mo",
          "tuesdays?|tues?", "tu",
          "wednesdays?|weds?", "we",
          "thursdays?|thu(?:rs?)?", "th",
          "fridays?|fri", "fr",
          "saturdays?|sat", "sa",
          "sundays?|sun", "su",
          "(?:12(?::00)? ?)?(?:noon|midday)", "12pm",
          "(?:12(?::00)? ?)?midnight", "12am",
          "(?:closed|shut|except)(?: all day)?", "off",
          "all day", "00:00-24:00",
          "to|until|'?till?|through|thru", "-",
          "and", ",",
          "open|from|on|hours|hrs", " ");

  private static final List<Pattern> PATTERNS = new ArrayList<>();

  static {
    for (int i = 0; i < PHRASES.size(); i += 2) {
      // "18:00-24h" and "9-24 hours" end at 24.
      PATTERNS.add(
          Pattern.compile(
              "(?<![a-z])(?!(?<=\\d ?- ?|\\d)24)(?:"
                  + PHRASES.get(i)
                  + ")(?![a-z]|(?<=[\\dh])\\d)"));
    }
  }

  private static final String DAY = "(?:mo|tu|we|th|fr|sa|su|ph|[mwf])(?![a-z])\\.?";
  private static final String TIME =
      "(\\d\\d?)(?:[:.h]?(\\d\\d)(?::00)?)?(?!\\d)h? ?(?:([ap])(?:\\.?m)?(?![a-z])\\.?)?";

  /**
   * Group 1 is days, 2 to 4 and 5 to 7 are the ends of a span, and 8 is what lies between tokens.
   */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G(?:(%s(?: ?- ?%s)?)|%s ?- ?(?:%s|late|close|closing|dusk|sunset)|(?:dawn|sunrise) ?- ?(?:dusk|sunset)|off|([\\s,;:.&/|()\\[\\]'\"]++|-))"
              .formatted(DAY, DAY, TIME, TIME));

  private static final Pattern LETTERS = Pattern.compile("[a-z]+");

  /** An hour that only a clock of 24 hours has. */
  private static final Pattern WHOLE_DAY_HOUR =
      Pattern.compile("(?<![\\d:.h])(?:0\\d|1[3-9]|2[0-4])");

  private static final int HALF_DAY = 12 * 60;

  private enum Kind {
    DAYS,
    TIMES,
    OFF
  }

  /**
   * Days or times, in OpenStreetMap's syntax.
   *
   * @param gap the punctuation before it
   */
  private record Group(Kind kind, String text, String gap) {}

  private final String text;

  /** Whether ranges have a typeset dash, as in listings that leave out a repeated "PM". */
  private final boolean typeset;

  private EverydayHours(String given) {
    String plain = Normalizer.normalize(given, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    typeset = plain.contains("–");
    plain = plain.replaceAll("\\p{Pd}+|[~−]", "-");
    for (int i = 0; i < PATTERNS.size(); i++) {
      plain = PATTERNS.get(i).matcher(plain).replaceAll(PHRASES.get(2 * i + 1));
    }
    text = plain.replaceAll("\\h+", " ");
  }

  /**
   * Returns the same hours in OpenStreetMap's syntax.
   *
   * @throws IllegalArgumentException if the text is of no such form, or can be read in two ways
   */
  static String rewrite(String text) {
    List<Group> groups = new EverydayHours(text).groups();
    StringBuilder rules = new StringBuilder();
    if (groups.size() > 1 && groups.stream().noneMatch(group -> group.kind == Kind.TIMES)) {
      rules.append("unknown; "); // "closed Mondays" says nothing of other days
    }
    int next = 0;
    if (groups.size() % 2 == 1) { // only the first times may go without days
      refuseIf(groups.get(0).kind == Kind.DAYS, "days with no times");
      refuseIf(
          groups.size() > 1 && groups.get(1).kind == Kind.DAYS && groups.get(1).gap.matches(" ?"),
          "days that may go with the times before or after them");
      rules.append(groups.get(next++).text);
    }
    for (String before = "Mo-Su"; next < groups.size(); next += 2) {
      Group first = groups.get(next);
      Group days = groups.get(first.kind == Kind.DAYS ? next : next + 1);
      Group times = groups.get(first.kind == Kind.DAYS ? next + 1 : next);
      refuseIf(days.kind != Kind.DAYS || times.kind == Kind.DAYS, "days with no times");
      // After a comma come more hours, as in OpenStreetMap; but after "daily" comes an exception.
      boolean adds =
          !before.equals("Mo-Su") && (days.text.equals(before) || first.gap.contains(","));
      rules.append(next == 0 ? "" : adds ? ", " : "; ").append(days.text + " " + times.text);
      before = days.text;
    }
    return rules.toString();
  }

  private List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    Matcher token = TOKEN.matcher(text);
    String gap = "";
    int end = 0;
    while (token.find()) {
      end = token.end();
      if (token.group(8) != null) {
        gap += token.group();
        continue;
      }
      Group group =
          token.group(1) != null
              ? new Group(Kind.DAYS, days(token.group()), gap)
              : token.group(2) != null
                  ? new Group(Kind.TIMES, span(token), gap)
                  : new Group(
                      token.group().equals("off") ? Kind.OFF : Kind.TIMES, token.group(), gap);
      Group last = groups.isEmpty() ? null : groups.get(groups.size() - 1);
      // A list of days ends with its sentence or its line.
      boolean parted =
          gap.contains(";")
              || (group.kind == Kind.DAYS
                  && (gap.contains("\n") || text.startsWith(". ", token.start() - 2)));
      if (last != null && last.kind == group.kind && group.kind != Kind.OFF && !parted) {
        refuseIf(group.kind == Kind.DAYS && gap.contains("-"), "a range of ranges");
        groups.set(groups.size() - 1, new Group(last.kind, last.text + "," + group.text, last.gap));
      } else {
        groups.add(group);
      }
      gap = "";
    }
    refuseIf(end < text.length() || groups.isEmpty(), "an unknown word");
    return groups;
  }

  private static String days(String range) {
    return LETTERS
        .matcher(range)
        .results()
        .map(day -> day(day.group()))
        .collect(Collectors.joining("-"));
  }

  private static String day(String word) {
    return switch (word) {
      case "m" -> "Mo";
      case "w" -> "We";
      case "f" -> "Fr";
      case "ph" -> "PH";
      default -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    };
  }

  /** A span of time. Minutes that are in doubt are written as a span with an interval. */
  private String span(MatchResult span) {
    int start = minute(span, 2);
    boolean startSaid = isSaid(span, 2);
    if (span.group(5) == null) {
      refuseIf(!startSaid, "a twelve-hour time without am or pm");
      String word = span.group().substring(span.group().indexOf('-') + 1).strip();
      return clock(start) + (word.equals("dusk") || word.equals("sunset") ? "-" + word : "+");
    }
    int end = minute(span, 5);
    boolean endSaid = isSaid(span, 5);
    if (span.group(7) != null && !startSaid) { // "1-5pm" starts at the last 1 before its end
      int late = Math.floorMod(end - 1 - Math.floorMod(end - 1 - start, HALF_DAY), 2 * HALF_DAY);
      // "7-11pm" may well start in the morning.
      boolean doubt = !typeset && late >= HALF_DAY + 6 * 60 && end > late;
      return (doubt ? doubtful(late - HALF_DAY, late) + "," : "") + between(late, end);
    } else if (span.group(4) != null && !endSaid) { // "9am-5" ends at the first 5 after its start
      return between(start, start + 1 + Math.floorMod(end - 1 - start, HALF_DAY));
    } else if (startSaid || endSaid) {
      return between(start, end);
    }
    refuseIf(end <= start, "a twelve-hour time without am or pm");
    boolean wholeDayClock = start >= 5 * 60 && WHOLE_DAY_HOUR.matcher(text).find();
    return between(start, end) + (wholeDayClock ? "" : "," + doubtful(end, end + HALF_DAY));
  }

  /** Whether a time leaves no doubt of its half of the day, as "5pm", "17" and "05" do not. */
  private static boolean isSaid(MatchResult span, int group) {
    String hour = span.group(group);
    return span.group(group + 2) != null || hour.startsWith("0") || Integer.parseInt(hour) > 12;
  }

  private static int minute(MatchResult span, int group) {
    int hour = Integer.parseInt(span.group(group));
    int minute = Integer.parseInt(Objects.requireNonNullElse(span.group(group + 1), "0"));
    String half = span.group(group + 2);
    refuseIf(hour > 24 || minute > 59 || (hour > 12 && "a".equals(half)), "no such time");
    return 60 * (half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0)) + minute;
  }

  private static String doubtful(int start, int end) {
    return between(start, end) + "/01";
  }

  private static String between(int start, int end) {
    return clock(start) + "-" + clock(end);
  }

  private static String clock(int minute) {
    return String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60);
  }
}
