package org.beerpath.server;

import java.time.Duration;
import java.util.concurrent.CancellationException;

/** The {@link System#nanoTime} at which a request is given up. */
record Deadline(long nanoTime) {
  static Deadline after(Duration allowed) {
    return new Deadline(System.nanoTime() + allowed.toNanos());
  }

  /** The time that remains, which is negative once the deadline has passed. */
  Duration left() {
    return Duration.ofNanos(nanoTime - System.nanoTime());
  }

  /** Gives up as a router's query does. The server's own long loops call it. */
  void check() {
    if (System.nanoTime() - nanoTime >= 0) {
      throw new CancellationException();
    }
  }
}
