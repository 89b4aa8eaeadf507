package org.beerpath.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beerpath.BeerIndex;
import org.beerpath.Engine;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.query.IndexedNetwork;

/** What was read, and the index that it got. Immutable. */
public final class Info {
  private final IndexedNetwork indexed;
  private final Network network;
  private final int components;
  private final boolean outerplanar;
  private final int stores;
  private final Map<String, Long> counts = new LinkedHashMap<>();

  Info(IndexedNetwork indexed, NetworkMap.Shape shape, int stores, List<Store> allStores) {
    this.indexed = indexed;
    this.stores = stores;
    network = indexed.network();
    components = shape.components();
    outerplanar = shape.outerplanar();
    long unsnapped = allStores.stream().filter(s -> Double.isInfinite(s.snapDistance())).count();
    counts.put("stores_closed", allStores.stream().filter(store -> !store.isOpen()).count());
    counts.put("stores_not_snapped", unsnapped);
    counts.put("stores_cut_off", allStores.stream().filter(Store::isStranded).count() - unsnapped);
    counts.put("edges_closed", shape.closedEdges());
    long absent = allStores.stream().filter(store -> store.hours().isEmpty()).count();
    long understood = allStores.stream().filter(Store::hoursAreUnderstood).count();
    counts.put("hours_understood", understood);
    counts.put("hours_absent", absent);
    counts.put("hours_not_understood", allStores.size() - understood - absent);
    counts.putAll(network.remarks().counts());
  }

  /** Returns the format of the file that the network came from, for people. */
  public String format() {
    return network.remarks().format();
  }

  /** Returns the credit and the licence that go with the data, if it is OpenStreetMap's. */
  public Optional<String> credit() {
    return network.credit();
  }

  /** Returns the number of vertices, which is the number of ids. */
  public int vertices() {
    return network.junctionCount();
  }

  /** Returns the number of edges. In a directed network, a two-way road is two. */
  public int edges() {
    return network.edges().count();
  }

  /** Returns whether edges are one-way. */
  public boolean directed() {
    return network.edges().directed();
  }

  /** Returns the number of connected components, ignoring direction and without closed edges. */
  public int components() {
    return components;
  }

  /** Returns the number of stores that count. */
  public int stores() {
    return stores;
  }

  /** Returns whether the underlying simple undirected graph is outerplanar. */
  public boolean outerplanar() {
    return outerplanar;
  }

  /** Returns the engine that answers. */
  public Engine engine() {
    return Engine.valueOf(indexed.index().kind().name());
  }

  /** Says, for people, why that engine answers. */
  public String engineReason() {
    return indexed.index().reason();
  }

  /** Returns the heap that the index retains, without ids, shapes and prepared categories. */
  public long indexBytes() {
    return indexed.index().sizeInBytes();
  }

  /**
   * Returns the power of ten of which all weights and costs are multiples, and to which a point
   * inside a road is rounded; answers are then exact. It is 0 if the weights fit no step.
   */
  public double step() {
    return indexed.cuts().step().fits() ? 1 / indexed.cuts().step().scale() : 0;
  }

  /** Returns whether the index holds weights as 32-bit integers, which is faster than doubles. */
  public boolean usesIntegers() {
    return indexed.index().engine().usesIntegers();
  }

  /** Returns whether queries run on the processor's vector instructions, and not in plain loops. */
  public boolean usesVectors() {
    return BeerIndex.usesVectors();
  }

  /** Returns how far a coordinate may lie from a road, in metres or planar units. */
  public double maxSnap() {
    return indexed.settings().maxSnap();
  }

  /** Returns the weight of each metre, or planar unit, between a far store and its road. */
  public double offRoad() {
    return network.stores().stopCost().offRoad();
  }

  /** Returns how the files were read, such as the column that gave the weights, for people. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>(network.remarks().facts());
    facts.putAll(network.stores().facts());
    List<String> shown = new ArrayList<>();
    network
        .stores()
        .attributeKeys()
        .forEach((key, isShown) -> shown.addAll(isShown ? List.of(key) : List.of()));
    if (!shown.isEmpty()) {
      facts.put("attributes", Texts.list(shown));
    }
    List<String> conditions =
        indexed.settings().conditions().stream().map(Object::toString).toList();
    if (!conditions.isEmpty()) {
      facts.put("where", String.join(" and ", conditions));
    }
    return Collections.unmodifiableMap(facts);
  }

  /** Returns the categories that have an index each. */
  public List<String> preparedCategories() {
    return indexed.settings().prepared();
  }

  /** Returns further figures by name, such as {@code stores_not_snapped}, in a fixed order. */
  public Map<String, Long> counts() {
    return Collections.unmodifiableMap(counts);
  }
}
