package org.beerpath.io.internal.query;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.beerpath.io.internal.format.text.StoreRow;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.Attributes;
import org.beerpath.io.internal.model.NearIds;
import org.beerpath.io.internal.model.StoreTable;

/**
 * One attribute of all the stores of a table.
 *
 * @param keys the ways in which the stores spell it
 */
public record AttributeColumn(StoreTable stores, List<String> keys) {
  /**
   * A number that starts a value or a member of a list, perhaps after a currency's sign. A comma
   * groups thousands where three digits follow it, and is a decimal point where one or two do.
   */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?:^|[;|/\\[{,])[\\s'\"\\p{Sc}]{0,4}([-+]?)(?:([1-9]\\d{0,2}(?:,\\d{3}){1,5}(?:\\.\\d{1,18})?)"
              + "|(\\d{1,18},\\d\\d?(?![,.])|(?:\\d{1,18}\\.?|\\.\\d)\\d{0,18}(?:[eE][-+]?\\d{1,3})?))(?!\\d)");

  /**
   * Finds an attribute by a name that the user gave.
   *
   * @throws IllegalArgumentException if no store has it
   */
  public static AttributeColumn of(StoreTable stores, String name) {
    List<String> known = List.copyOf(stores.attributeKeys().keySet());
    List<String> keys = Texts.spellings(name, known);
    if (keys.isEmpty()) {
      String hint = NearIds.hint(known.size(), known::get, name);
      if (hint.isEmpty()) {
        hint =
            known.isEmpty()
                ? "; a table's columns are kept only if the option `attributes` names them when it is read"
                : "; there are " + Texts.list(known);
      }
      throw new IllegalArgumentException("no store has the attribute " + Texts.quote(name) + hint);
    }
    return new AttributeColumn(stores, keys);
  }

  /** A store's value, which is empty if it has none. */
  public String text(int store) {
    Attributes attributes = stores.get(store).attributes();
    for (int i = 0; i < attributes.size(); i++) {
      if (keys.contains(attributes.key(i))) {
        return attributes.value(i);
      }
    }
    return "";
  }

  /** The members of a store's value, which is a list such as "CCS;CHAdeMO" or has just one. */
  List<String> members(int store) {
    return StoreRow.splitCategories(text(store));
  }

  /** The numbers of a store's value: 150 for "150 kW", and one for each member of a list. */
  DoubleStream numbers(int store) {
    return numbers(text(store));
  }

  static DoubleStream numbers(String text) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (Matcher number = NUMBER.matcher(text); number.find(); ) {
      String grouped = number.group(2);
      String digits =
          grouped != null ? grouped.replace(",", "") : number.group(3).replace(',', '.');
      numbers.add(Double.parseDouble(number.group(1) + digits));
    }
    return numbers.build();
  }

  /** The greatest number of a store's value, or NaN if it has none. */
  public double number(int store) {
    return numbers(store).max().orElse(Double.NaN);
  }
}
