package org.beerpath.server;

import java.time.Duration;

/**
 * What one caller may ask for. The standard values are also stated in openapi.json.
 *
 * @param work from a request's arrival to its reply, for work that can be broken off
 * @param silence for which a connection may neither send nor take a byte
 * @param unsentBytes of all large replies together, that clients have yet to take
 */
record Limits(Duration work, Duration silence, int replyBytes, long unsentBytes) {
  static final int BODY_BYTES = 1 << 20;
  static final int PAIRS = 10_000;
  static final int TOP = 100;
  static final int WAITING_BATCHES = 64;

  /** How long requests get to finish when the server stops. */
  static final Duration GRACE = Duration.ofSeconds(20);

  static final Limits STANDARD =
      new Limits(Duration.ofSeconds(10), Duration.ofSeconds(30), 16 << 20, 256 << 20);
}
