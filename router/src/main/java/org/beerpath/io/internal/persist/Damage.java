package org.beerpath.io.internal.persist;

import java.io.IOException;

/** The bytes of a file cannot be what a release of this library wrote. */
final class Damage extends IOException {
  private static final long serialVersionUID = 1;

  Damage(String what) {
    super("the file is damaged (" + what + "); build it again");
  }

  static void unless(boolean sound, String what) throws Damage {
    if (!sound) {
      throw new Damage(what);
    }
  }
}
