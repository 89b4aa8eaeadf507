package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.beerpath.io.internal.format.osm.NodeRules.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that roads and stores need. No other node is ever kept.
 *
 * <p>While ways are read, their references are only listed. When nodes are first asked for, the ids
 * are sorted once, and each node's number is its place among them. A file that is sorted, as most
 * are, is then merged with them, with no hash table.
 */
final class Nodes {
  /** Positions are whole numbers of this many to a degree, as OpenStreetMap stores them. */
  private static final double SCALE = 1e7;

  /** The references that one thread numbers at a time. */
  private static final int CHUNK = 1 << 16;

  /** Some references in a row, from one place in the list of all to before another. */
  record Run(int start, int end) {
    int size() {
      return end - start;
    }
  }

  /** The references as ids, until they are sorted; and from then on as numbers. */
  private @Nullable LongArrayList unsorted = new LongArrayList();

  private IntArrayList references = new IntArrayList();

  private long[] ids = {};
  private int[] positions = {};
  private final BitSet placed = new BitSet();
  private final BitSet obstructed = new BitSet();
  private final Int2ObjectMap<Obstacle> obstacles = new Int2ObjectOpenHashMap<>();

  /** Where the last search ended. */
  private int finger;

  /** Lists some nodes as wanted. Once the ids are sorted, all must have been wanted before. */
  Run want(long[] wanted) {
    int start = unsorted == null ? references.size() : unsorted.size();
    if (unsorted == null) {
      Arrays.stream(wanted).forEach(id -> references.add(find(id)));
    } else {
      unsorted.addElements(start, wanted);
    }
    return new Run(start, start + wanted.length);
  }

  private void sort() {
    LongArrayList listed = unsorted;
    if (listed == null) {
      return;
    }
    unsorted = null;
    long[] all = listed.toLongArray();
    Arrays.parallelSort(all);
    int count = 0;
    for (long id : all) {
      if (count == 0 || all[count - 1] != id) {
        all[count++] = id;
      }
    }
    ids = Arrays.copyOf(all, count);
    positions = new int[2 * count];
    int[] numbers = new int[listed.size()];
    IntStream.rangeClosed(0, numbers.length / CHUNK)
        .parallel()
        .forEach(
            chunk -> {
              int end = (int) Math.min(numbers.length, (chunk + 1L) * CHUNK);
              for (int i = chunk * CHUNK, near = 0; i < end; i++) {
                near = search(listed.getLong(i), near);
                numbers[i] = near;
              }
            });
    references = IntArrayList.wrap(numbers);
  }

  /** Returns the number of a node, or -1 if it is not wanted. */
  int find(long id) {
    sort();
    finger = search(id, finger);
    return finger < ids.length && ids[finger] == id ? finger : -1;
  }

  /** Returns how many ids are below one. It gallops from a guess, and so is quick near that. */
  private int search(long id, int guess) {
    int low = guess;
    int high = guess;
    for (long step = 1; low > 0 && ids[low - 1] >= id; step *= 4) {
      high = low - 1;
      low = (int) Math.max(0, low - step);
    }
    for (long step = 1; high < ids.length && ids[high] < id; step *= 4) {
      low = high + 1;
      high = (int) Math.min(ids.length, high + step);
    }
    int at = Arrays.binarySearch(ids, low, high, id);
    return at < 0 ? ~at : at;
  }

  /** Returns the number of the node at a place in the list of references. */
  int at(int reference) {
    sort();
    return references.getInt(reference);
  }

  /** Returns the numbers of a run's nodes. */
  int[] of(Run run) {
    sort();
    return Arrays.copyOfRange(references.elements(), run.start(), run.end());
  }

  void place(int node, double lon, double lat) {
    assert Math.abs(lon) <= 180 && Math.abs(lat) <= 90 : "a position must fit in an int";
    positions[2 * node] = (int) Math.round(lon * SCALE);
    positions[2 * node + 1] = (int) Math.round(lat * SCALE);
    placed.set(node);
  }

  void obstruct(int node, Obstacle obstacle) {
    obstructed.set(node);
    obstacles.put(node, obstacle);
  }

  long id(int node) {
    return ids[node];
  }

  /** Returns whether the file has the node. An extract lacks those beyond its border. */
  boolean isPlaced(int node) {
    return placed.get(node);
  }

  @Nullable Obstacle obstacle(int node) {
    return obstructed.get(node) ? obstacles.get(node) : null;
  }

  Permission access(int node) {
    Obstacle obstacle = obstacle(node);
    return obstacle == null ? Permission.OPEN : obstacle.access();
  }

  int count() {
    sort();
    return ids.length;
  }

  /** Returns lon and lat of each of some nodes. */
  double[] line(int[] nodes) {
    double[] line = new double[2 * nodes.length];
    for (int i = 0; i < line.length; i++) {
      line[i] = positions[2 * nodes[i / 2] + i % 2] / SCALE;
    }
    return line;
  }
}
