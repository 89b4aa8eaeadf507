package org.beerpath.internal.outerplanar;

import java.util.Arrays;
import org.beerpath.internal.tree.PathSums;

/**
 * The parts of the engine that depend on neither weights nor stores. Updates keep them.
 *
 * @param sumsPerFace how many products the path sums may store for each face: Theorem 1's m / n
 * @param withinClusters the path sums of the dual tree, cut between clusters
 */
record OuterplanarPlan(
    Triangulation faces,
    Clusters clusters,
    Separators separators,
    double sumsPerFace,
    PathSums withinClusters) {
  /** With half a stored matrix a face, the path sums are under a tenth of the smallest index. */
  private static final double LEAST_SUMS_PER_FACE = 0.5;

  /**
   * The bytes for each face that the other tables and the vertex labels get before path sums grow.
   */
  private static final double RESERVED_BYTES = 350;

  /** About what a stored matrix takes, with the arrays that find it. */
  private static final double BYTES_PER_SUM = 50;

  /** The path sums grow in step with the budget, until they answer with O(1) joins. */
  static OuterplanarPlan of(Triangulation faces, int clusterLimit, long bytes) {
    Clusters clusters = new Clusters(faces, clusterLimit);
    double affordable = ((double) bytes / faces.size() - RESERVED_BYTES) / BYTES_PER_SUM;
    double enough = PathSums.valuesForLowestTier(clusters.sizeLimit());
    double sumsPerFace = Math.max(LEAST_SUMS_PER_FACE, Math.min(affordable, enough));
    return of(faces, clusters, new Separators(clusters), sumsPerFace);
  }

  private static OuterplanarPlan of(
      Triangulation faces, Clusters clusters, Separators separators, double sumsPerFace) {
    PathSums sums = new PathSums(clusters.forest(), faces::parent, sumsPerFace);
    return new OuterplanarPlan(faces, clusters, separators, sumsPerFace, sums);
  }

  boolean isSmallest() {
    return sumsPerFace == LEAST_SUMS_PER_FACE;
  }

  OuterplanarPlan smallest() {
    return of(faces, clusters, separators, LEAST_SUMS_PER_FACE);
  }

  /**
   * The vertices in an order of nested dissection: the separators level by level, and then the rest
   * of each cluster. Its elimination tree has height O(log n).
   */
  int[] dissectionOrder() {
    int[] level = new int[faces.size()];
    Arrays.fill(level, Long.SIZE);
    for (int cluster = 1; cluster < clusters.count(); cluster++) {
      int cut = separators.level(cluster, clusters.parent(cluster));
      for (int gate = 0; gate < 2; gate++) {
        level[clusters.gate(cluster, gate)] = Math.min(level[clusters.gate(cluster, gate)], cut);
      }
    }
    long[] sorted = new long[faces.vertexCount()];
    Arrays.setAll(
        sorted,
        i -> (long) level[Triangulation.ROOT + i] << Integer.SIZE | (Triangulation.ROOT + i));
    Arrays.sort(sorted);
    return Arrays.stream(sorted).mapToInt(key -> faces.vertexOf((int) key)).toArray();
  }

  long sizeInBytes() {
    return faces.sizeInBytes()
        + clusters.sizeInBytes()
        + separators.sizeInBytes()
        + withinClusters.sizeInBytes();
  }
}
