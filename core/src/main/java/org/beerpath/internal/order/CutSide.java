package org.beerpath.internal.order;

import java.util.Arrays;
import org.beerpath.internal.graph.IntList;

/**
 * One side of a flow of vertex-disjoint paths, with all that it reaches in the residual graph.
 *
 * <p>Seen from a side, a vertex has a near half and a far half, with capacity one between them. A
 * vertex is <em>entered</em> when its near half is reached, and <em>passed</em> when its far half
 * is. The cut is what is entered and not passed. One side's near half is the other's far half.
 */
final class CutSide {
  static final int NONE = -1;

  /** In {@link #link}: the path comes straight from the side. */
  private static final int HOME = -2;

  /** A stamp that never expires: the half belongs to the side. */
  private static final int OWNED = Integer.MAX_VALUE;

  private final Subgraph subgraph;

  /** By vertex: its neighbour towards this side on the path through it, if it carries one. */
  private final int[] link;

  /** By vertex: the last search that reached each half, and from which vertex it did. */
  private final int[] entered;

  private final int[] enteredFrom;
  private final int[] passed;
  private final int[] passedFrom;

  /** Vertices of which only the near half is owned; searches start there. */
  private final IntList border = new IntList();

  private final int[] newlyEntered;
  private final int[] newlyPassed;
  private int enteredCount;
  private int passedCount;
  private int ownedCount;
  private int search = 1;

  CutSide(Subgraph subgraph) {
    this.subgraph = subgraph;
    int n = subgraph.size();
    link = new int[n];
    Arrays.fill(link, NONE);
    entered = new int[n];
    enteredFrom = new int[n];
    passed = new int[n];
    passedFrom = new int[n];
    newlyEntered = new int[n];
    newlyPassed = new int[n];
  }

  /** How many vertices lie on this side of the cut. */
  int reach() {
    return ownedCount + passedCount;
  }

  /** Whether a vertex belongs to this side, or is adjacent to one that does. */
  boolean borders(int v) {
    return entered[v] == OWNED;
  }

  boolean hasEntered(int v) {
    return entered[v] >= search;
  }

  /** Adds a vertex to the side. */
  void take(int v) {
    entered[v] = OWNED;
    passed[v] = OWNED;
    ownedCount++;
    for (int arc = subgraph.begin(v); arc < subgraph.end(v); arc++) {
      int w = subgraph.neighbour(arc);
      if (entered[w] != OWNED) {
        entered[w] = OWNED;
        border.add(w);
      }
    }
  }

  /** Moves the side up to its cut, which becomes the border. */
  void takeAllReached() {
    for (int i = 0; i < passedCount; i++) {
      passed[newlyPassed[i]] = OWNED;
    }
    int kept = 0;
    for (int i = 0; i < border.size(); i++) {
      if (passed[border.get(i)] != OWNED) {
        border.set(kept++, border.get(i));
      }
    }
    border.truncate(kept);
    for (int i = 0; i < enteredCount; i++) {
      entered[newlyEntered[i]] = OWNED;
      if (passed[newlyEntered[i]] != OWNED) {
        border.add(newlyEntered[i]);
      }
    }
    ownedCount += passedCount;
    passedCount = 0;
    enteredCount = 0;
  }

  int[] cut() {
    IntList cut = new IntList();
    for (int i = 0; i < border.size() + enteredCount; i++) {
      int v = i < border.size() ? border.get(i) : newlyEntered[i - border.size()];
      if (passed[v] < search) {
        cut.add(v);
      }
    }
    return cut.toArray();
  }

  /**
   * Chooses the border vertex to take next, or NONE. It prefers one that opens no new path to the
   * other side, and then the greatest {@code sign * lean}.
   */
  int bestToPierce(CutSide other, int[] lean, int sign) {
    int best = NONE;
    long bestScore = Long.MIN_VALUE;
    for (int i = 0; i < border.size(); i++) {
      int v = border.get(i);
      long score = (other.hasEntered(v) ? 0 : 1L << Integer.SIZE) + (long) sign * lean[v];
      if (score > bestScore && !other.borders(v)) {
        best = v;
        bestScore = score;
      }
    }
    return best;
  }

  /**
   * Adds paths to the other side until there is none, and returns how many. The reach is then up to
   * date, unless that is more than {@code limit}.
   */
  int saturate(CutSide other, int limit) {
    int added = 0;
    while (added <= limit) {
      int end = explore(other);
      if (end == NONE) {
        break;
      }
      augment(end, other);
      added++;
    }
    return added;
  }

  /** Adds the path to a vertex that the last search entered, and the other side has just taken. */
  void augmentTowards(int pierced, CutSide other) {
    augment(enteredFrom[pierced], other);
  }

  /** Searches breadth first, and returns a vertex passed on the other's border, or NONE. */
  private int explore(CutSide other) {
    search++;
    enteredCount = 0;
    passedCount = 0;
    for (int i = 0; i < border.size(); i++) {
      cross(border.get(i));
    }
    for (int i = 0; i < passedCount; i++) {
      int v = newlyPassed[i];
      if (other.borders(v)) {
        return v;
      }
      enter(v, v);
      for (int arc = subgraph.begin(v); arc < subgraph.end(v); arc++) {
        enter(subgraph.neighbour(arc), v);
      }
    }
    return NONE;
  }

  private void enter(int v, int from) {
    if (entered[v] < search) {
      entered[v] = search;
      enteredFrom[v] = from;
      newlyEntered[enteredCount++] = v;
      cross(v);
    }
  }

  /**
   * From a near half, the way on is through a free vertex, or back along the path that fills it.
   */
  private void cross(int v) {
    int next = link[v] == NONE ? v : link[v];
    if (next != HOME && passed[next] < search) {
      passed[next] = search;
      passedFrom[next] = v;
      newlyPassed[passedCount++] = next;
    }
  }

  private void augment(int end, CutSide other) {
    other.link[end] = HOME;
    int v = passedFrom[end];
    while (entered[v] != OWNED) {
      int from = enteredFrom[v];
      link[v] = from == v ? NONE : from;
      other.link[from] = from == v ? NONE : v;
      v = passedFrom[from];
    }
    link[v] = HOME;
  }
}
