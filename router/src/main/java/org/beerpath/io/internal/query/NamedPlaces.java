package org.beerpath.io.internal.query;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.Level;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Site;
import org.beerpath.io.internal.model.StoreRecord;
import org.beerpath.io.internal.model.StoreTable;
import org.beerpath.io.internal.names.Named;
import org.beerpath.io.internal.names.PlaceNames;
import org.beerpath.io.internal.snap.Snap;
import org.beerpath.io.internal.snap.Snapper;
import org.jspecify.annotations.Nullable;

/**
 * The places that are neither vertices nor coordinates: {@code store:ID}, a store's id, or a name.
 * Safe for any number of threads.
 */
public final class NamedPlaces {
  private static final String STORE = "store:";
  private static final int LISTED = 8;

  /** A point farther than this from any named road has no street. */
  private static final double STREET_REACH_M = 150;

  /** A centimetre, in degrees. */
  private static final int DECIMALS = 7;

  private final PlaceFinder finder;
  private final Network network;
  private final Lazy<Snapper> snapper;
  private final double limit;
  private final PlaceNames names;

  NamedPlaces(
      PlaceFinder finder, Network network, Lazy<Snapper> snapper, double limit, PlaceNames names) {
    this.finder = finder;
    this.network = network;
    this.snapper = snapper;
    this.limit = limit;
    this.names = names;
  }

  public PlaceNames names() {
    return names;
  }

  /** The number of the store that a text gives by its id, or {@link Ids#ABSENT}. */
  private int store(String text) {
    int store = Ids.ABSENT;
    if (text.startsWith(STORE)) {
      store = network.stores().find(Ids.composed(text.substring(STORE.length()).strip()));
    }
    return store != Ids.ABSENT ? store : network.stores().find(Ids.composed(text));
  }

  /** What a text means, or null if it fits nothing, or several places far apart. */
  public @Nullable Named meaning(String text) {
    int store = store(text);
    if (store != Ids.ABSENT) {
      return names.store(network, store);
    }
    List<Named> fits = fitting(text);
    return names.areOnePlace(fits) ? fits.get(0) : null;
  }

  /** A store's id that is wrong is never taken for a name. */
  private List<Named> fitting(String text) {
    return text.startsWith(STORE) || text.isBlank() ? List.of() : names.fitting(text);
  }

  /** A store is where a stop reaches it. A town or a street snaps as its point would. */
  Place find(String text) {
    Named place = meaning(text);
    if (place == null || !place.isStore()) {
      return place == null ? Place.NONE : finder.find(place.x(), place.y());
    }
    StoreRecord store = network.stores().get(place.store());
    Site site = store.site();
    return new Place(
        Place.of(site), site != null && store.isPoint() ? site.distance() : Double.NaN);
  }

  /** The name of the nearest road that has one, or nothing if none is near. */
  public String streetAt(double x, double y) {
    Coordinates kind = network.geometry().kind();
    if (kind == Coordinates.NONE || !Double.isFinite(x + y)) {
      return "";
    }
    double reach = kind == Coordinates.GEOGRAPHIC ? STREET_REACH_M : limit;
    Snap snap = snapper.get().snap(x, y, Level.GROUND, reach, edge -> streetOf(edge).isEmpty());
    return snap == null || snap.edge() < 0 ? "" : streetOf(snap.edge());
  }

  /** The street of a store's address, or else that at its point; nothing for another place. */
  public String streetOf(Named place) {
    String own = place.isStore() ? network.stores().get(place.store()).attributes().street() : "";
    return own != null ? own : streetAt(place.x(), place.y());
  }

  private String streetOf(int edge) {
    return network.edges().streets().of(edge).name();
  }

  /** The plainest text that means just this place: its name, with its town, or else an id. */
  public String textOf(Named place) {
    List<String> texts = new ArrayList<>(List.of(place.name()));
    Named town = place.town();
    if (town != null) {
      texts.add(place.name() + ", " + town.name());
    }
    for (String text : texts) {
      if (!finder.isVertexOrPoint(text) && place.equals(meaning(text))) {
        return text;
      }
    }
    return place.isStore()
        ? STORE + network.stores().get(place.store()).id()
        : finder.text(rounded(place.x()), rounded(place.y()));
  }

  private double rounded(double coordinate) {
    return network.geometry().kind() == Coordinates.GEOGRAPHIC
        ? BigDecimal.valueOf(coordinate).setScale(DECIMALS, RoundingMode.HALF_EVEN).doubleValue()
        : coordinate;
  }

  /** Says why a text that fits some store or name is no place; null if it fits none. */
  @Nullable String explain(String text) {
    Named place = meaning(text);
    if (place != null) {
      String reach = PlaceFinder.reach(network.geometry().kind(), limit);
      return "\"%s\" is more than %s from any road".formatted(place.name(), reach);
    } else if (text.startsWith(STORE)) {
      return StoreTable.noSuchStore(text.substring(STORE.length()).strip(), network.stores());
    }
    List<Named> fits = fitting(text);
    if (fits.isEmpty()) {
      return null;
    }
    int more = fits.size() - LISTED;
    return String.format(
        Locale.ROOT,
        "\"%s\" fits %,d places; choose one of %s%s",
        text,
        fits.size(),
        fits.stream().limit(LISTED).map(this::offer).collect(Collectors.joining(", ")),
        more > 0 ? String.format(Locale.ROOT, ", and %,d more", more) : "");
  }

  /** A text to paste, and where the place is unless that text says so. */
  private String offer(Named place) {
    String text = textOf(place);
    Named town = place.town();
    String where =
        Stream.of(place.isStore() ? streetOf(place) : place.name(), town == null ? "" : town.name())
            .filter(part -> !text.contains(part))
            .collect(Collectors.joining(", "));
    return '"' + text + '"' + (where.isEmpty() ? "" : " (" + where + ")");
  }

  /** A clause that offers names for a text that fits none, or nothing if none is like it. */
  String hint(String text) {
    List<Named> numberless = fitting(text.replaceAll("\\b\\d++\\p{L}?\\b", ""));
    if (!numberless.isEmpty()) { // an address, whose house number is not known
      return didYouMean(numberless);
    }
    int comma = text.indexOf(',');
    List<String> parts =
        comma < 0 ? List.of() : List.of(text.substring(0, comma), text.substring(comma + 1));
    for (String part : parts) { // a known name in the wrong town
      List<Named> fits = fitting(part);
      if (!fits.isEmpty() && !fits.get(0).isTown()) {
        return didYouMean(fits);
      }
    }
    String misspelt = names.hint(text);
    return misspelt.isEmpty() ? didYouMean(names.suggest(text, 3, 0, 0)) : misspelt;
  }

  private String didYouMean(List<Named> places) {
    return places.isEmpty()
        ? ""
        : places.stream()
            .limit(3)
            .map(this::offer)
            .collect(Collectors.joining(" or ", "; did you mean ", "?"));
  }
}
