package org.beerpath.internal.cch;

import java.util.Arrays;
import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.graph.Patch;
import org.beerpath.internal.graph.Walk;

/**
 * Turns arcs into edges, in time linear in the path. It goes breadth first and has no branch on
 * what it reads, so that the cache misses of one level overlap. One thread at a time.
 *
 * <p>A step is {@code 2 * arc + way}. The path is a linked list of cells, each with the parts of
 * its step. A shortcut leaves its cell to its first part, and inserts one for its second.
 */
public final class Unpacker {
  private final int[][] parts;
  private final Patch[] patches;
  private int[] steps = new int[0];
  private int[] cellOfStep = new int[0];
  private int[] nextCell = new int[0];
  private int[] edgeOfCell = new int[0];
  private int[] endsOfCell = new int[0];
  private int stepCount;
  private int cellCount;

  public Unpacker(ArcWeights weights) {
    Column up = weights.parts(Metric.UP);
    Column down = weights.parts(Metric.DOWN);
    parts = new int[][] {up.base().ints(), down.base().ints()};
    patches = new Patch[] {up.patch(), down.patch()};
  }

  /** Walks up one list of arcs and down another. Each has its lowest arc first. */
  public void append(IntList up, IntList down, Walk walk) {
    cellCount = up.size() + down.size();
    stepCount = cellCount;
    reserve(stepCount);
    for (int i = 0; i < cellCount; i++) {
      steps[i] = i < up.size() ? 2 * up.get(i) : 2 * down.get(cellCount - 1 - i) + Metric.DOWN;
      cellOfStep[i] = i;
      nextCell[i] = i + 1;
    }
    for (int done = 0, end; done < stepCount; done = end) {
      end = stepCount;
      reserve(Math.addExact(end, 2 * (end - done)));
      load(done, end);
      expand(done, end);
    }
    for (int i = 0, cell = 0; i < cellCount; i++, cell = nextCell[cell]) {
      walk.add(edgeOfCell[cell], walk.lastVertex() ^ endsOfCell[cell]);
    }
  }

  /** Reads ahead, in a loop short enough for many misses at once. A spare cell takes the result. */
  private void load(int from, int to) {
    int read = 0;
    for (int i = from; i < to; i++) {
      read |= parts[steps[i] & 1][steps[i] & ~1];
    }
    edgeOfCell[cellCount] = read;
  }

  /** An edge writes its would-be parts too, and the counts then do not move past them. */
  private void expand(int from, int to) {
    int size = stepCount;
    int cells = cellCount;
    for (int i = from; i < to; i++) {
      int direction = steps[i] & 1;
      int toTail = part(direction, steps[i] - direction);
      int toHead = part(direction, steps[i] - direction + 1);
      int swap = (toTail ^ toHead) & -direction;
      int second = toHead ^ swap;
      int isShortcut = ~toTail >> 31;
      int cell = cellOfStep[i];
      int after = nextCell[cell];
      edgeOfCell[cell] = ~toTail;
      endsOfCell[cell] = toHead;
      steps[size] = 2 * (toTail ^ swap) + Metric.DOWN;
      steps[size + 1] = 2 * second + Metric.UP;
      cellOfStep[size] = cell;
      cellOfStep[size + 1] = cells;
      nextCell[cells] = after;
      nextCell[cell] = after ^ ((after ^ cells) & isShortcut);
      size += 2 & isShortcut;
      cells += 1 & isShortcut;
    }
    stepCount = size;
    cellCount = cells;
  }

  private int part(int direction, int index) {
    int computed = parts[direction][index];
    return patches[direction].isEmpty() ? computed : (int) patches[direction].get(index, computed);
  }

  private void reserve(int size) {
    if (size > steps.length) {
      int room = Math.max(size, 2 * steps.length);
      steps = Arrays.copyOf(steps, room);
      cellOfStep = Arrays.copyOf(cellOfStep, room);
      nextCell = Arrays.copyOf(nextCell, room);
      edgeOfCell = Arrays.copyOf(edgeOfCell, room);
      endsOfCell = Arrays.copyOf(endsOfCell, room);
    }
  }
}
