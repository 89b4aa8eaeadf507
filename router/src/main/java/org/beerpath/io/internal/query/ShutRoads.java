package org.beerpath.io.internal.query;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beerpath.io.internal.format.text.Degrees;
import org.beerpath.io.internal.hours.Departure;
import org.beerpath.io.internal.hours.OpeningHours;
import org.beerpath.io.internal.model.Gate;
import org.beerpath.io.internal.model.Street;
import org.beerpath.io.internal.model.TimeRule;
import org.beerpath.io.internal.model.TimeRule.Effect;
import org.jspecify.annotations.Nullable;

/**
 * Follows one leg of a trip with its clock, and finds the roads and gates that are shut when it
 * gets to them. It takes time linear in the leg's points.
 */
public final class ShutRoads {
  /**
   * What is shut, by which rule, and when and where the trip meets it.
   *
   * @param gate a gate's name, which may be empty; null for a road
   */
  public record Found(
      String street,
      @Nullable String gate,
      TimeRule rule,
      boolean certain,
      LocalDateTime time,
      double lon,
      double lat) {}

  /** A rule that shuts, and whether that is certain. */
  private record Verdict(TimeRule rule, boolean certain) {}

  private final IndexedNetwork indexed;
  private final Departure clock;
  private final List<EdgePart> parts;
  private final Map<String, OpeningHours> parsed = new HashMap<>();
  private final List<Found> found = new ArrayList<>();

  /** The rule that shut the last road, so that a street of many edges is reported once. */
  private @Nullable Found last;

  private ShutRoads(IndexedNetwork indexed, Departure clock, List<EdgePart> parts) {
    this.indexed = indexed;
    this.clock = clock;
    this.parts = parts;
  }

  /** Returns what is shut along a leg that starts so many seconds after leaving, in order. */
  public static List<Found> along(
      IndexedNetwork indexed, Departure clock, List<EdgePart> parts, double start) {
    ShutRoads roads = new ShutRoads(indexed, clock, parts);
    // A road that bars only through traffic is open where the leg starts or ends on its like.
    int first = 0;
    int end = parts.size();
    while (first < end && roads.isLocal(first)) {
      first++;
    }
    while (first < end && roads.isLocal(end - 1)) {
      end--;
    }
    double seconds = start;
    for (int i = 0; i < parts.size(); i++) {
      double duration = indexed.cuts().step().toUnits(indexed.cuts().weight(parts.get(i)));
      roads.checkRoad(i, seconds, duration, first <= i && i < end);
      roads.checkGates(i, seconds, duration);
      seconds += duration;
    }
    return roads.found;
  }

  private Street street(int part) {
    return indexed.network().edges().streets().of(parts.get(part).edge());
  }

  private boolean isLocal(int part) {
    return street(part).timeRules().stream().anyMatch(r -> r.effect() == Effect.NO_THROUGH_TRAFFIC);
  }

  /** A road must be open as one enters and as one leaves it; a ferry only as one boards. */
  private void checkRoad(int part, double start, double duration, boolean passesThrough) {
    Street street = street(part);
    boolean ferry = street.form() == Street.Form.FERRY;
    if (ferry && part > 0 && street(part - 1).equals(street)) {
      return;
    }
    Verdict verdict = verdict(street.timeRules(), start);
    boolean atExit = verdict == null && !ferry;
    verdict = atExit ? verdict(street.timeRules(), start + duration) : verdict;
    if (verdict == null
        || (verdict.rule().effect() == Effect.NO_THROUGH_TRAFFIC && !passesThrough)) {
      last = null;
    } else if (last == null
        || !last.street().equals(street.name())
        || !last.rule().equals(verdict.rule())) {
      double[] line = indexed.slice(parts.get(part));
      last =
          add(
              part,
              null,
              verdict,
              atExit ? start + duration : start,
              line,
              atExit ? line.length - 2 : 0);
    }
  }

  /** A gate at a junction counts to the part before it, and one at an end of the leg not at all. */
  private void checkGates(int part, double start, double duration) {
    Map<Long, Gate> gates = indexed.network().gates();
    double[] line = gates.isEmpty() ? new double[0] : indexed.slice(parts.get(part));
    double[] metres = new double[line.length / 2];
    for (int i = 2; i < line.length; i += 2) {
      metres[i / 2] =
          metres[i / 2 - 1] + Degrees.metres(line[i - 2], line[i - 1], line[i], line[i + 1]);
    }
    for (int i = 1; i < metres.length - (part + 1 == parts.size() ? 1 : 0); i++) {
      Gate gate = gates.get(Gate.key(line[2 * i], line[2 * i + 1]));
      if (gate != null && metres[i] > metres[i - 1]) {
        double seconds = start + duration * metres[i] / metres[metres.length - 1];
        Verdict verdict = verdict(gate.rules(), seconds);
        if (verdict != null) {
          add(part, gate.name(), verdict, seconds, line, 2 * i);
        }
      }
    }
  }

  private Found add(
      int part, @Nullable String gate, Verdict verdict, double seconds, double[] line, int at) {
    Found shut =
        new Found(
            street(part).name(),
            gate,
            verdict.rule(),
            verdict.certain(),
            clock.at(seconds),
            line[at],
            line[at + 1]);
    found.add(shut);
    return shut;
  }

  /**
   * Returns the last rule that shuts for certain, or else one that may; null if the way is open. A
   * rule that only may open it changes nothing.
   */
  private @Nullable Verdict verdict(List<TimeRule> rules, double seconds) {
    Verdict doubt = null;
    for (int i = rules.size() - 1; i >= 0; i--) {
      TimeRule rule = rules.get(i);
      OpeningHours times = parsed.computeIfAbsent(rule.times(), OpeningHours::parse);
      boolean within = clock.start(times, seconds) <= seconds;
      boolean inDoubt = within && !clock.isSurelyWithin(times, seconds);
      boolean certain = rule.certain() && !inDoubt;
      boolean holds = inDoubt || within != (rule.effect() == Effect.SHUT_OUTSIDE);
      if (holds && certain) {
        return rule.effect() == Effect.OPEN ? doubt : new Verdict(rule, true);
      } else if (holds && doubt == null && rule.effect() != Effect.OPEN) {
        doubt = new Verdict(rule, false);
      }
    }
    return doubt;
  }
}
