package org.beerpath.io.internal.format.columns;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.StoreRow;
import org.beerpath.io.internal.format.text.StoreRow.Axes;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.Attributes;
import org.beerpath.io.internal.model.StopCost;
import org.jspecify.annotations.Nullable;

/**
 * Makes stores of rows: those of a table, the properties of features, or the tags of elements. A
 * reader finds each store's point, and says which columns serve the other roles.
 */
public final class StoreMapper {
  /** The roles that describe a store, besides its id. */
  public static final List<Field> DETAILS = List.of(Field.NAME, Field.CATEGORY, Field.HOURS);

  private final Source source;

  /** The columns of each role, best first. Each row takes the first in which it has a value. */
  private final Map<Field, List<Integer>> roles = new EnumMap<>(Field.class);

  /** The name under which stores have their costs, or null if none is to be read. */
  private final @Nullable String costName;

  private final boolean costRequired;
  private @Nullable AttributeMapper attributes;
  private int withCost;
  private int withoutCost;

  public StoreMapper(Source source, StopCost stopCost) {
    this.source = source;

    costName = stopCost.column();
    costRequired = !stopCost.inherited();
  }

  /** Adds columns to those of a role. {@link Field#WEIGHT} stands for the cost of a stop. */
  public void use(Field role, List<Integer> more) {
    roles.computeIfAbsent(role, none -> new ArrayList<>()).addAll(more);
  }

  /** Takes the attributes that the options ask for from these columns. */
  public void useAttributes(Columns columns) throws InputException {
    attributes = new AttributeMapper(source, columns);
  }

  /** Returns a row's store at each of some points, which are NaN where the axes say so. */
  public List<StoreRow> read(Cells row, Axes axes, List<double[]> points) throws InputException {
    List<String> categories = List.of();
    for (int column : roles.getOrDefault(Field.CATEGORY, List.of())) {
      categories = categories.isEmpty() ? row.list(column) : categories;
    }
    String id = text(row, Field.ID);
    String name = text(row, Field.NAME);
    String hours = text(row, Field.HOURS);
    double cost = cost(row, id);
    Attributes more = attributes == null ? Attributes.NONE : attributes.read(row, name != null);
    List<StoreRow> stores = new ArrayList<>(1);
    for (double[] at : points) {
      stores.add(
          new StoreRow(id, axes, at[0], at[1], name, categories, hours, cost, more, row.line()));
    }
    return stores;
  }

  private @Nullable String text(Cells row, Field role) {
    for (int column : roles.getOrDefault(role, List.of())) {
      if (row.has(column)) {
        return row.text(column);
      }
    }
    return null;
  }

  /** Returns what a stop adds, which is 0 if the row does not say; NaN if none is to be read. */
  private double cost(Cells row, @Nullable String id) throws InputException {
    for (int column : roles.getOrDefault(Field.WEIGHT, List.of())) {
      if (!row.text(column).isEmpty()) {
        double cost = row.number(column);
        if (!StopCost.isCost(cost)) {
          String fault = Double.isNaN(cost) ? "not a number" : cost < 0 ? "negative" : "too great";
          String store = row.line() > 0 ? "the store" : id;
          throw source.error(
              row.line(),
              "the stop cost " + Texts.quote(row.text(column)) + " of " + store + " is " + fault);
        }
        withCost++;
        return cost + 0.0; // turns -0.0 into 0.0
      }
    }
    withoutCost++;
    return costName != null && costRequired ? 0 : Double.NaN;
  }

  /**
   * Refuses a file in which no store has a cost, and notes how many stores have none, or may be
   * private.
   *
   * @param names the columns that the file has, if they are worth listing
   */
  public void finish(List<String> names, Consumer<String> notes) throws InputException {
    if (attributes != null) {
      attributes.notes().forEach(note -> notes.accept(source.name() + ": " + note));
    }
    if (costName == null || withoutCost == 0) {
      return;
    }
    String name = Texts.quote(costName);
    if (withCost == 0 && costRequired && Texts.indexOf(costName, names) < 0) {
      String others = names.isEmpty() ? "" : "; there are " + Texts.list(names);
      throw source.error("the option `stop-cost` names " + name + ", which no store has" + others);
    }
    String share = Texts.share(withoutCost, withoutCost + withCost);
    String cost = costRequired ? "is free" : "costs what it did, or nothing if the store is new";
    notes.accept(
        source.name() + ": " + share + " stores have no " + name + ", so a stop there " + cost);
  }
}
