package org.beerpath.io;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the options of a {@link Range}, for a {@link RequestParser}. */
record RangeParser(RequestParser parser) {
  private static final String NUMBER =
      "([-+]?(?:\\d{1,30}\\.?|\\.\\d)\\d{0,30}(?:e[-+]?\\d{1,3})?)";
  private static final Pattern LENGTH = Pattern.compile(NUMBER + " *(km|mi|m|)");
  private static final Pattern POWER = Pattern.compile(NUMBER + " *(?:kw)?");
  private static final Pattern CONSUMPTION = Pattern.compile(NUMBER + " *(?:kwh)?");
  private static final Map<String, String> METRES = Map.of("km", "1000", "mi", "1609.344");

  /** Refuses the options that say more of a range, or of a power, than was asked for. */
  void refuseStray() {
    for (String option : List.of("start_range", "end_range", "power", "consumption")) {
      String needed = option.equals("consumption") ? "power" : "range";
      parser.refuseIf(
          parser.has(option) && !parser.has(needed),
          option,
          "goes with " + parser.options().spell(needed));
    }
  }

  Range parse() {
    parser.refuseWith("range", "visit reach top");
    Range range = with("range", Range::of);
    range = parser.has("start_range") ? with("start_range", range::startingWith) : range;
    range = parser.has("end_range") ? with("end_range", range::endingWith) : range;
    return parser.has("power") ? withPower(range) : range;
  }

  /** Gives an option's length to a method of {@link Range}. */
  private Range with(String option, DoubleFunction<Range> method) {
    Matcher length = match(option, LENGTH);
    if (!length.matches()) {
      throw parser.malformed(
          option, "a length such as 300km, 200mi or 5000", parser.single(option));
    }
    BigDecimal unit = new BigDecimal(METRES.getOrDefault(length.group(2), "1"));
    double value = new BigDecimal(length.group(1)).multiply(unit).doubleValue();
    Range range = parser.naming(option, () -> method.apply(value));
    return length.group(2).isEmpty() ? range : range.inMetres();
  }

  private Range withPower(Range range) {
    parser.refuseWith("power", "depart");
    Matcher power = match("power", POWER);
    Range timed =
        power.matches()
            ? parser.naming("power", () -> range.withPower(Double.parseDouble(power.group(1))))
            : range.withPower(parser.single("power"));
    if (!parser.has("consumption")) {
      return timed;
    }
    Matcher energy = match("consumption", CONSUMPTION);
    if (!energy.matches()) {
      throw parser.malformed(
          "consumption", "a number of kWh per 100 km", parser.single("consumption"));
    }
    return parser.naming(
        "consumption", () -> timed.withConsumption(Double.parseDouble(energy.group(1))));
  }

  private Matcher match(String option, Pattern pattern) {
    return pattern.matcher(parser.single(option).strip().toLowerCase(Locale.ROOT));
  }
}
