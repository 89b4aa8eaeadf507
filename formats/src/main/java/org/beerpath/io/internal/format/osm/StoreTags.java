package org.beerpath.io.internal.format.osm;

import static org.beerpath.io.internal.format.osm.TagRules.TAGS;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beerpath.io.internal.model.Attributes;
import org.jspecify.annotations.Nullable;

/** Makes a store's attributes of its tags: all of them, and {@code power} for a charger. */
final class StoreTags {
  private static final Pattern OUTPUT_KEY =
      Pattern.compile(String.join("|", TAGS.words("output_keys")));

  /** A number and its unit. Digits that are part of a longer number, or of "3x16 A", are not. */
  private static final Pattern OUTPUT =
      Pattern.compile("(?<![\\d.])(\\d{1,7}(?:[.,]\\d{1,3})?)(?![\\d.]) ?([a-z]*)");

  private static final Map<String, BigDecimal> KILOWATTS = TAGS.pairs("kilowatts", BigDecimal::new);

  /** No charger gives so many kW, so a bare number above this is watts. */
  private static final BigDecimal MOST_KILOWATTS = BigDecimal.valueOf(2_000);

  private StoreTags() {}

  static Attributes attributes(Map<String, String> tags) {
    Map<String, String> sorted = new TreeMap<>(tags);
    BigDecimal power = BigDecimal.ZERO;
    for (Map.Entry<String, String> tag : tags.entrySet()) {
      String key = tag.getKey();
      if ((key.endsWith("output") || key.endsWith("power")) && OUTPUT_KEY.matcher(key).matches()) {
        power = power.max(kilowatts(tag.getValue()));
      }
    }
    if (power.signum() > 0) {
      sorted.put("power", power.stripTrailingZeros().toPlainString());
    }
    String street = first(tags, "addr:street", "addr:place");
    String number = tags.get("addr:housenumber");
    return Attributes.of(sorted, Map.of())
        .describedBy(
            first(tags, "operator", "network"),
            street == null || number == null ? street : street + " " + number);
  }

  /** The greatest of the outputs that a value lists, or 0. */
  private static BigDecimal kilowatts(String value) {
    BigDecimal greatest = BigDecimal.ZERO;
    Matcher output = OUTPUT.matcher(value.toLowerCase(Locale.ROOT));
    while (output.find()) {
      BigDecimal number = new BigDecimal(output.group(1).replace(',', '.'));
      boolean watts = output.group(2).isEmpty() && number.compareTo(MOST_KILOWATTS) > 0;
      BigDecimal unit = KILOWATTS.getOrDefault(watts ? "w" : output.group(2), BigDecimal.ZERO);
      greatest = greatest.max(number.multiply(unit));
    }
    return greatest;
  }

  private static @Nullable String first(Map<String, String> tags, String best, String other) {
    return tags.getOrDefault(best, tags.get(other));
  }
}
