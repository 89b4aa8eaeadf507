package org.beerpath.internal.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Changed entries of a long array, laid over it. They lie in pages that are copied on write, so a
 * new version costs what it changes, and the old one stays as it is. NaN marks an unchanged entry.
 */
public final class Patch {
  public static final Patch NONE = new Patch(new double[0][]);

  private static final int PAGE_BITS = 9;
  private static final int PAGE = 1 << PAGE_BITS;

  /** The pages of the version that this one was made from. It must not write to those. */
  private final double[] @Nullable [] inherited;

  private double[] @Nullable [] pages;

  private Patch(double[] @Nullable [] pages) {
    this.pages = pages;
    inherited = pages;
  }

  /** A new version, which may be written to until it is shared. */
  public Patch next() {
    return new Patch(pages);
  }

  public boolean isEmpty() {
    return pages.length == 0;
  }

  /** The entry at an index, given what the array has there. */
  public double get(int index, double unchanged) {
    double[] page = pageOf(pages, index);
    return page == null || Double.isNaN(page[index % PAGE]) ? unchanged : page[index % PAGE];
  }

  private static double @Nullable [] pageOf(double[] @Nullable [] table, int index) {
    return index >>> PAGE_BITS < table.length ? table[index >>> PAGE_BITS] : null;
  }

  public void set(int index, double value) {
    int number = index >>> PAGE_BITS;
    if (pages == inherited || number >= pages.length) {
      pages = Arrays.copyOf(pages, Math.max(pages.length, number + 1));
    }
    double[] page = pages[number];
    if (page == null) {
      page = new double[PAGE];
      Arrays.fill(page, Double.NaN);
    } else if (page == pageOf(inherited, index)) {
      page = page.clone();
    }
    page[index % PAGE] = value;
    pages[number] = page;
  }
}
