package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Stretches that hang together without the junctions that are outside.
 *
 * @param stretches an arc of each
 * @param junctions those inside; none if it is one stretch between two junctions outside
 * @param entrances the arcs that lead in from outside, open or not
 */
record Enclave(IntList stretches, IntList junctions, IntList entrances) {
  /** Returns the enclaves that some stretches form, in linear time. */
  static List<Enclave> of(RoadGraph roads, IntPredicate belongs, BitSet outside) {
    List<Enclave> enclaves = new ArrayList<>();
    BitSet seen = (BitSet) outside.clone();
    for (int arc = 0; arc < roads.arcCount(); arc += 2) {
      int root = outside.get(roads.tail(arc)) ? roads.head(arc) : roads.tail(arc);
      if (belongs.test(arc) && outside.get(root)) {
        enclaves.add(new Enclave(IntList.of(arc), IntList.of(), IntList.of(arc, arc + 1)));
      } else if (belongs.test(arc) && !seen.get(root)) {
        int[] inside = roads.flood(root, seen, belongs);
        enclaves.add(around(inside, roads, belongs, outside));
      }
    }
    return enclaves;
  }

  private static Enclave around(
      int[] inside, RoadGraph roads, IntPredicate belongs, BitSet outside) {
    IntList stretches = new IntArrayList();
    IntList entrances = new IntArrayList();
    for (int junction : inside) {
      for (int arc : roads.exits(junction)) {
        if (!belongs.test(arc)) {
          continue;
        }
        if (outside.get(roads.head(arc))) {
          entrances.add(RoadGraph.reverse(arc));
        }
        if (outside.get(roads.head(arc)) || RoadGraph.isForward(arc)) {
          stretches.add(arc);
        }
      }
    }
    return new Enclave(stretches, IntList.of(inside), entrances);
  }

  boolean has(IntPredicate kind) {
    return stretches.intStream().anyMatch(kind);
  }
}
