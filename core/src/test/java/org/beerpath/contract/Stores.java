package org.beerpath.contract;

import java.util.BitSet;
import java.util.Random;
import java.util.function.IntPredicate;

/** Ways to place stores. */
public enum Stores {
  NONE,
  ONE,
  FEW,
  MANY,
  ALL;

  public IntPredicate choose(int vertexCount, Random random) {
    int draws =
        switch (this) {
          case NONE, ALL -> 0;
          case ONE -> 1;
          case FEW -> 2 + vertexCount / 30;
          case MANY -> vertexCount / 3;
        };
    BitSet stores = new BitSet();
    for (int i = 0; i < Math.min(draws, vertexCount); i++) {
      stores.set(random.nextInt(vertexCount));
    }
    return v -> this == ALL || stores.get(v);
  }
}
