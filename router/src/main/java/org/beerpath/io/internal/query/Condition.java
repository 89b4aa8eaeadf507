package org.beerpath.io.internal.query;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.StoreTable;

/**
 * What one attribute of a store must be: {@code KEY}, {@code KEY=A,B}, {@code KEY!=A,B}, {@code
 * KEY>=N} or {@code KEY<=N}. Case does not count, a list meets it if any member does, and an absent
 * value meets only {@code !=}.
 *
 * @param operator empty for a key alone
 */
public record Condition(String key, String operator, String operand) {
  public static final int MAX_LENGTH = 1024;

  /** Of one filter. Each takes a pass over the stores when the filter is first used. */
  public static final int MAX_COUNT = 32;

  private static final Pattern FORM =
      Pattern.compile("([^=!<>]++)(?:([!<>]?=)(.+))?", Pattern.DOTALL);

  /** What cannot follow an operator: another one, or no value. */
  private static final Pattern NO_OPERAND = Pattern.compile("[=<>].*|[\\s,]*", Pattern.DOTALL);

  /** Values which say that a store lacks the thing, so that they do not meet a key alone. */
  private static final Set<String> DENIALS = Set.of("no", "false", "0");

  /**
   * Reads a condition.
   *
   * @throws IllegalArgumentException if it is malformed or too long
   */
  public static Condition parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("a condition has at most " + MAX_LENGTH + " characters");
    }
    Matcher form = FORM.matcher(Texts.clean(text));
    if (!form.matches()
        || (form.group(3) != null && NO_OPERAND.matcher(Texts.clean(form.group(3))).matches())) {
      throw new IllegalArgumentException(
          "a condition is KEY, KEY=A,B, KEY!=A,B, KEY>=N or KEY<=N, not " + Texts.quote(text));
    }
    String key = Texts.clean(form.group(1));
    if (form.group(2) == null) {
      return new Condition(key, "", "");
    }
    Condition condition = new Condition(key, form.group(2), Texts.clean(form.group(3)));
    if (condition.isBound() && !Quantity.of(condition.operand).isPlain()) {
      throw new IllegalArgumentException(
          "the condition " + Texts.quote(text) + " needs a number after " + condition.operator);
    }
    return condition;
  }

  /** Reads conditions that must all hold, and drops repeats. */
  public static List<Condition> parseAll(Stream<String> texts) {
    List<Condition> all = texts.map(Condition::parse).distinct().limit(MAX_COUNT + 1).toList();
    if (all.size() > MAX_COUNT) {
      throw new IllegalArgumentException("there are at most " + MAX_COUNT + " conditions");
    }
    return all;
  }

  /**
   * Clears the stores that fail any of some conditions, and returns the same set. Each distinct
   * value is tested once.
   *
   * @throws IllegalArgumentException if no store of the table has a condition's key
   */
  static BitSet retain(List<Condition> conditions, StoreTable table, BitSet stores) {
    for (Condition condition : conditions) {
      AttributeColumn column = AttributeColumn.of(table, condition.key);
      Map<String, Boolean> verdicts = new HashMap<>();
      for (int store = stores.nextSetBit(0); store >= 0; store = stores.nextSetBit(store + 1)) {
        stores.set(store, verdicts.computeIfAbsent(column.text(store), condition::isMetBy));
      }
    }
    return stores;
  }

  private boolean isBound() {
    return operator.equals(">=") || operator.equals("<=");
  }

  /** Whether a value, which is empty if absent, meets this. */
  boolean isMetBy(String value) {
    if (operator.isEmpty()) {
      return !Texts.isMissing(value) && !DENIALS.contains(value.toLowerCase(Locale.ROOT));
    }
    if (isBound()) {
      double bound = Quantity.of(operand).number();
      return Quantity.numbers(value).anyMatch(n -> operator.equals(">=") ? n >= bound : n <= bound);
    }
    // Either side may be one name with a comma in it.
    List<String> members =
        Stream.concat(Stream.of(Texts.clean(value)), Quantity.members(value)).toList();
    boolean equal =
        Stream.concat(Stream.of(operand), Stream.of(operand.split(",")).map(Texts::clean))
            .filter(wanted -> !wanted.isEmpty())
            .anyMatch(wanted -> members.stream().anyMatch(member -> areEqual(wanted, member)));
    return equal == operator.equals("=");
  }

  private static boolean areEqual(String wanted, String member) {
    return wanted.equalsIgnoreCase(member) || Quantity.of(wanted).isSameAs(Quantity.of(member));
  }

  @Override
  public String toString() {
    return key + operator + operand;
  }
}
