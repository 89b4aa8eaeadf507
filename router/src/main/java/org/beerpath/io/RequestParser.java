package org.beerpath.io;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beerpath.io.input.Unit;

/** The rules of a request's options: how each is written, and which of them combine. */
record RequestParser(Request.Options options) {
  Request parse() {
    Request request = Request.of();
    boolean knownHours = flag("known_hours");
    refuseIf(knownHours && !has("depart"), "known_hours", "goes with " + options.spell("depart"));
    if (has("category") || has("only") || has("exclude") || has("where") || knownHours) {
      StoreFilter filter =
          naming("where", () -> StoreFilter.standard().where(options.values("where")))
              .categories(names("category"))
              .except(names("exclude"));
      filter = knownHours ? filter.knownHours() : filter;
      request = request.withFilter(has("only") ? filter.only(names("only")) : filter);
    }
    boolean anyOrder = flag("any_order");
    refuseIf(anyOrder && !has("visit"), "any_order", "goes with " + options.spell("visit"));
    refuseIf(has("holiday") && !has("depart"), "holiday", "goes with " + options.spell("depart"));
    if (flag("direct")) {
      refuseWith("direct", "range visit category only exclude where reach top max_detour");
    } else if (has("via") && !has("visit") && !has("range")) {
      for (String option : "category only exclude where reach top max_detour".split(" ", -1)) {
        String rule = "needs a " + options.spell("visit") + " beside " + options.spell("via");
        refuseIf(has(option), option, rule + ", which alone visits no store");
      }
    }
    boolean stopless = flag("direct") || (has("via") && !has("visit") && !has("range"));
    refuseIf(knownHours && stopless, "known_hours", "is for a trip that visits a store");
    refuseIf(anyOrder && has("via"), "any_order", "does not combine with " + options.spell("via"));
    new RangeParser(this).refuseStray();
    if (has("range")
        || has("visit")
        || has("depart")
        || has("reach")
        || has("via")
        || flag("direct")) {
      request = request.withErrand(errand(anyOrder));
    }
    request = flag("steps") ? request.withSteps() : request;
    request = has("top") ? request.withTop(top()) : request;
    return has("max_detour") ? request.withMaxDetour(weight("max_detour")) : request;
  }

  Request parseFor(Router router) {
    Request request = parse();
    refuseIf(
        has("depart") && router.unit() != Unit.SECONDS,
        "depart",
        "needs weights that are seconds; if so, say " + options.spell("unit") + " seconds");
    if (has("visit")) { // asking for no trips looks up the categories, and does no more
      Errand visits = visits();
      naming("visit", () -> router.trips(List.of(), List.of(), visits));
    }
    if (has("range")) {
      router.trips(List.of(), List.of(), Errand.of().range(new RangeParser(this).parse()));
    }
    return request;
  }

  private Errand errand(boolean anyOrder) {
    refuseIf(
        has("visit") && has("category"),
        "category",
        "does not combine with " + options.spell("visit") + ", which names its own categories");
    Errand errand = flag("direct") ? visits().direct() : visits();
    errand = has("range") ? errand.range(new RangeParser(this).parse()) : errand;
    errand = anyOrder ? naming("any_order", errand::anyOrder) : errand;
    if (has("depart")) {
      String time = single("depart");
      errand = errand.departing(naming("depart", () -> Errand.parseTime(time)));
      errand = errand.holidays(names("holiday").stream().map(this::holiday).toList());
    }
    return has("reach") ? errand.within(weight("reach")) : errand;
  }

  /** The visits and waypoints, as written. A visit is at a store of any category that it lists. */
  private Errand visits() {
    Iterator<String> visits = options.values("visit").iterator();
    Iterator<String> waypoints = options.values("via").iterator();
    Iterator<String> turns =
        options.order().stream().filter(List.of("visit", "via")::contains).iterator();
    Errand errand = Errand.of();
    while (visits.hasNext() || waypoints.hasNext()) {
      Errand before = errand;
      boolean visitsTurn = turns.hasNext() && turns.next().equals("visit");
      if (visits.hasNext() && (visitsTurn || !waypoints.hasNext())) {
        String[] categories = split("visit", visits.next()).toArray(String[]::new);
        errand = naming("visit", () -> before.visit(categories));
      } else {
        errand = naming("via", () -> before.via(waypoints.next()));
      }
    }
    return errand;
  }

  private LocalDate holiday(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException notADate) {
      throw malformed("holiday", "a date such as 2026-12-25", text);
    }
  }

  private int top() {
    refuseIf(
        options.values("visit").size() > 1,
        "top",
        "does not combine with more than one " + options.spell("visit"));
    String text = single("top");
    if (!text.matches("0*[1-9]\\d{0,9}") || Long.parseLong(text) > Integer.MAX_VALUE) {
      throw malformed("top", "a whole number, at least 1", text);
    }
    return Integer.parseInt(text);
  }

  private double weight(String option) {
    String text = single(option);
    try {
      // Unlike Double, BigDecimal refuses NaN and 1d.
      double weight =
          text.equals("Infinity") ? Double.POSITIVE_INFINITY : new BigDecimal(text).doubleValue();
      refuseIf(weight < 0, option, "is at least 0, not " + text);
      return weight;
    } catch (NumberFormatException notANumber) {
      throw malformed(option, "a number", text);
    }
  }

  private boolean flag(String option) {
    String text = has(option) ? single(option) : "false";
    if (!text.equals("true") && !text.equals("false")) {
      throw malformed(option, "one of true, false", text);
    }
    return text.equals("true");
  }

  /** The names of an option that may be repeated, and may list several between commas. */
  private List<String> names(String option) {
    return options.values(option).stream().flatMap(value -> split(option, value)).toList();
  }

  private Stream<String> split(String option, String value) {
    boolean whole = !value.contains(",") || options.isOneName(option, value);
    return whole ? Stream.of(value) : Stream.of(value.split(",", -1));
  }

  boolean has(String option) {
    return !options.values(option).isEmpty();
  }

  String single(String option) {
    refuseIf(options.values(option).size() > 1, option, "is given more than once");
    return options.values(option).get(0);
  }

  /** Refuses each of some options, whose names are parted by spaces, as not going with one. */
  void refuseWith(String option, String others) {
    for (String other : others.split(" ", -1)) {
      refuseIf(has(other), other, "does not combine with " + options.spell(option));
    }
  }

  void refuseIf(boolean wrong, String option, String rule) {
    if (wrong) {
      throw new IllegalArgumentException(options.spell(option) + " " + rule);
    }
  }

  IllegalArgumentException malformed(String option, String expected, String text) {
    return new IllegalArgumentException(
        options.spell(option) + " is " + expected + ", not \"" + text + '"');
  }

  /** Runs a step, and puts the option's name ahead of the message if it is refused. */
  <T> T naming(String option, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(options.spell(option) + ": " + e.getMessage(), e);
    }
  }
}
