package org.beerpath.io.internal.planning;

import static org.beerpath.io.internal.planning.Savings.positive;

import java.util.Arrays;
import java.util.List;
import org.beerpath.io.internal.query.StoreScan.Hits;

/**
 * A fixed share of the trips, with its part of every sum that a {@link Choice} needs. One thread at
 * a time works on a share, so no sum depends on how many threads there are.
 *
 * <p>Chosen candidates sit in <em>slots</em>. As in the fast interchange of Resende and Werneck
 * (2007), putting candidate c in place of slot r's adds {@code gain[c] - loss[r] + regain[r][c]}. A
 * change counts again only those trips whose two best savings it alters.
 */
final class Share {
  /** In place of a candidate, in a slot that is empty. */
  static final int EMPTY = -1;

  /** What adding a candidate gains, and what emptying a slot loses. */
  final double[] gain;

  final double[] loss;

  /** By slot and candidate: how much of the slot's loss the candidate would make good. */
  final double[][] regain;

  /** By candidate: what it saves beyond the trips' prices. See {@link #price}. */
  final double[] surplus;

  /** The squared length of the subgradient, after {@link #aim}. */
  double slope;

  private final List<Savings> blocks;
  private final Hits hits;

  // By trip, through all blocks: the two best savings among the chosen, and the slot of the best.
  private final double[] first;
  private final double[] second;
  private final int[] owner;

  // By trip: its Lagrange multiplier, and the direction in which that should move.
  private final double[] prices;
  private final int[] direction;

  /** Work on one trip, which has a row in its block and a number in the share. */
  private interface Term {
    double of(Savings block, int row, int trip);
  }

  Share(List<Savings> blocks, int candidates, int slots) {
    this.blocks = blocks;
    gain = new double[candidates];
    loss = new double[slots];
    regain = new double[slots][candidates];
    surplus = new double[candidates];
    hits = new Hits(candidates);
    int trips = blocks.stream().mapToInt(block -> block.weights.length).sum();
    first = new double[trips];
    second = new double[trips];
    owner = new int[trips];
    prices = new double[trips];
    direction = new int[trips];
    sum(
        (block, row, trip) -> {
          block.above(row, 0, hits);
          addAbove(0, block.weights[row], gain);
          return 0;
        });
  }

  /** The sum of a term over the trips, each times its weight. */
  private double sum(Term term) {
    double total = 0;
    int trip = 0;
    for (Savings block : blocks) {
      double part = 0;
      for (int row = 0; row < block.weights.length; row++) {
        part += block.weights[row] * term.of(block, row, trip++);
      }
      total += part;
    }
    return total;
  }

  /** Adds to each hit's sum what it saves above a floor, times a weight. */
  private void addAbove(double floor, double weight, double[] sums) {
    for (int i = 0; i < hits.size; i++) {
      sums[hits.stores[i]] += weight * positive(hits.values[i] - floor);
    }
  }

  /** What all candidates together would gain. */
  double ceiling() {
    return sum((block, row, trip) -> block.greatest[row]);
  }

  /** Follows a change of one slot, which held {@code old}. Returns what the chosen now gain. */
  double replace(int[] chosen, int slot, int old) {
    return sum(
        (block, row, trip) -> {
          double lost = old == EMPTY ? 0 : block.of(row, old);
          if (lost > 0 && lost >= second[trip]) {
            rankAgain(block, row, trip, chosen);
          } else if (second[trip] < block.greatest[row]) {
            double added = block.of(row, chosen[slot]);
            if (added > first[trip]) {
              move(block, row, trip, added, first[trip], slot);
            } else if (added > second[trip]) {
              move(block, row, trip, first[trip], added, owner[trip]);
            }
          }
          return first[trip];
        });
  }

  private void rankAgain(Savings block, int row, int trip, int[] chosen) {
    double best = 0;
    double next = 0;
    int bestSlot = 0;
    for (int slot = 0; slot < chosen.length && next < block.greatest[row]; slot++) {
      double saving = block.of(row, chosen[slot]);
      next = Math.max(next, Math.min(best, saving));
      bestSlot = saving > best ? slot : bestSlot;
      best = Math.max(best, saving);
    }
    if (best != first[trip] || next != second[trip] || (best > next && bestSlot != owner[trip])) {
      move(block, row, trip, best, next, bestSlot);
    }
  }

  /** Takes a trip out of the sums, and puts it back with other best savings. */
  private void move(Savings block, int row, int trip, double best, double next, int slot) {
    double weight = block.weights[row];
    block.above(row, Math.min(second[trip], next), hits);
    if (best != first[trip]) {
      addBetween(
          Math.min(best, first[trip]),
          Math.max(best, first[trip]),
          best > first[trip] ? -weight : weight,
          gain);
    }
    stake(trip, -weight);
    first[trip] = best;
    second[trip] = next;
    owner[trip] = slot;
    stake(trip, weight);
  }

  /** Counts what a trip would lose with its best slot. */
  private void stake(int trip, double weight) {
    if (first[trip] > second[trip]) {
      loss[owner[trip]] += weight * (first[trip] - second[trip]);
      addBetween(second[trip], first[trip], weight, regain[owner[trip]]);
    }
  }

  /** Adds to each hit's sum the part of its saving that lies between two levels, times a weight. */
  private void addBetween(double low, double high, double weight, double[] sums) {
    for (int i = 0; i < hits.size; i++) {
      double saving = hits.values[i];
      sums[hits.stores[i]] += weight * (positive(saving - low) - positive(saving - high));
    }
  }

  /** Starts each price between the trip's two best savings, where it lies if the choice is best. */
  void startPrices() {
    Arrays.setAll(prices, trip -> (first[trip] + second[trip]) / 2);
  }

  /** Moves the prices by a stride, fills {@link #surplus}, and returns the sum of the prices. */
  double price(double stride) {
    Arrays.fill(surplus, 0);
    return sum(
        (block, row, trip) -> {
          double price = positive(prices[trip] + stride * direction[trip]);
          prices[trip] = Math.min(price, block.greatest[row]);
          if (price < block.greatest[row]) {
            block.above(row, price, hits);
            addAbove(price, block.weights[row], surplus);
          }
          return prices[trip];
        });
  }

  /**
   * Finds the subgradient: a price rises if several of some candidates save more than it, and falls
   * if none does. Returns what those candidates gain.
   */
  double aim(int[] candidates) {
    slope = 0;
    return sum(
        (block, row, trip) -> {
          double best = 0;
          int above = 0;
          int level = 0;
          for (int candidate : candidates) {
            double saving = block.of(row, candidate);
            best = saving > best ? saving : best;
            above += saving > prices[trip] ? 1 : 0;
            level += saving == prices[trip] ? 1 : 0;
          }
          boolean stays = above == 0 && (level > 0 || prices[trip] == 0);
          direction[trip] = stays ? 0 : above - 1;
          slope += block.weights[row] * direction[trip] * direction[trip];
          return best;
        });
  }

  /** Forgets the chosen, for {@link #adds} and {@link #take}, which alone may follow. */
  void restart() {
    Arrays.fill(first, 0);
  }

  /** What a candidate adds to those that were taken. */
  double adds(int candidate) {
    return sum((block, row, trip) -> positive(block.of(row, candidate) - first[trip]));
  }

  /** Takes a candidate, and returns what all that were taken gain. */
  double take(int candidate) {
    return sum((block, row, trip) -> first[trip] = Math.max(first[trip], block.of(row, candidate)));
  }
}
