package org.beerpath.io.internal.query;

import java.util.List;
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

  /** The greatest number of a store's value, or NaN if it has none. */
  public double number(int store) {
    return Quantity.numbers(text(store)).max().orElse(Double.NaN);
  }
}
