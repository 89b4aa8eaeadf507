package org.beerpath.internal.graph;

import java.util.Arrays;

/** A growing list of ints that also serves as a stack. */
public final class IntList {
  private int[] items;
  private int size;

  public IntList() {
    this(16);
  }

  public IntList(int capacity) {
    items = new int[capacity];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int value) {
    items[index] = value;
  }

  public int last() {
    return items[size - 1];
  }

  public void add(int value) {
    if (size == items.length) {
      grow(1);
    }
    items[size++] = value;
  }

  public int pop() {
    return items[--size];
  }

  /** Keeps the first {@code length} items. */
  public void truncate(int length) {
    size = length;
  }

  public void clear() {
    size = 0;
  }

  /** Reverses the items from {@code start} on. */
  public void reverseFrom(int start) {
    for (int i = start, j = size - 1; i < j; i++, j--) {
      int item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  }

  public void sort() {
    Arrays.sort(items, 0, size);
  }

  /** The position of a value in a sorted list; negative if it is not there. */
  public int search(int value) {
    return Arrays.binarySearch(items, 0, size, value);
  }

  /**
   * The first position, from one on, at which a sorted array has at least a value; its length if
   * there is none. It gallops, so a short way is quick.
   */
  public static int firstAtLeast(int[] sorted, int from, int value) {
    int low = from;
    int high = from;
    for (int stride = 1; high < sorted.length && sorted[high] < value; stride *= 2) {
      low = high + 1;
      high = (int) Math.min((long) high + stride, sorted.length);
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  private void grow(int more) {
    long wanted = Math.max(2L * size, (long) size + more);
    items = Arrays.copyOf(items, (int) Math.min(wanted, Integer.MAX_VALUE - 8));
  }
}
