package org.beerpath.server;

import java.time.Duration;

/**
 * What one caller may ask for. The standard values are also stated in openapi.json.
 *
 * @param work from a request's arrival to its reply
 * @param silence for which a connection may neither send nor take a byte
 * @param unsentBytes of all large replies together, that clients have yet to take
 * @param waiting requests in the queue of each lane; see {@link Routes}
 */
record Limits(Duration work, Duration silence, int replyBytes, long unsentBytes, int waiting) {
  static final int BODY_BYTES = 1 << 20;
  static final int PAIRS = 10_000;
  static final int TOP = 100;
  static final int ADDRESS_BYTES = 8 << 10;

  /** Of an address and its headers together. Only OSRM's API has such long addresses. */
  static final int HEAD_BYTES = 128 << 10;

  // Of OSRM's API: a table's sources or destinations; further routes; ways to place the stops.
  static final int TABLE_SIDE = 1000;
  static final int ALTERNATIVES = 10;
  static final int PLACEMENTS = 400;

  /** Fewer batches may wait than other requests, as each holds its body. */
  static final int WAITING_BATCHES = 64;

  /** The threads of each lane. */
  static final int WORKERS = Runtime.getRuntime().availableProcessors();

  /** How long requests get to finish when the server stops. */
  static final Duration GRACE = Duration.ofSeconds(20);

  static final Limits STANDARD =
      new Limits(Duration.ofSeconds(10), Duration.ofSeconds(30), 16 << 20, 256 << 20, 1024);
}
