package org.beerpath.internal.outerplanar;

import java.util.stream.Stream;
import org.beerpath.internal.kernel.TripTable;

/**
 * The engine's tables of trips, all of one width. The class that is named fills each.
 *
 * @param edges by slot of the {@link Triangulation}; {@link EdgeBeers}
 * @param toChainEnd by node; {@link Fans}
 * @param toGates by vertex and gate; {@link GateTrips}
 * @param toSeparators a matrix for each level and cluster; {@link FarOracle}
 * @param pathSums a matrix for each stored path of the dual tree; {@link NearOracle}
 */
record OuterplanarTables(
    TripTable edges,
    TripTable toChainEnd,
    TripTable toGates,
    TripTable toSeparators,
    TripTable pathSums) {
  /** The entries of a 2x2 matrix, which lie row by row. */
  static final int MATRIX = 4;

  static OuterplanarTables of(OuterplanarPlan plan, boolean narrow) {
    Triangulation faces = plan.faces();
    return new OuterplanarTables(
        TripTable.scratch(faces.slotCount(), narrow),
        TripTable.scratch(faces.size(), narrow),
        TripTable.scratch(Clusters.GATES * faces.vertexCount(), narrow),
        TripTable.scratch(Math.multiplyExact(MATRIX, plan.separators().entryCount()), narrow),
        TripTable.scratch(MATRIX * (plan.withinClusters().slotCount() - faces.size()), narrow));
  }

  /** Tables for other stores on the same plan and weights. Their distances are these. */
  OuterplanarTables sharingDistances() {
    return new OuterplanarTables(
        edges.sharingDistances(),
        toChainEnd.sharingDistances(),
        toGates.sharingDistances(),
        toSeparators.sharingDistances(),
        pathSums.sharingDistances());
  }

  boolean isNarrow() {
    return edges.isNarrow();
  }

  long sizeInBytes() {
    return Stream.of(edges, toChainEnd, toGates, toSeparators, pathSums)
        .mapToLong(TripTable::sizeInBytes)
        .sum();
  }
}
