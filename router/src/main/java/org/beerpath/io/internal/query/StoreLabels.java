package org.beerpath.io.internal.query;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Site;
import org.beerpath.io.internal.model.StoreRecord;

/**
 * What people are shown for each store: its name, or else its operator or its kind, and its street.
 * Each is worked out when it is first needed. Safe for any number of threads.
 */
public final class StoreLabels {

  private final Network network;
  private final NamedPlaces places;
  private final Lazy<Boolean> hasStreets;
  private final AtomicReferenceArray<String> labels;

  StoreLabels(Network network, NamedPlaces places) {
    this.network = network;
    this.places = places;
    hasStreets = new Lazy<>(() -> network.edges().streets().hasNames());
    labels = new AtomicReferenceArray<>(network.stores().size());
  }

  /** The label of a store, which is its id only if nothing else is known of it. */
  public String of(int number) {
    String label = labels.get(number);
    if (label == null) {
      StoreRecord store = network.stores().get(number);
      label = Objects.requireNonNullElseGet(store.name(), () -> describe(store));
      labels.set(number, label);
    }
    return label;
  }

  private String describe(StoreRecord store) {
    String street = Objects.requireNonNullElseGet(store.attributes().street(), () -> road(store));
    String what = store.attributes().operator();
    if (what == null && !store.categories().isEmpty()) {
      what = store.categories().get(0).replace('_', ' ');
    }
    if (street.isEmpty()) {
      return what == null ? store.id() : what;
    }
    return (what == null ? "store" : what) + ", " + street;
  }

  /** The name of the road by which a store is reached, or else of the nearest that has one. */
  private String road(StoreRecord store) {
    Site site = store.site();
    if (site == null || !hasStreets.get()) {
      return "";
    }
    String own = site.isJunction() ? "" : network.edges().streets().of(site.edges()[0]).name();
    double x = store.isPoint() ? store.x() : network.geometry().x(store.junction());
    double y = store.isPoint() ? store.y() : network.geometry().y(store.junction());
    return own.isEmpty() ? places.streetAt(x, y) : own;
  }
}
