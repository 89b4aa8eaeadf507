package org.beerpath.internal.graph;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Items {@code 0..count-1} grouped by a key, by counting sort. Each group is in item order. */
public final class Groups {
  private final int[] start;
  private final int[] items;

  /** Groups in linear time. An item whose key is negative is left out. */
  public Groups(int keyCount, int itemCount, IntUnaryOperator keyOf) {
    start = new int[keyCount + 1];
    for (int item = 0; item < itemCount; item++) {
      int key = keyOf.applyAsInt(item);
      if (key >= 0) {
        start[key]++;
      }
    }
    for (int key = 0; key < keyCount; key++) {
      start[key + 1] += start[key];
    }
    items = new int[start[keyCount]];
    for (int item = itemCount - 1; item >= 0; item--) {
      int key = keyOf.applyAsInt(item);
      if (key >= 0) {
        items[--start[key]] = item;
      }
    }
  }

  public int size(int key) {
    return start[key + 1] - start[key];
  }

  public int item(int key, int index) {
    return items[start[key] + index];
  }

  /** The items of a group, as a new array. */
  public int[] items(int key) {
    return Arrays.copyOfRange(items, start[key], start[key + 1]);
  }
}
