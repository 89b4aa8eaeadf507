package org.beerpath.io.internal.snap;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.beerpath.io.internal.model.Longs;
import org.beerpath.io.internal.model.Network;
import org.jspecify.annotations.Nullable;

/** Makes {@link Tiles} in two passes over the roads: one samples their points, one lists them. */
final class TileCutter {
  private static final int SAMPLES_A_TILE = 128;

  /** Tiles are made larger until the mean segment lies in no more than so many. */
  private static final int MAX_TILES_A_SEGMENT = 3;

  private final Network network;
  private final Ruler ruler;
  private final int[] owners;
  private final double[] box = {
    Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE
  };
  private final DoubleArrayList sampleX = new DoubleArrayList();
  private final DoubleArrayList sampleY = new DoubleArrayList();
  private long segments;

  private TileCutter(Network network, Roads roads) {
    this.network = network;
    ruler = new Ruler(network.geometry().kind());
    int[] drawn =
        IntStream.range(0, roads.count()).map(roads::firstEdge).filter(network::isDrawn).toArray();
    BitSet onRoad = new BitSet();
    for (int edge : drawn) {
      onRoad.set(network.sourceJunction(edge));
      onRoad.set(network.targetJunction(edge));
    }
    IntStream lone =
        IntStream.range(0, network.junctionCount())
            .filter(junction -> !onRoad.get(junction) && network.geometry().isPlaced(junction));
    owners = IntStream.concat(IntStream.of(drawn), lone.map(junction -> ~junction)).toArray();
  }

  /** Takes about how many segments a tile is to have. */
  static Tiles cut(Network network, Roads roads, int tileSize) {
    TileCutter cutter = new TileCutter(network, roads);
    cutter.sample(Math.max(1, tileSize / SAMPLES_A_TILE));
    Tiles tiles = null;
    for (int side = (int) Math.sqrt((double) cutter.segments / tileSize);
        tiles == null;
        side /= 2) {
      tiles = cutter.fill(cutter.outline(Math.max(1, side)));
    }
    return tiles;
  }

  /** Finds the box around all segments, and keeps the start of every so manyth. */
  private void sample(int stride) {
    for (int owner : owners) {
      double[] line = Tiles.line(network, owner);
      for (int i = 0; i + 2 < line.length; i += 2) {
        if (segments++ % stride == 0) {
          sampleX.add(ruler.wrap(line[i]));
          sampleY.add(line[i + 1]);
        }
        include(ruler.wrap(line[i]), line[i + 1]);
        include(ruler.onwardTo(line[i], line[i + 2]), line[i + 3]);
      }
    }
  }

  private void include(double x, double y) {
    box[0] = Math.min(box[0], x);
    box[1] = Math.min(box[1], y);
    box[2] = Math.max(box[2], x);
    box[3] = Math.max(box[3], y);
  }

  /** Empty tiles that are cut at the quantiles of the sample. */
  private Tiles outline(int side) {
    double[] x = sampleX.toDoubleArray();
    double[] y = sampleY.toDoubleArray();
    DoubleArrays.quickSort(y, x);
    double[] ys = new double[side + 1];
    double[] xs = new double[side * (side + 1)];
    for (int row = 0; row < side; row++) {
      int first = (int) ((long) row * y.length / side);
      int count = (int) ((row + 1L) * y.length / side) - first;
      Arrays.sort(x, first, first + count);
      ys[row] = row == 0 ? box[1] : y[first];
      xs[row * (side + 1)] = box[0];
      for (int column = 1; column < side; column++) {
        xs[row * (side + 1) + column] = x[first + (int) ((long) column * count / side)];
      }
      xs[row * (side + 1) + side] = box[2];
    }
    ys[side] = box[3];
    return new Tiles(ys, xs, Longs.EMPTY, Longs.EMPTY);
  }

  /** Lists each owner in the tiles that its segments' boxes reach; null if those are too many. */
  private @Nullable Tiles fill(Tiles tiles) {
    IntArrayList[] lists = new IntArrayList[tiles.count()];
    Arrays.setAll(lists, tile -> new IntArrayList());
    long allowed = MAX_TILES_A_SEGMENT * segments;
    for (int owner : owners) {
      double[] line = Tiles.line(network, owner);
      for (int i = 0; i + 2 < line.length; i += 2) {
        double x1 = ruler.wrap(line[i]);
        double x2 = ruler.onwardTo(line[i], line[i + 2]);
        int lastRow = tiles.row(Math.max(line[i + 1], line[i + 3]));
        for (int row = tiles.row(Math.min(line[i + 1], line[i + 3])); row <= lastRow; row++) {
          int last = tiles.inRow(row, Math.max(x1, x2));
          for (int tile = tiles.inRow(row, Math.min(x1, x2)); tile <= last; tile++, allowed--) {
            if (lists[tile].isEmpty() || lists[tile].topInt() != owner) {
              lists[tile].add(owner);
            }
          }
        }
        if (allowed < 0) {
          return null;
        }
      }
    }
    IntArrayList listed = new IntArrayList();
    int[] starts = new int[lists.length + 1];
    for (int tile = 0; tile < lists.length; tile++) {
      listed.addAll(lists[tile]);
      starts[tile + 1] = listed.size();
    }
    return new Tiles(
        tiles.ys(),
        tiles.xs(),
        Longs.of(starts.length, tile -> starts[tile]),
        Longs.of(listed.size(), listed::getInt));
  }
}
