package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import org.beerpath.io.internal.format.osm.NodeRules.Obstacle;
import org.jspecify.annotations.Nullable;

/** The nodes that roads and stores need, numbered from 0. No other node is ever kept. */
final class Nodes {
  /** Positions are whole numbers of this many to a degree, as OpenStreetMap stores them. */
  private static final double SCALE = 1e7;

  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
  private final LongArrayList ids = new LongArrayList();
  private final IntArrayList positions = new IntArrayList();
  private final BitSet placed = new BitSet();
  private final Int2ObjectMap<Obstacle> obstacles = new Int2ObjectOpenHashMap<>();

  Nodes() {
    numbers.defaultReturnValue(-1);
  }

  /** Returns the numbers of some nodes, which are wanted from now on. */
  int[] want(long[] wanted) {
    int[] nodes = new int[wanted.length];
    for (int i = 0; i < wanted.length; i++) {
      nodes[i] = numbers.putIfAbsent(wanted[i], ids.size());
      if (nodes[i] < 0) {
        nodes[i] = ids.size();
        ids.add(wanted[i]);
        positions.add(0);
        positions.add(0);
      }
    }
    return nodes;
  }

  /** Returns the number of a node, or -1 if it is not wanted. */
  int find(long id) {
    return numbers.get(id);
  }

  void place(int node, double lon, double lat) {
    assert Math.abs(lon) <= 180 && Math.abs(lat) <= 90 : "a position must fit in an int";
    positions.set(2 * node, (int) Math.round(lon * SCALE));
    positions.set(2 * node + 1, (int) Math.round(lat * SCALE));
    placed.set(node);
  }

  void obstruct(int node, Obstacle obstacle) {
    obstacles.put(node, obstacle);
  }

  long id(int node) {
    return ids.getLong(node);
  }

  /** Returns whether the file has the node. An extract lacks those beyond its border. */
  boolean isPlaced(int node) {
    return placed.get(node);
  }

  @Nullable Obstacle obstacle(int node) {
    return obstacles.get(node);
  }

  Permission access(int node) {
    Obstacle obstacle = obstacle(node);
    return obstacle == null ? Permission.OPEN : obstacle.access();
  }

  int count() {
    return ids.size();
  }

  /** Returns lon and lat of each of some nodes. */
  double[] line(int[] nodes) {
    double[] line = new double[2 * nodes.length];
    for (int i = 0; i < line.length; i++) {
      line[i] = positions.getInt(2 * nodes[i / 2] + i % 2) / SCALE;
    }
    return line;
  }
}
