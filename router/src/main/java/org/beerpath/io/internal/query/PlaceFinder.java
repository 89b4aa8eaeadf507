package org.beerpath.io.internal.query;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.PointText;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.Level;
import org.beerpath.io.internal.model.NearIds;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.names.Named;
import org.beerpath.io.internal.names.PlaceNames;
import org.beerpath.io.internal.snap.Snap;
import org.beerpath.io.internal.snap.Snapper;
import org.jspecify.annotations.Nullable;

/**
 * Finds the place that a text means: a vertex's id, a coordinate, or else one of {@link
 * NamedPlaces}. Ids and plain coordinates are found in blocks, and only the texts that are left go
 * the slower way. Safe for any number of threads.
 */
public final class PlaceFinder {
  /** Places that are found together, so that their reads of memory overlap. */
  private static final int BLOCK = 256;

  private static final int MOST_REMEMBERED = 1 << 15;
  private static final int LONGEST_REMEMBERED = 100;

  private final Network network;
  private final Lazy<Snapper> snapper;
  private final double limit;
  private final Coordinates kind;
  private final Lazy<Boolean> idsHaveCommas;

  private final NamedPlaces named;
  private final Map<String, Place> remembered = new ConcurrentHashMap<>();

  /** Places keep off these. */
  private final IntPredicate closed;

  /** The finder from before an update, if there was one, shares its index of names. */
  PlaceFinder(Network network, Lazy<Snapper> snapper, double limit, @Nullable PlaceFinder older) {
    this.network = network;
    this.snapper = snapper;
    this.limit = limit;
    kind = network.geometry().kind();
    idsHaveCommas = new Lazy<>(network.ids()::haveCommas);
    closed = network.edges()::isBlocked;
    PlaceNames names =
        older == null
            ? new PlaceNames(network)
            : older.named.names().after(older.network.stores(), network);
    named = new NamedPlaces(this, network, snapper, limit, names);
  }

  public NamedPlaces named() {
    return named;
  }

  public Place find(String text) {
    int junction = network.ids().find(text);
    if (junction != Ids.ABSENT) {
      return new Place(junction, Double.NaN);
    }
    double[] point = new double[2];
    Place plain = parse(text, point, 0) ? find(point[0], point[1]) : Place.NONE;
    return plain.isKnown() ? plain : findOther(text);
  }

  /** What is no id and no plain coordinate in reach. A table of trips repeats such texts. */
  private Place findOther(String text) {
    Place place = remembered.get(text);
    if (place == null) {
      place = findPoint(text);
      place = place.isKnown() ? place : named.find(text); // "7 11" may be a store
      if (remembered.size() >= MOST_REMEMBERED) {
        remembered.clear();
      }
      if (text.length() <= LONGEST_REMEMBERED) {
        remembered.put(text, place);
      }
    }
    return place;
  }

  private Place findPoint(String text) {
    double[] point = point(text);
    return point == null ? Place.NONE : find(point[0], point[1]);
  }

  public Place find(double x, double y) {
    Snap snap = canSnap(x, y) ? snapper.get().snap(x, y, Level.GROUND, limit, closed) : null;
    return new Place(code(snap), snap == null ? Double.NaN : snap.distance());
  }

  private static long code(@Nullable Snap snap) {
    if (snap == null) {
      return Place.UNKNOWN;
    }
    return snap.isJunction() ? snap.junction() : Place.inside(snap.edge(), snap.position());
  }

  private boolean canSnap(double x, double y) {
    return kind != Coordinates.NONE && Double.isFinite(x + y);
  }

  /** The code of the place that each text means. */
  public long[] findAll(List<String> texts) {
    long[] places = new long[texts.size()];
    for (int first = 0; first < places.length; first += BLOCK) {
      findBlock(texts.subList(first, Math.min(first + BLOCK, places.length)), places, first);
    }
    return places;
  }

  private void findBlock(List<String> texts, long[] places, int first) {
    // A text with a comma is seldom an id, so a block that starts with one is not looked up whole.
    boolean coordinates = texts.get(0).indexOf(',') >= 0 && !idsHaveCommas.get();
    int[] junctions = coordinates ? null : network.ids().findAll(texts);
    Pending pending = null;
    for (int i = 0; i < texts.size(); i++) {
      int junction = junctions == null ? Ids.ABSENT : junctions[i];
      if (junction == Ids.ABSENT) {
        pending = pending == null ? new Pending(texts.size() - i) : pending;
        if (parse(texts.get(i), pending.points, 2 * pending.count)) {
          pending.rows[pending.count++] = first + i;
        } else if (coordinates) {
          junction = network.ids().find(texts.get(i));
        }
      }
      places[first + i] = junction == Ids.ABSENT ? Place.UNKNOWN : junction;
    }
    if (pending != null && pending.count > 0) {
      @Nullable Snap[] snaps = snapper.get().snapAll(pending.points, pending.count, limit, closed);
      for (int i = 0; i < pending.count; i++) {
        places[pending.rows[i]] = code(snaps[i]);
      }
    }
    for (int i = 0; pending != null && i < texts.size(); i++) {
      if (places[first + i] == Place.UNKNOWN) {
        places[first + i] = findOther(texts.get(i)).code();
      }
    }
  }

  /** The coordinates of a block, each with the row whose place it will give. */
  private static final class Pending {
    final double[] points;
    final int[] rows;
    int count;

    Pending(int room) {
      points = new double[2 * room];
      rows = new int[room];
    }
  }

  /** The code of the place at each point, given as x and then y. */
  public long[] findAll(double[] points) {
    long[] places = new long[points.length / 2];
    Arrays.fill(places, Place.UNKNOWN);
    for (int first = 0; kind != Coordinates.NONE && first < places.length; first += BLOCK) {
      int count = Math.min(BLOCK, places.length - first);
      double[] block = Arrays.copyOfRange(points, 2 * first, 2 * (first + count));
      @Nullable Snap[] snaps = snapper.get().snapAll(block, count, limit, closed);
      for (int i = 0; i < count; i++) {
        places[first + i] = code(snaps[i]);
      }
    }
    return places;
  }

  /** Puts the x and y of a text into an array, and returns whether it is a coordinate here. */
  private boolean parse(String text, double[] into, int at) {
    int comma = text.indexOf(',');
    if (comma < 0) {
      return false;
    }
    int first = kind == Coordinates.GEOGRAPHIC ? 1 : 0;
    into[at + first] = number(text, 0, comma);
    into[at + 1 - first] = number(text, comma + 1, text.length());
    return canSnap(into[at], into[at + 1]);
  }

  /** The number between spaces, or NaN. */
  private static double number(String text, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && text.charAt(start) == ' ') {
      start++;
    }
    while (start < end && text.charAt(end - 1) == ' ') {
      end--;
    }
    double value = Numbers.parse(text, start, end);
    return Math.abs(value) < Double.MAX_VALUE ? value : Double.NaN;
  }

  /** The text that means a point: {@code lat,lon}, or {@code x,y} on a plane. */
  public String text(double x, double y) {
    return kind == Coordinates.GEOGRAPHIC ? plain(y) + "," + plain(x) : plain(x) + "," + plain(y);
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** The x and y of a coordinate in any spelling, or null. */
  private double @Nullable [] point(String text) {
    double[] point = new double[2];
    return parse(text, point, 0) ? point : PointText.parse(text, kind != Coordinates.PLANAR);
  }

  /** Whether a text means a vertex, or a coordinate with a road in reach. These come first. */
  public boolean isVertexOrPoint(String text) {
    return network.ids().find(text) != Ids.ABSENT || findPoint(text).isKnown();
  }

  /** The x and y of what a text means, before it snaps; null if that is not known. */
  public double @Nullable [] position(String text) {
    int junction = network.ids().find(text);
    Named meant = isVertexOrPoint(text) ? null : named.meaning(text);
    double[] at =
        junction != Ids.ABSENT
            ? new double[] {network.geometry().x(junction), network.geometry().y(junction)}
            : meant != null ? new double[] {meant.x(), meant.y()} : point(text);
    return at != null && canSnap(at[0], at[1]) ? at : null;
  }

  /** Says why a text is no place, and what may have been meant. */
  public String explain(String text) {
    String ofName = named.explain(text);
    if (ofName != null) {
      return ofName;
    }
    double[] point = point(text);
    if (point == null || kind == Coordinates.NONE) {
      String unknown = "no vertex, store, town or street is called \"" + text + '"';
      if (point != null) {
        return unknown + ", and the network has no coordinates";
      }
      String hint = text.chars().anyMatch(Character::isLetter) ? named.hint(text) : "";
      return unknown + (hint.isEmpty() ? NearIds.hint(network.ids(), text) : hint);
    }
    String tooFar = text + " is more than " + reach(kind, limit) + " from any road";
    if (!find(point[1], point[0]).isKnown()) {
      return tooFar;
    }
    return String.format(
        Locale.ROOT,
        "%s; swapped, as %s, it fits: a place is %s",
        tooFar,
        text(point[1], point[0]),
        kind == Coordinates.GEOGRAPHIC ? "lat,lon" : "x,y");
  }

  /** A snapping limit in words. */
  static String reach(Coordinates kind, double limit) {
    String number = limit == (long) limit ? Long.toString((long) limit) : Double.toString(limit);
    return number + (kind == Coordinates.GEOGRAPHIC ? " m" : " units");
  }
}
