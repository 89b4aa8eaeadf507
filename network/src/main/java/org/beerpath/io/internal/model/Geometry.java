package org.beerpath.io.internal.model;

import static org.beerpath.internal.binary.ArrayReader.require;

import java.io.IOException;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.io.input.Coordinates;

/** Where junctions lie and how edges bend. Immutable. */
public final class Geometry {
  /** In place of a shape. */
  public static final int STRAIGHT = -1;

  static final Geometry NONE =
      of(
          Coordinates.NONE,
          Points.NONE,
          new Links(0, new BitSet()),
          new int[0],
          new int[1],
          Points.NONE);

  /** The x and y of some points. */
  public record Points(Doubles xs, Doubles ys) {
    static final Points NONE = new Points(Doubles.EMPTY, Doubles.EMPTY);

    /** Packs so many points, of which a function gives x and y in turn. */
    public static Points of(int count, IntToDoubleFunction values) {
      return new Points(
          Doubles.of(count, i -> values.applyAsDouble(2 * i)),
          Doubles.of(count, i -> values.applyAsDouble(2 * i + 1)));
    }

    int size() {
      return xs.size();
    }

    void write(ArrayWriter out) throws IOException {
      xs.write(out);
      ys.write(out);
    }

    static Points read(ArrayReader in) throws IOException {
      Points points = new Points(Doubles.read(in), Doubles.read(in));
      require(points.xs.size() == points.ys.size(), "the numbers of x and y differ");
      return points;
    }
  }

  // How a link follows its shape. A straight one names that of the link before, which packs best.
  private static final int AGAINST = 1;
  private static final int NOT_AT_ALL = 2;
  private static final int MANNER_BITS = 2;

  private final Coordinates kind;

  /** By junction, NaN where unknown; empty with no coordinates. */
  private final Points positions;

  private final Links links;

  /** By link: {@code | its shape | how it follows that |}. Empty if all are straight. */
  private final Longs shapeOf;

  /** The inner points of shape s are bends {@code shapeStart[s]..shapeStart[s+1]-1}. */
  private final Longs shapeStart;

  private final Points bends;

  private Geometry(
      Coordinates kind, Points positions, Links links, Longs shapeOf, Longs starts, Points bends) {
    this.kind = kind;
    this.positions = positions;
    this.links = links;
    this.shapeOf = shapeOf;
    shapeStart = starts;
    this.bends = bends;
  }

  /**
   * Packs the shapes.
   *
   * @param shapeOf for each link, twice the number of its shape, plus one if it runs against the
   *     shape; or {@link #STRAIGHT}. Empty if all are straight
   */
  public static Geometry of(
      Coordinates kind, Points positions, Links links, int[] shapeOf, int[] starts, Points bends) {
    long[] codes = new long[shapeOf.length];
    long latest = 0;
    for (int link = 0; link < codes.length; link++) {
      int shape = shapeOf[link];
      latest = shape == STRAIGHT ? latest : (long) (shape >> 1) << MANNER_BITS;
      codes[link] = latest | (shape == STRAIGHT ? NOT_AT_ALL : shape & AGAINST);
    }
    Longs packed = Longs.of(bends.size() == 0 ? 0 : codes.length, link -> codes[link]);
    return new Geometry(
        kind, positions, links, packed, Longs.of(starts.length, shape -> starts[shape]), bends);
  }

  public Coordinates kind() {
    return kind;
  }

  public boolean isPlaced(int junction) {
    return !Double.isNaN(x(junction));
  }

  public double x(int junction) {
    return kind == Coordinates.NONE ? Double.NaN : positions.xs.get(junction);
  }

  public double y(int junction) {
    return kind == Coordinates.NONE ? Double.NaN : positions.ys.get(junction);
  }

  /** The least x and y and then the greatest, over junctions and bends; empty if there are none. */
  public double[] bounds() {
    double far = Double.POSITIVE_INFINITY;
    double[] box = {far, far, -far, -far};
    Doubles[] columns = {positions.xs, positions.ys, bends.xs, bends.ys};
    for (int column = 0; column < columns.length; column++) {
      for (int i = 0; i < columns[column].size(); i++) {
        double value = columns[column].get(i);
        if (!Double.isNaN(value)) {
          box[column % 2] = Math.min(box[column % 2], value);
          box[2 + column % 2] = Math.max(box[2 + column % 2], value);
        }
      }
    }
    return kind == Coordinates.NONE || box[0] == far ? new double[0] : box;
  }

  /** How an edge follows which shape, coded as in {@link #shapeOf}. */
  private long shape(int edge) {
    if (shapeOf.size() == 0) {
      return NOT_AT_ALL;
    }
    int half = links.half(edge);
    return shapeOf.get(half >>> 1) ^ (half & AGAINST);
  }

  private int start(long shape, int later) {
    return shapeStart.getInt((int) (shape >>> MANNER_BITS) + later);
  }

  /** The number of an edge's inner points. */
  public int bendCount(int edge) {
    long shape = shape(edge);
    return (shape & NOT_AT_ALL) != 0 ? 0 : start(shape, 1) - start(shape, 0);
  }

  /** The x of an inner point of an edge, counted from its source. */
  public double bendX(int edge, int index) {
    return bends.xs.get(bend(edge, index));
  }

  public double bendY(int edge, int index) {
    return bends.ys.get(bend(edge, index));
  }

  private int bend(int edge, int index) {
    long shape = shape(edge);
    return (shape & AGAINST) == 0 ? start(shape, 0) + index : start(shape, 1) - 1 - index;
  }

  /** The x and y of each point of an edge, given the junctions that it leads from and to. */
  double[] line(int edge, int from, int to) {
    long shape = shape(edge);
    boolean straight = (shape & NOT_AT_ALL) != 0;
    int first = straight ? 0 : start(shape, 0);
    int count = straight ? 0 : start(shape, 1) - first;
    double[] line = new double[2 * count + 4];
    line[0] = x(from);
    line[1] = y(from);
    for (int i = 0; i < count; i++) {
      int bend = first + ((shape & AGAINST) == 0 ? i : count - 1 - i);
      line[2 * i + 2] = bends.xs.get(bend);
      line[2 * i + 3] = bends.ys.get(bend);
    }
    line[2 * count + 2] = x(to);
    line[2 * count + 3] = y(to);
    return line;
  }

  public void write(ArrayWriter out) throws IOException {
    out.write(kind.name());
    positions.write(out);
    shapeOf.write(out);
    shapeStart.write(out);
    bends.write(out);
  }

  /** Reads what {@link #write} wrote, which is yet to be {@linkplain #check checked}. */
  public static Geometry read(ArrayReader in, Links links) throws IOException {
    Coordinates kind = in.readEnum(Coordinates.class);
    return new Geometry(
        kind, Points.read(in), links, Longs.read(in), Longs.read(in), Points.read(in));
  }

  /** Refuses columns that were read, unless they fit together and every index is in range. */
  public void check(int junctionCount) throws IOException {
    require(
        positions.size() == (kind == Coordinates.NONE ? 0 : junctionCount),
        "the number of positions");
    require(links.fits(shapeOf.size()), "the number of shapes");
    require(shapeStart.areOffsets(bends.size()), "the offsets of the shapes");
    require(shapeOf.isWithin(0, (shapeStart.size() - 1L) << MANNER_BITS), "an edge with no shape");
    BitSet unknown = positions.xs.notFinite();
    require(
        unknown.equals(positions.ys.notFinite())
            && unknown.stream().allMatch(at -> Double.isNaN(x(at)) && Double.isNaN(y(at))),
        "a position is not finite");
    require(
        bends.xs.notFinite().isEmpty() && bends.ys.notFinite().isEmpty(), "a shape is not finite");
  }
}
