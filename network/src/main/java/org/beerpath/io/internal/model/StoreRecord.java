package org.beerpath.io.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One store. What makes it the same store as another is its given id and its place together.
 *
 * @param id what answers call it, which no other store of its table has
 * @param givenId what its file called it, if anything; several stores may share that
 * @param cost what a stop adds; NaN, on the way into a {@link StoreEditor}, if its row does not say
 * @param hours its opening hours in OpenStreetMap's syntax, as they were given
 * @param junction where it is, or {@link Ids#ABSENT} for a store at a point
 * @param x the point's longitude or x; NaN for a store at a junction
 * @param approach how a store at a point is entered
 * @param site null for a point that has no road in reach, or is yet to be snapped
 */
public record StoreRecord(
    String id,
    @Nullable String givenId,
    @Nullable String name,
    List<String> categories,
    double cost,
    @Nullable String hours,
    boolean open,
    int junction,
    double x,
    double y,
    Approach approach,
    @Nullable Site site) {
  /** An open store at a junction, which lends it its id. */
  public static StoreRecord atJunction(String id, int junction) {
    double none = Double.NaN;
    return new StoreRecord(
        id,
        id,
        null,
        List.of(),
        none,
        null,
        true,
        junction,
        none,
        none,
        Approach.PLAIN,
        Site.at(junction));
  }

  /** An open store at a point, with or without an id. */
  public static StoreRecord atPoint(@Nullable String id, double x, double y) {
    NetworkBuilder.checkPoint(x, y);
    return new StoreRecord(
        id == null ? "" : id,
        id,
        null,
        List.of(),
        Double.NaN,
        null,
        true,
        Ids.ABSENT,
        x + 0.0,
        y + 0.0,
        Approach.PLAIN,
        null);
  }

  public boolean isPoint() {
    return junction == Ids.ABSENT;
  }

  /** Whether a trip can stop here. */
  public boolean isUsable() {
    return open && site != null;
  }

  /** The same store with these details, less any that are blank. */
  public StoreRecord with(@Nullable String newName, List<String> newCategories, double newCost) {
    return new StoreRecord(
        id,
        givenId,
        newName == null || newName.isBlank() ? null : newName,
        newCategories.stream().filter(category -> !category.isBlank()).distinct().toList(),
        newCost,
        hours,
        open,
        junction,
        x,
        y,
        approach,
        site);
  }

  /** The same store with these opening hours, or with none if they are blank. */
  public StoreRecord withHours(@Nullable String text) {
    String kept = text == null || text.isBlank() ? null : text.strip();
    return new StoreRecord(
        id, givenId, name, categories, cost, kept, open, junction, x, y, approach, site);
  }

  /** The same store, entered in this way. If that is another way, it is yet to be snapped. */
  public StoreRecord withApproach(Approach way) {
    Site kept = way.equals(approach) ? site : null;
    return new StoreRecord(
        id, givenId, name, categories, cost, hours, open, junction, x, y, way, kept);
  }

  StoreRecord withState(String newId, boolean isOpen) {
    return new StoreRecord(
        newId, givenId, name, categories, cost, hours, isOpen, junction, x, y, approach, site);
  }

  public StoreRecord withSite(@Nullable Site newSite) {
    return new StoreRecord(
        id, givenId, name, categories, cost, hours, open, junction, x, y, approach, newSite);
  }
}
