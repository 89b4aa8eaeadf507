package org.beerpath.io.internal.query;

import org.beerpath.io.internal.model.Site;
import org.jspecify.annotations.Nullable;

/**
 * Where a trip starts or ends: a junction, or a point inside a road. Many places are kept as an
 * array of their codes, with no object for each.
 *
 * <pre>
 *   a junction       | 0        | junction |
 *   inside a road    | position | edge     |     the road's first edge; a position is above 0
 *                    63       32 31        0
 * </pre>
 *
 * @param snapDistance how far its coordinate lay from the road; NaN if it was named by id
 */
public record Place(long code, double snapDistance) {
  /** The code of a text that means nothing, or of a coordinate with no road in reach. */
  public static final long UNKNOWN = -1;

  static final Place NONE = new Place(UNKNOWN, Double.NaN);

  public boolean isKnown() {
    return code != UNKNOWN;
  }

  /** The code of the place at which a store is reached; unknown if it was not snapped. */
  static long of(@Nullable Site site) {
    if (site == null) {
      return UNKNOWN;
    }
    return site.isJunction() ? site.junction() : inside(site.edges()[0], site.positions()[0]);
  }

  static long inside(int edge, int position) {
    return (long) position << Integer.SIZE | edge;
  }

  static boolean isInside(long code) {
    return position(code) > 0;
  }

  static int junction(long code) {
    return (int) code;
  }

  static int edge(long code) {
    return (int) code;
  }

  static int position(long code) {
    return (int) (code >> Integer.SIZE);
  }
}
