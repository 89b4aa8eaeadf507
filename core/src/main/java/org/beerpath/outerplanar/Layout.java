package org.beerpath.outerplanar;

import org.beerpath.tree.PathSums;

/** All of the engine that depends on neither weights nor stores. */
record Layout(
    Triangulation faces, Clusters clusters, Separators separators, PathSums withinClusters) {
  /** With half a stored matrix a face, the path sums are a tenth of the smallest index. */
  static final double LEAST_SUMS_PER_FACE = 0.5;

  static Layout of(Triangulation faces, int clusterLimit, double sumsPerFace) {
    Clusters clusters = new Clusters(faces, clusterLimit);
    PathSums sums = new PathSums(clusters.forest(), faces::parent, sumsPerFace);
    return new Layout(faces, clusters, new Separators(clusters), sums);
  }

  long sizeInBytes() {
    return faces.sizeInBytes()
        + clusters.sizeInBytes()
        + separators.sizeInBytes()
        + withinClusters.sizeInBytes();
  }
}
