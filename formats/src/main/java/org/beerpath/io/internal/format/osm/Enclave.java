package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/**
 * Segments that hang together without the junctions that are outside.
 *
 * @param junctions those inside; none if it is one segment between two junctions outside
 * @param entrances the arcs that lead in from outside, open or not
 */
record Enclave(List<Segment> segments, IntList junctions, IntList entrances) {
  /** Returns the enclaves that some segments form, in linear time. */
  static List<Enclave> of(RoadSegments roads, Predicate<Segment> belongs, BitSet outside) {
    List<Enclave> enclaves = new ArrayList<>();
    BitSet seen = (BitSet) outside.clone();
    for (int arc = 0; arc < roads.arcCount(); arc += 2) {
      Segment road = roads.segment(arc);
      int root = outside.get(road.from) ? road.to : road.from;
      if (belongs.test(road) && outside.get(root)) {
        enclaves.add(new Enclave(List.of(road), IntList.of(), IntList.of(arc, arc + 1)));
      } else if (belongs.test(road) && !seen.get(root)) {
        int[] inside = roads.flood(root, seen, next -> belongs.test(roads.segment(next)));
        enclaves.add(around(inside, roads, belongs, outside));
      }
    }
    return enclaves;
  }

  private static Enclave around(
      int[] inside, RoadSegments roads, Predicate<Segment> belongs, BitSet outside) {
    List<Segment> segments = new ArrayList<>();
    IntList entrances = new IntArrayList();
    for (int junction : inside) {
      for (int arc : roads.exits(junction)) {
        if (!belongs.test(roads.segment(arc))) {
          continue;
        }
        if (outside.get(roads.head(arc))) {
          entrances.add(RoadSegments.reverse(arc));
        }
        if (outside.get(roads.head(arc)) || RoadSegments.isForward(arc)) {
          segments.add(roads.segment(arc));
        }
      }
    }
    return new Enclave(segments, IntList.of(inside), entrances);
  }

  boolean has(Predicate<Segment> kind) {
    return segments.stream().anyMatch(kind);
  }
}
