package org.beerpath.io.internal.hours;

import static org.beerpath.io.internal.hours.DaySelectors.refuseIf;
import static org.beerpath.io.internal.hours.Schedule.MINUTES_A_DAY;

import ch.poole.openinghoursparser.OpeningHoursParser;
import ch.poole.openinghoursparser.ParseException;
import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.RuleModifier;
import ch.poole.openinghoursparser.RuleModifier.Modifier;
import ch.poole.openinghoursparser.TimeSpan;
import ch.poole.openinghoursparser.TokenMgrError;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beerpath.io.internal.hours.Schedule.DayRule;
import org.jspecify.annotations.Nullable;

/**
 * Turns a text of opening hours into a {@link Schedule}. The parser forgives common slips, such as
 * {@code Mon-Fri 9-17}. Whatever leaves the state of any minute in doubt refuses the whole text.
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

  private ScheduleReader() {}

  /** The schedule of a text, or null if it is malformed or leaves a doubt. */
  static @Nullable Schedule read(String text) {
    try {
      return parse(text);
    } catch (ParseException | TokenMgrError | IllegalArgumentException notUnderstood) {
      return null;
    }
  }

  private static Schedule parse(String text) throws ParseException {
    refuseIf(text.length() > MAX_LENGTH, "too long");
    refuseIf(leavesHalfOfDayUnsaid(text), "a twelve-hour time without am or pm");
    refuseIf(DATE_COMMA_WEEKDAY.matcher(text).find(), "dates and weekdays in one list");
    List<Rule> all = new OpeningHoursParser(new StringReader(text)).rules(false);
    List<Rule> parsed = all.stream().filter(rule -> !rule.isEmpty()).toList();
    refuseIf(parsed.isEmpty(), "no rule");
    List<DayRule> rules = new ArrayList<>();
    for (int i = 0; i < parsed.size(); i++) {
      Rule rule = parsed.get(i);
      refuseIf(i > 0 && isCutOff(parsed.get(i - 1), rule), "days parted from their times");
      boolean opens = opens(rule);
      // A rule after "||" speaks only of minutes that are closed, so it adds as one after "," does.
      refuseIf(rule.isFallBack() && !opens, "a fallback that closes");
      refuseIf(i > 0 && parsed.get(i - 1).isFallBack() && !rule.isFallBack(), "after a fallback");
      // As in opening_hours.js, times with no days replace only other times with no days.
      boolean replaces =
          opens
              && !rule.isAdditive()
              && !rule.isFallBack()
              && (DaySelectors.namesDays(rule)
                  || (i > 0 && !DaySelectors.namesDays(parsed.get(i - 1))));
      BitSet minutes = minutes(rule);
      BitSet sameDay = minutes.get(0, MINUTES_A_DAY);
      BitSet overnight = minutes.get(MINUTES_A_DAY, 2 * MINUTES_A_DAY);
      rules.add(new DayRule(DaySelectors.of(rule), sameDay, overnight, opens, replaces));
    }
    return new Schedule(List.copyOf(rules), parsed.stream().allMatch(DaySelectors::isWeekly));
  }

  /** Finds "9-5" and "1-5pm", which the parser would take for 09:00-05:00 and 01:00-17:00. */
  private static boolean leavesHalfOfDayUnsaid(String text) {
    Matcher span = SPAN.matcher(text);
    while (span.find()) {
      int start = Integer.parseInt(span.group(1));
      int end = Integer.parseInt(span.group(3));
      boolean startSaid = span.group(2) != null;
      boolean endSaid = span.group(4) != null;
      boolean mayEndAfterNoon = span.group(3).length() == 1 && 0 < end && end <= start;
      // "11:00-2:00" is a bar's day; "9:00-5:00", at twenty hours, is more likely an office's.
      boolean doubtful = !span.group().contains(":") || start - end < 6;
      if (startSaid != endSaid || (!endSaid && start <= 12 && mayEndAfterNoon && doubtful)) {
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

  private static boolean opens(Rule rule) {
    refuseIf(rule.getComment() != null, "a comment in place of days");
    RuleModifier state = rule.getModifier();
    if (state == null) {
      return true;
    }
    // By the specification, a comment with neither "open" nor "off" makes the state unknown.
    refuseIf(state.getModifier() == null || state.getModifier() == Modifier.UNKNOWN, "unknown");
    return state.getModifier() == Modifier.OPEN;
  }

  /** The minutes that a rule names, over two days from the midnight that starts a selected day. */
  private static BitSet minutes(Rule rule) {
    BitSet minutes = new BitSet();
    if (rule.getTimes() == null) {
      minutes.set(0, MINUTES_A_DAY);
      return minutes;
    }
    for (TimeSpan span : rule.getTimes()) {
      int start = span.getStart();
      int end = span.getEnd();
      refuseIf(span.getStartEvent() != null || span.getEndEvent() != null, "a time of the sun");
      refuseIf(end == TimeSpan.UNDEFINED_TIME || span.isOpenEnded(), "no time of closing");
      refuseIf(span.getInterval() != 0, "points in time");
      refuseIf(start >= MINUTES_A_DAY || end > 2 * MINUTES_A_DAY, "a time outside the day");
      minutes.set(start, end <= start ? end + MINUTES_A_DAY : end);
    }
    return minutes;
  }
}
