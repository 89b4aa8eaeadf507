package org.beerpath.io;

/**
 * A trip between two places that counts so many times, for a {@link Catchment} or for {@link
 * Sites}.
 *
 * @param weight from 0 to 1e15; it need not be whole
 */
public record Flow(String from, String to, double weight) {
  static final double GREATEST = 1e15;

  /** Refuses a weight that is out of range, by {@link IllegalArgumentException}. */
  public Flow {
    if (!(weight >= 0 && weight <= GREATEST)) {
      throw new IllegalArgumentException("a trip's weight is a number from 0 to 1e15");
    }
  }
}
