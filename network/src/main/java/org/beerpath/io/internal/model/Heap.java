package org.beerpath.io.internal.model;

import java.util.Locale;

/**
 * What a network asks of the heap, so that one that cannot fit is refused before the long work.
 * Between the two sizes it may or may not fit, and is tried.
 *
 * @param least the bytes that it cannot do without
 * @param enough the bytes that did for the networks that were measured, with room for the collector
 */
public record Heap(long least, long enough) {
  private static final long MB = 1 << 20;

  /** What the program takes with no network. */
  private static final long BASE = 64 * MB;

  public boolean isTooSmall() {
    return least > Runtime.getRuntime().maxMemory();
  }

  /** Says what size would do, in steps of 128 MB and from 2 GB on in whole GB. */
  public String advice() {
    long megabytes = (enough + BASE) / (128 * MB) * 128 + 128;
    return String.format(
        Locale.ROOT,
        "it does not fit in a heap of %d MB; give Java more, as with JAVA_OPTS=-Xmx%s",
        Runtime.getRuntime().maxMemory() / MB,
        megabytes < 2048 ? megabytes + "m" : (megabytes + 1023) / 1024 + "g");
  }
}
