package org.beerpath.io.internal.format.text;

import java.util.Arrays;
import java.util.List;
import org.beerpath.io.internal.model.Attributes;
import org.beerpath.io.internal.model.StoreRecord;
import org.jspecify.annotations.Nullable;

/**
 * A store as a file lists it: by id, at a point, or both.
 *
 * @param id the id of a vertex or, with a point, whatever the file calls the store
 * @param hours the opening hours as the file has them, if it does
 * @param cost what a stop adds, or NaN if the file was not asked or does not say
 */
public record StoreRow(
    @Nullable String id,
    Axes axes,
    double x,
    double y,
    @Nullable String name,
    List<String> categories,
    @Nullable String hours,
    double cost,
    Attributes attributes,
    long line) {

  /** What the file says of x and y. */
  public enum Axes {
    /** The store has no point. */
    NONE,
    /** It has none, though its file has columns for one. Its id may be no vertex's. */
    MISSING,
    /** Longitude and latitude. */
    DEGREES,
    /** Certainly not degrees. */
    PROJECTED,
    /** Just x and y, which are taken to be in the network's system. */
    UNSTATED
  }

  /** Returns the row of a store that lies at a longitude and a latitude. */
  public static StoreRow of(StoreRecord store) {
    StoreRecord.Details its = store.details();
    return new StoreRow(
        store.id(),
        Axes.DEGREES,
        store.key().x(),
        store.key().y(),
        its.name(),
        its.categories(),
        its.hours(),
        Double.NaN,
        its.attributes(),
        0);
  }

  /** Returns whether the store has coordinates. */
  public boolean isPoint() {
    return axes != Axes.NONE && axes != Axes.MISSING;
  }

  /** Returns the same store in other categories. */
  public StoreRow withCategories(List<String> others) {
    return new StoreRow(id, axes, x, y, name, others, hours, cost, attributes, line);
  }

  /** Returns the same store under another id. */
  public StoreRow withId(String other) {
    return new StoreRow(other, axes, x, y, name, categories, hours, cost, attributes, line);
  }

  /** Returns the store at its point, which it must have. */
  public StoreRecord atPoint() {
    return describe(StoreRecord.atPoint(id, x, y));
  }

  /** Returns a store with this row's name, categories, cost, hours and attributes. */
  public StoreRecord describe(StoreRecord bare) {
    return bare.with(name, categories, cost).withHours(hours).withAttributes(attributes);
  }

  /** Splits a value such as "pub;restaurant", or a list as JSON, Python or PostgreSQL write it. */
  public static List<String> splitCategories(String text) {

    boolean list = text.matches("(?s)\\[.*]|\\{.*}");
    return Arrays.stream((list ? text.substring(1, text.length() - 1) : text).split("[;,|]"))
        .map(Texts::clean)
        .map(category -> list ? category.replaceAll("^['\"]|['\"]$", "") : category)
        .filter(category -> !category.isEmpty())
        .toList();
  }
}
