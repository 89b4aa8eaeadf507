package org.beerpath.internal.cch;

import static org.beerpath.internal.cch.Metric.DOWN;
import static org.beerpath.internal.cch.Metric.UP;

import java.util.Arrays;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Corridor;
import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.kernel.Values;

/**
 * The corridor of a trip in a hierarchy, whose keys are nodes. After the {@link Climbs} from both
 * ends, it goes down the tree as PHAST does, and gives each node v its relaxed distances F(v) from
 * the start and G(v) to the end. A node is <em>live</em> if their sum is within the bound.
 *
 * <p>Every node of a trip within the bound is live. So only arcs to live heads are read, and a
 * subtree is skipped if it holds no end and its top has no such arc, or if it holds nothing that is
 * wanted. Buchhold and Wagner (2021) search an elimination tree for nearest neighbours in a like
 * way.
 */
final class HierarchyCorridor implements Corridor {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Hierarchy tree;
  private final ArcWeights weights;
  private final Climbs climbs;
  private final IntList nodes = new IntList();
  private final SlotArcs[] arcs = {new SlotArcs(), new SlotArcs()};

  // By depth, for the current root path: F, G, and the slot of a live node or else -1.
  private final double[] fromStart;
  private final double[] toEnd;
  private final int[] slotAt;

  /**
   * A stack of the arcs to live heads along the current root path. Each has its position among its
   * node's arcs in the high half, and its head's depth in the low. Those of the node at a depth lie
   * from {@code liveBegin} to before {@code liveEnd}.
   */
  private final IntList live = new IntList();

  private final int[] liveBegin;
  private final int[] liveEnd;
  private final int[] degreeAt;
  private long work;

  HierarchyCorridor(Hierarchy tree, ArcWeights weights) {
    this.tree = tree;
    this.weights = weights;
    climbs = new Climbs(tree, weights, true);
    fromStart = new double[tree.height()];
    toEnd = new double[tree.height()];
    slotAt = new int[tree.height()];
    liveBegin = new int[tree.height()];
    liveEnd = new int[tree.height()];
    degreeAt = new int[tree.height()];
  }

  @Override
  public int key(int vertex) {
    return tree.node(vertex);
  }

  @Override
  public double start(AccessLists from, AccessLists to) {
    work = 0;
    return climbs.start(from, to);
  }

  @Override
  public double widen(double travel, int[][] wanted) {
    double wider = climbs.cover(travel);
    nodes.clear();
    arcs[UP].clear();
    arcs[DOWN].clear();
    int[] next = new int[wanted.length];
    int nextWanted = -1;
    int climbed = climbs.size() - 1;
    for (int v = 0; v < tree.size(); ) {
      work++;
      int nextClimbed = climbed < 0 ? tree.size() : climbs.node(climbed);
      if (v != nextClimbed) {
        nextWanted = nextWanted >= v ? nextWanted : firstWanted(wanted, next, v);
        if (tree.depth(v) == 0) {
          v = nextClimbed; // another component
          continue;
        }
        if (nextWanted >= tree.subtreeEnd(v) || !listLiveArcs(v)) {
          v = tree.subtreeEnd(v);
          continue;
        }
        wider = Math.min(wider, settle(v++, NEVER, NEVER, travel));
      } else {
        listLiveArcs(v);
        wider = Math.min(wider, settle(v++, climbs.up(climbed), climbs.down(climbed), travel));
        climbed--;
      }
    }
    return wider;
  }

  /** The first wanted node from v on. {@code next} keeps the position in each list. */
  private int firstWanted(int[][] wanted, int[] next, int v) {
    int first = tree.size();
    for (int list = 0; list < wanted.length; list++) {
      next[list] = IntList.firstAtLeast(wanted[list], next[list], v);
      first = next[list] < wanted[list].length ? Math.min(first, wanted[list][next[list]]) : first;
    }
    return first;
  }

  /**
   * Puts a node's arcs to live heads on the stack, and returns whether it has any. Within a
   * separator a node has its parent's heads and that parent, so it extends the parent's list.
   */
  private boolean listLiveArcs(int v) {
    int depth = tree.depth(v);
    int degree = tree.end(v) - tree.begin(v);
    boolean inherits = depth > 0 && degree == degreeAt[depth - 1] + 1;
    live.truncate(depth == 0 ? 0 : liveEnd[depth - 1]);
    liveBegin[depth] = inherits ? liveBegin[depth - 1] : live.size();
    for (int i = inherits ? degree - 1 : 0; i < degree; i++) {
      int head = i == degree - 1 ? depth - 1 : tree.headDepth(tree.begin(v) + i);
      if (slotAt[head] >= 0) {
        live.add(i << Character.SIZE | head);
      }
    }
    degreeAt[depth] = degree;
    liveEnd[depth] = live.size();
    return liveEnd[depth] > liveBegin[depth];
  }

  /** Finds F and G of a node. Returns their sum if the node is not live, and else infinity. */
  private double settle(int v, double climbedUp, double climbedDown, double travel) {
    int depth = tree.depth(v);
    Column up = weights.relaxed(UP);
    Column down = weights.relaxed(DOWN);
    double f = climbedUp;
    double g = climbedDown;
    for (int i = liveBegin[depth], begin = tree.begin(v); i < liveEnd[depth]; i++) {
      int arc = begin + (live.get(i) >>> Character.SIZE);
      int head = (char) live.get(i);
      f = Values.lesser(fromStart[head] + down.get(arc), f);
      g = Values.lesser(toEnd[head] + up.get(arc), g);
    }
    if (f + g > travel) {
      slotAt[depth] = -1;
      return f + g;
    }
    fromStart[depth] = f;
    toEnd[depth] = g;
    slotAt[depth] = nodes.size();
    nodes.add(v);
    return keepArcs(v, travel);
  }

  /** Keeps those arcs of a live node that a trip can take, and returns the best of the others. */
  private double keepArcs(int v, double travel) {
    int depth = tree.depth(v);
    double wider = NEVER;
    for (int i = liveBegin[depth], begin = tree.begin(v); i < liveEnd[depth]; i++) {
      int arc = begin + (live.get(i) >>> Character.SIZE);
      int head = (char) live.get(i);
      for (int direction = UP; direction <= DOWN; direction++) {
        double weight = weights.relaxed(direction).get(arc);
        double ends =
            direction == UP ? fromStart[depth] + toEnd[head] : fromStart[head] + toEnd[depth];
        if (ends + weight <= travel) {
          arcs[direction].add(slotAt[depth], slotAt[head], arc);
        } else {
          wider = Values.lesser(ends + weight, wider);
        }
      }
    }
    return wider;
  }

  @Override
  public IntList keys() {
    return nodes;
  }

  /** A shortest path goes up the hierarchy and then down, so one pass each way suffices. */
  @Override
  public void spread(double[] row, boolean backward) {
    arcs[UP].weigh(weights.plain(UP));
    arcs[DOWN].weigh(weights.plain(DOWN));
    SlotArcs first = arcs[backward ? DOWN : UP];
    for (int i = first.size - 1; i >= 0; i--) {
      row[first.head[i]] = Values.lesser(row[first.tail[i]] + first.weight[i], row[first.head[i]]);
    }
    SlotArcs last = arcs[backward ? UP : DOWN];
    for (int i = 0; i < last.size; i++) {
      row[last.tail[i]] = Values.lesser(row[last.head[i]] + last.weight[i], row[last.tail[i]]);
    }
  }

  @Override
  public long work() {
    return work;
  }

  /** The corridor's arcs of one direction, between slots and in the order of their tails. */
  private static final class SlotArcs {
    int[] tail = new int[64];
    int[] head = new int[64];
    int[] arc = new int[64];
    double[] weight = new double[64];
    int size;
    int weighed;

    void clear() {
      size = 0;
      weighed = 0;
    }

    /** Reads the plain weights only once a round needs them, and in a loop whose misses overlap. */
    void weigh(Column plain) {
      for (; weighed < size; weighed++) {
        weight[weighed] = plain.get(arc[weighed]);
      }
    }

    void add(int lower, int upper, int number) {
      if (size == tail.length) {
        tail = Arrays.copyOf(tail, 2 * size);
        head = Arrays.copyOf(head, 2 * size);
        arc = Arrays.copyOf(arc, 2 * size);
        weight = new double[2 * size];
      }
      tail[size] = lower;
      head[size] = upper;
      arc[size++] = number;
    }
  }
}
