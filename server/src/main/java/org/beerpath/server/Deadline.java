package org.beerpath.server;

import java.time.Duration;
import org.beerpath.io.output.Decimal;

/** The time at which a request is given up. Long loops check it, as a query cannot be stopped. */
final class Deadline {
  private final long start = System.nanoTime();
  private final Duration allowed;

  Deadline(Duration allowed) {
    this.allowed = allowed;
  }

  void check() {
    if (System.nanoTime() - start >= allowed.toNanos()) {
      String seconds = Decimal.of(allowed.toMillis() / 1000.0);
      throw new Refusal(
          503, "timeout", "this takes more than " + seconds + " seconds; ask for less at a time");
    }
  }
}
