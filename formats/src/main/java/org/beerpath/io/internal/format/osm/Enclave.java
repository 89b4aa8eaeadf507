package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/**
 * Stretches that hang together without the junctions that are outside.
 *
 * @param junctions those inside; none if it is one stretch between two junctions outside
 * @param entrances the arcs that lead in from outside, open or not
 */
record Enclave(List<Stretch> stretches, IntList junctions, IntList entrances) {
  /** Returns the enclaves that some stretches form, in linear time. */
  static List<Enclave> of(RoadGraph roads, Predicate<Stretch> belongs, BitSet outside) {
    List<Enclave> enclaves = new ArrayList<>();
    BitSet seen = (BitSet) outside.clone();
    for (int arc = 0; arc < roads.arcCount(); arc += 2) {
      Stretch road = roads.stretch(arc);
      int root = outside.get(road.from) ? road.to : road.from;
      if (belongs.test(road) && outside.get(root)) {
        enclaves.add(new Enclave(List.of(road), IntList.of(), IntList.of(arc, arc + 1)));
      } else if (belongs.test(road) && !seen.get(root)) {
        int[] inside = roads.flood(root, seen, next -> belongs.test(roads.stretch(next)));
        enclaves.add(around(inside, roads, belongs, outside));
      }
    }
    return enclaves;
  }

  private static Enclave around(
      int[] inside, RoadGraph roads, Predicate<Stretch> belongs, BitSet outside) {
    List<Stretch> stretches = new ArrayList<>();
    IntList entrances = new IntArrayList();
    for (int junction : inside) {
      for (int arc : roads.exits(junction)) {
        if (!belongs.test(roads.stretch(arc))) {
          continue;
        }
        if (outside.get(roads.head(arc))) {
          entrances.add(RoadGraph.reverse(arc));
        }
        if (outside.get(roads.head(arc)) || RoadGraph.isForward(arc)) {
          stretches.add(roads.stretch(arc));
        }
      }
    }
    return new Enclave(stretches, IntList.of(inside), entrances);
  }

  boolean has(Predicate<Stretch> kind) {
    return stretches.stream().anyMatch(kind);
  }
}
