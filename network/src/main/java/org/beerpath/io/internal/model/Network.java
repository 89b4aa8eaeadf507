package org.beerpath.io.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.beerpath.internal.graph.Groups;
import org.beerpath.io.input.Coordinates;

/**
 * A graph as the user knows it. Immutable.
 *
 * <p>A <em>junction</em> is what has an id and a position. Vertices {@code 0..junctionCount()-1}
 * are the junctions themselves, and the rest are <em>copies</em> of junctions, by which a reader
 * forbids turns or through traffic. A trip may start and end at any vertex of a junction, and it
 * may change from one to another only by stopping at a store.
 *
 * @param copyOf the junction of vertex {@code junctionCount() + i}
 * @param landmarks the towns, and the named streets that have no edge
 * @param gates the nodes that are shut at times, by {@link Gate#key}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Network(
    Ids ids,
    int[] copyOf,
    Edges edges,
    Geometry geometry,
    StoreTable stores,
    Remarks remarks,
    List<Landmark> landmarks,
    Map<Long, Gate> gates) {

  /** The fact of the stores that names OpenStreetMap, if some came from a further file of it. */
  public static final String STORES_SOURCE = "stores.source";

  private static final String OSM_CREDIT =
      "© OpenStreetMap contributors, under the Open Database License (ODbL):"
          + " https://www.openstreetmap.org/copyright";

  /** The credit that must go with the data, if the roads or stores came from OpenStreetMap. */
  public Optional<String> credit() {
    return remarks.profile().isPresent() || stores.facts().containsKey(STORES_SOURCE)
        ? Optional.of(OSM_CREDIT)
        : Optional.empty();
  }

  /** The fact that names the projected coordinate system of a planar network, if its file did. */
  public static final String CRS = "crs";

  /** The name of that system. */
  public Optional<String> crs() {
    return Optional.ofNullable(remarks.facts().get(CRS));
  }

  public int junctionCount() {
    return ids.size();
  }

  public int vertexCount() {
    return ids.size() + copyOf.length;
  }

  public int junction(int vertex) {
    return vertex < ids.size() ? vertex : copyOf[vertex - ids.size()];
  }

  public String id(int vertex) {
    return ids.get(junction(vertex));
  }

  public int sourceJunction(int edge) {
    return junction(edges.source(edge));
  }

  public int targetJunction(int edge) {
    return junction(edges.target(edge));
  }

  /** The junction at an end of an edge: end 2e is the source of edge e, and 2e + 1 its target. */
  public int endJunction(int end) {
    return end % 2 == 0 ? sourceJunction(end / 2) : targetJunction(end / 2);
  }

  /** The ends of edges by junction. They are grouped once, for all updates of a network. */
  public Groups ends() {
    return edges.ends(() -> new Groups(junctionCount(), 2 * edges.count(), this::endJunction));
  }

  /** Whether both ends of an edge have coordinates. */
  public boolean isDrawn(int edge) {
    return geometry.isPlaced(sourceJunction(edge)) && geometry.isPlaced(targetJunction(edge));
  }

  /** The x and y of each point of an edge, from its source to its target. */
  public double[] line(int edge) {
    return geometry.line(edge, sourceJunction(edge), targetJunction(edge));
  }

  /** All warnings: about the roads, and then about the stores. */
  public List<String> notes() {
    List<String> far = geometry.kind() == Coordinates.GEOGRAPHIC ? stores.farNote() : List.of();
    return Stream.of(
            remarks.notes(), stores.notes().reading(), stores.notes().snapping().get(), far)
        .flatMap(List::stream)
        .toList();
  }

  public Network with(Remarks newRemarks) {
    return new Network(ids, copyOf, edges, geometry, stores, newRemarks, landmarks, gates);
  }

  public Network with(Edges newEdges, StoreTable newStores) {
    return new Network(ids, copyOf, newEdges, geometry, newStores, remarks, landmarks, gates);
  }
}
