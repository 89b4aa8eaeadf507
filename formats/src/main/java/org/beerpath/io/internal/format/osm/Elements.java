package org.beerpath.io.internal.format.osm;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beerpath.io.input.InputException;

/** The elements of a file, which can be gone through any number of times, in any order of kinds. */
interface Elements {
  enum Kind {
    NODE,
    WAY,
    RELATION
  }

  record Member(Kind kind, long id, String role) {}

  @SuppressWarnings("ArrayRecordComponent")
  record Way(long id, long[] nodes, Map<String, String> tags) {}

  /** Takes elements, and must not keep their tags. A node may come again, without tags. */
  interface Visitor {
    default void node(long id, double lon, double lat, Map<String, String> tags)
        throws InputException {}

    default void way(long id, long[] nodes, Map<String, String> tags) {}

    /** Many ways in a row, on which a visitor may work in parallel. */
    default void ways(List<Way> ways) {
      ways.forEach(way -> way(way.id(), way.nodes(), way.tags()));
    }

    default void relation(long id, List<Member> members, Map<String, String> tags) {}

    /** The middle of a way or a relation, as Overpass's "out center" gives it. */
    default void center(Kind kind, long id, double lon, double lat) {}

    /** The points of a way that comes with no ids of nodes, as in Overpass's "out geom". */
    default void outline(long way, double[] lonLat) {}

    /** What the server wrote into the file about the download. */
    default void remark(String text) {}
  }

  /** Visits the elements of some kinds. */
  void visit(Set<Kind> kinds, Visitor visitor) throws IOException;
}
