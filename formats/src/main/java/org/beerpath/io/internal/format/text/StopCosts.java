package org.beerpath.io.internal.format.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.model.StopCost;
import org.jspecify.annotations.Nullable;

/** Reads the costs of stops from one column, property or tag of a file of stores. */
public final class StopCosts {
  private final Source source;
  private final @Nullable String column;
  private final boolean required;
  private int given;
  private int empty;

  public StopCosts(StopCost stopCost, Source source) {
    this.source = source;
    column = stopCost.column();
    required = !stopCost.inherited();
  }

  /** The name under which stores have their costs, or null if none is to be read. */
  public @Nullable String column() {
    return column;
  }

  /** The cost that a store's text gives, which is 0 if it is empty; NaN if none is to be read. */
  public double read(String text, double value, String store, long line) throws InputException {
    if (column == null) {
      return Double.NaN;
    }
    if (text.isEmpty()) {
      empty++;
      return required ? 0 : Double.NaN;
    }
    if (!StopCost.isCost(value)) {
      String fault = Double.isNaN(value) ? "not a number" : value < 0 ? "negative" : "too great";
      throw source.error(
          line, "the stop cost " + Texts.quote(text) + " of " + store + " is " + fault);
    }
    given++;
    return value + 0.0; // turns -0.0 into 0.0
  }

  /**
   * Refuses a file in which no store has a cost, and counts the stores that have none.
   *
   * @param names the columns that the file has, if they are worth listing
   */
  public void finish(Collection<String> names, Consumer<String> notes) throws InputException {
    if (column == null || empty == 0) {
      return;
    }
    if (given == 0 && required && Texts.indexOf(column, List.copyOf(names)) < 0) {
      throw source.error(
          "the option `stop-cost` names "
              + Texts.quote(column)
              + ", which no store has"
              + (names.isEmpty() ? "" : "; there are " + Texts.list(names)));
    }
    notes.accept(
        String.format(
            Locale.ROOT,
            "%s: %,d of %,d stores have no %s, so a stop there %s",
            source.name(),
            empty,
            empty + given,
            Texts.quote(column),
            required ? "is free" : "costs what it did, or nothing if the store is new"));
  }
}
