package org.beerpath.io.internal.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.model.NearIds;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.StoreRecord;
import org.beerpath.io.internal.model.StoreTable;
import org.beerpath.io.internal.snap.Ruler;
import org.beerpath.io.internal.snap.Snapper;

/**
 * Finds the places that a name fits. Its lists are built on first use. That of towns and streets
 * serves every update of the network, and that of stores until one is added or renamed. Safe for
 * any number of threads.
 */
public final class PlaceNames {
  /** A longer text is no name. */
  static final int LONGEST = 300;

  /** Stores of one name that are nearer than this are one place, as are a shop's two doors. */
  private static final double NEAR_M = 200;

  /** A street's point stands for all of it, so it is near to what is so many times as far. */
  private static final int STREET_FACTOR = 5;

  private final Ruler ruler;
  private final Lazy<Double> near;
  private final Lazy<Towns> towns;
  private final Lazy<NameList> onMap;
  private final Lazy<NameList> stores;

  public PlaceNames(Network network) {
    ruler = new Ruler(network.geometry().kind());
    // A plane has no unit; a twentieth of the usual reach of a snap is about half a mean edge.
    boolean planar = ruler.kind() == Coordinates.PLANAR;
    near = new Lazy<>(() -> planar ? Snapper.defaultLimit(network) / 20 : NEAR_M);
    towns = new Lazy<>(() -> new Towns(network.landmarks()));
    onMap = new Lazy<>(() -> listMap(network));
    stores = new Lazy<>(() -> listStores(network));
  }

  private PlaceNames(PlaceNames older, Network changed) {
    ruler = older.ruler;
    near = older.near;
    towns = older.towns;
    onMap = older.onMap;
    stores = new Lazy<>(() -> listStores(changed));
  }

  /** The names of the same roads after an update, before which it had the given stores. */
  public PlaceNames after(StoreTable before, Network changed) {
    StoreTable now = changed.stores();
    @SuppressWarnings("ReferenceEquality")
    boolean same =
        before == now
            || (before.size() == now.size()
                && IntStream.range(0, now.size())
                    .allMatch(
                        s ->
                            before.get(s) == now.get(s)
                                || Objects.equals(before.get(s).name(), now.get(s).name())));
    return same ? this : new PlaceNames(this, changed);
  }

  private NameList listMap(Network network) {
    List<Named> places = new ArrayList<>(towns().all());
    places.addAll(new StreetParts(network, towns(), 2 * near.get()).find());
    return new NameList(places);
  }

  private NameList listStores(Network network) {
    return new NameList(
        IntStream.range(0, network.stores().size())
            .filter(store -> network.stores().get(store).name() != null)
            .mapToObj(store -> store(network, store))
            .toList());
  }

  /** A store as a place, under its id if it has no name. */
  public Named store(Network network, int number) {
    StoreRecord store = network.stores().get(number);
    double x = store.isPoint() ? store.x() : network.geometry().x(store.junction());
    double y = store.isPoint() ? store.y() : network.geometry().y(store.junction());
    String name = Objects.requireNonNullElse(store.name(), store.id());
    return new Named(
        name, null, number, x, y, towns().at(x, y, store.attributes().shownMap().get("addr:city")));
  }

  public Towns towns() {
    return towns.get();
  }

  private List<NameList> lists() {
    return List.of(onMap.get(), stores.get());
  }

  /**
   * The places that a name fits, with or without a town before or after a comma. The likeliest is
   * first.
   */
  public List<Named> fitting(String text) {
    if (text.length() > LONGEST) {
      return List.of();
    }
    List<Named> fits = new ArrayList<>();
    for (int at = text.indexOf(','); at >= 0 && fits.isEmpty(); at = text.indexOf(',', at + 1)) {
      fits.addAll(within(text.substring(0, at), text.substring(at + 1)));
      if (fits.isEmpty()) {
        fits.addAll(within(text.substring(at + 1), text.substring(0, at)));
      }
    }
    if (fits.isEmpty()) {
      fits.addAll(called(text));
    }
    fits.sort(Comparator.comparingInt(Named::rank));
    return fits;
  }

  private List<Named> called(String name) {
    String key = Spelling.key(Spelling.words(name));
    return lists().stream().flatMap(list -> list.get(key).stream()).toList();
  }

  /**
   * Those whose own town has the name; or else, as borders are guessed, those that may be in it.
   */
  private List<Named> within(String name, String townName) {
    List<Named> named = called(townName).stream().filter(Named::isTown).toList();
    List<Named> places = named.isEmpty() ? List.of() : called(name);
    List<Named> own =
        places.stream().filter(p -> p.town() != null && named.contains(p.town())).toList();
    if (!own.isEmpty()) {
      return own;
    }
    List<Named> near = new ArrayList<>();
    for (Named town : named) {
      List<Named> held = places.stream().filter(place -> Towns.mayHold(town, place)).toList();
      // The parts of a street around a town are most likely one street.
      held.stream()
          .filter(Named::isStreet)
          .min(Comparator.comparingDouble(street -> Towns.share(town, street)))
          .ifPresent(near::add);
      held.stream().filter(place -> !place.isStreet()).forEach(near::add);
    }
    return near.stream().distinct().toList();
  }

  /** Whether all that fit a name are so near the first that they are one place. */
  public boolean areOnePlace(List<Named> fits) {
    return !fits.isEmpty() && fits.stream().skip(1).allMatch(fit -> isNear(fits.get(0), fit));
  }

  private boolean isNear(Named first, Named other) {
    if (first.isTown() && !other.isTown()) {
      return Towns.reaches(first, other); // such as a pub that is named after its village
    }
    double apart = ruler.distance(first.x(), first.y(), other.x(), other.y());
    return apart <= near.get() * (other.isStore() ? 1 : STREET_FACTOR);
  }

  /** The best places for what has been typed so far; of equals, the nearest to x and y. */
  public List<Named> suggest(String typed, int limit, double x, double y) {
    return suggest(lists(), typed, limit, x, y);
  }

  /** The same among the stores alone. */
  public List<Named> suggestStores(String typed, int limit, double x, double y) {
    return suggest(List.of(stores.get()), typed, limit, x, y);
  }

  private List<Named> suggest(List<NameList> lists, String typed, int limit, double x, double y) {
    return typed.length() > LONGEST
        ? List.of()
        : new Suggestions(typed, limit, place -> ruler.distance(x, y, place.x(), place.y()))
            .among(lists);
  }

  /** A clause that offers the names that are nearest to a text, or nothing if none is near. */
  public String hint(String text) {
    List<String> names =
        lists().stream()
            .flatMap(list -> list.entries().stream())
            .map(entry -> entry.places().get(0).name())
            .distinct()
            .toList();
    return NearIds.hint(names.size(), names::get, text);
  }

  /** Builds the lists now. */
  public void prepare() {
    onMap.get();
    stores.get();
  }
}
