package org.beerpath.io.internal.hours;

import static org.beerpath.io.internal.hours.DaySelectors.refuseIf;
import static org.beerpath.io.internal.hours.Schedule.MINUTES_A_DAY;
import static org.beerpath.io.internal.hours.Schedule.NEVER;

import ch.poole.openinghoursparser.OpeningHoursParser;
import ch.poole.openinghoursparser.ParseException;
import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.RuleModifier;
import ch.poole.openinghoursparser.RuleModifier.Modifier;
import ch.poole.openinghoursparser.TokenMgrError;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beerpath.io.internal.hours.Schedule.DayRule;
import org.beerpath.io.internal.hours.Schedule.Effect;
import org.jspecify.annotations.Nullable;

/**
 * Turns a text of opening hours into schedules. It is read as OpenStreetMap's syntax, or else as
 * everyday English, or else with the slips that the parser forgives. Doubt about some minutes, as
 * in {@code 18:00+}, is kept; doubt about what the words mean, as in {@code 9-5}, refuses the text.
 */
final class ScheduleReader {
  static final int MAX_LENGTH = 1024;

  /** A span of time. The groups are the hour and the "am" or "pm" of each end. */
  private static final Pattern SPAN =
      Pattern.compile(
          "(?<![\\d:.])(\\d\\d?)(?:[:.h]\\d\\d?)?\\h*+([ap]\\.?m\\.?)?\\h*+(?:\\p{Pd}|to|bis|a|à|до)"
              + "\\h*+(\\d\\d?)(?:[:.h]\\d\\d?)?\\h*+([ap]\\.?m)?",
          Pattern.CASE_INSENSITIVE);

  /** Finds "Dec 24, Su off", in which the parser would drop the comma and so demand both. */
  private static final Pattern DATE_COMMA_WEEKDAY =
      Pattern.compile(
          "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|easter|week)[-\\d\\h]*+,\\h*+"
              + "(mo|tu|we(?!ek)|th|fr|sa|su)",
          Pattern.CASE_INSENSITIVE);

  /** Weekdays and times in the syntax's own words, of which a strict parser refuses long nights. */
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?:\\d\\d?:\\d\\d|24/7|[MTWFSP][ouehraH]|off|closed|open|\"[^\"]*+\"|\\|\\||[-,; ])*+");

  /** Finds "9am-5pm Mo-Fr", in which the parser would start a new rule at the days. */
  private static final Pattern DAYS_LAST =
      Pattern.compile(
          "\\h*+" + SPAN + "[^;|]*?(?<![,;|\\h])\\h++(mo|tu|we(?!ek)|th|fr|sa|su)",
          Pattern.CASE_INSENSITIVE);

  /** The parser takes these for German days, but they are also Sunday in Spanish and French. */
  private static final Pattern DO_OR_DI = Pattern.compile("\\bd[oi]\\b", Pattern.CASE_INSENSITIVE);

  /** Finds what shows that they are no Sunday: another Sunday, or a later day after them. */
  private static final Pattern GERMAN =
      Pattern.compile(
          "\\bs[ou]\\b|\\bd[oi]\\W{1,4}(mi|do|fr|sa)\\b|\\bmo\\W{1,4}d[oi]\\b.*\\bfr\\b",
          Pattern.CASE_INSENSITIVE);

  /**
   * What a text says. They are one schedule if it leaves no doubt.
   *
   * @param possible open when some reading says so
   * @param sure open when every reading does
   */
  record Readings(Schedule possible, Schedule sure) {}

  private final List<DayRule> possible = new ArrayList<>();
  private final List<DayRule> sure = new ArrayList<>();

  private ScheduleReader() {}

  /** Reads a text in the first way that takes it; null if none does. */
  static @Nullable Readings read(String text) {
    if (text.length() > MAX_LENGTH) {
      return null;
    }
    Readings readings = attempt(() -> checked(text), !PLAIN.matcher(text).matches());
    readings = readings != null ? readings : attempt(() -> EverydayHours.rewrite(text), false);
    return readings != null ? readings : attempt(() -> checked(text), false);
  }

  private static @Nullable Readings attempt(Supplier<String> text, boolean strictly) {
    try {
      List<Rule> rules = new OpeningHoursParser(new StringReader(text.get())).rules(strictly);
      return new ScheduleReader().read(rules.stream().filter(rule -> !rule.isEmpty()).toList());
    } catch (ParseException | TokenMgrError | IllegalArgumentException notUnderstood) {
      return null;
    }
  }

  /** Refuses a text that the parser would misread. */
  private static String checked(String text) {
    refuseIf(leavesHalfOfDayUnsaid(text), "a twelve-hour time without am or pm");
    refuseIf(DATE_COMMA_WEEKDAY.matcher(text).find(), "dates and weekdays in one list");
    String rules = text.replaceAll("\"[^\"]*\"", "");
    refuseIf(DAYS_LAST.matcher(rules).lookingAt(), "times before their days");
    refuseIf(
        DO_OR_DI.matcher(rules).find() && !GERMAN.matcher(rules).find(), "a day of two tongues");
    return text;
  }

  private Readings read(List<Rule> rules) {
    refuseIf(rules.isEmpty(), "no rule");
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      refuseIf(i > 0 && isCutOff(rules.get(i - 1), rule), "days parted from their times");
      // As in opening_hours.js, times with no days replace only other times with no days.
      // A rule after "||" speaks only of minutes that are closed, so it adds as one after "," does.
      boolean replaces =
          !rule.isAdditive()
              && !rule.isFallBack()
              && (DaySelectors.namesDays(rule)
                  || (i > 0 && !DaySelectors.namesDays(rules.get(i - 1))));
      add(rule, replaces);
    }
    boolean weekly = rules.stream().allMatch(DaySelectors::isWeekly);
    Schedule widest = new Schedule(List.copyOf(possible), weekly);
    if (possible.equals(sure)) {
      return new Readings(widest, widest);
    }
    Schedule narrowest = new Schedule(List.copyOf(sure), weekly);
    refuseIf(
        weekly
            && widest.next(false, 0, Set.of()) == NEVER
            && narrowest.next(true, 0, Set.of()) == NEVER,
        "every minute is in doubt");
    return new Readings(widest, narrowest);
  }

  /**
   * Adds a rule to both schedules. On a day that it may or may not select, the possible minutes are
   * those of either case, and the sure ones those of both.
   */
  private void add(Rule rule, boolean replaces) {
    DaySelector surely = DaySelectors.of(rule, false);
    DaySelector maybe = DaySelectors.isCertain(rule) ? surely : DaySelectors.of(rule, true);
    Minutes minutes = Minutes.of(rule);
    Modifier state = stateOf(rule);
    if (state == Modifier.OFF || state == Modifier.CLOSED) {
      if (!rule.isFallBack()) {
        possible.add(closing(surely, minutes.sure()));
        sure.add(closing(maybe, minutes.possible()));
      }
      return;
    }
    BitSet open = state == Modifier.OPEN ? minutes.sure() : new BitSet();
    Effect effect = replaces ? Effect.REPLACE : Effect.ADD;
    possible.add(DayRule.of(surely, effect, minutes.possible()));
    sure.add(DayRule.of(surely, effect, open));
    if (!DaySelectors.isCertain(rule)) {
      possible.add(DayRule.of(maybe, Effect.ADD, minutes.possible()));
      if (replaces) {
        sure.add(DayRule.of(maybe, Effect.KEEP, open));
      }
    }
    if (state == Modifier.UNKNOWN && !replaces && !rule.isFallBack()) {
      sure.add(closing(maybe, minutes.possible()));
    }
  }

  /** Closing a whole day closes its own night, and not the night before it. */
  private static DayRule closing(DaySelector days, BitSet minutes) {
    return minutes.nextClearBit(0) == MINUTES_A_DAY
        ? DayRule.of(days, Effect.KEEP, new BitSet())
        : DayRule.of(days, Effect.CLOSE, minutes);
  }

  /** Finds "9-5", "11-11" and "1-5pm", which the parser would read by the 24-hour clock. */
  private static boolean leavesHalfOfDayUnsaid(String text) {
    Matcher span = SPAN.matcher(text);
    while (span.find()) {
      int start = Integer.parseInt(span.group(1));
      int end = Integer.parseInt(span.group(3));
      boolean startSaid = span.group(2) != null;
      boolean endSaid = span.group(4) != null;
      boolean colons = span.group().contains(":");
      // "10:00-10:00" is the syntax's own way to say 24 hours.
      boolean mayEndAfterNoon =
          !span.group(3).startsWith("0") && end <= start && !(colons && end >= 10 && end == start);
      // "11:00-2:00" is a bar's day; "9:00-5:00", at twenty hours, is more likely an office's.
      boolean doubtful = !colons || start - end < 6;
      // "1:00-5:00" is more likely an afternoon.
      boolean smallHours =
          colons
              && span.group(1).length() == 1
              && 0 < start
              && start < 5
              && start < end
              && end < 10;
      if (startSaid != endSaid
          || (!endSaid && smallHours)
          || (!endSaid && start <= 12 && mayEndAfterNoon && doubtful)) {
        return true;
      }
    }
    return false;
  }

  /** Finds "Mo-Fr, 09:00-17:00", whose days would be open all day. */
  private static boolean isCutOff(Rule rule, Rule next) {
    return rule.getTimes() == null
        && rule.getModifier() == null
        && !rule.isTwentyfourseven()
        && (next.isAdditive() || !DaySelectors.namesDays(next));
  }

  /** By the specification, a comment with neither "open" nor "off" makes the state unknown. */
  private static Modifier stateOf(Rule rule) {
    RuleModifier state = rule.getModifier();
    return state == null
        ? Modifier.OPEN
        : Objects.requireNonNullElse(state.getModifier(), Modifier.UNKNOWN);
  }
}
