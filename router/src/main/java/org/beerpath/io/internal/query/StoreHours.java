package org.beerpath.io.internal.query;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.beerpath.io.internal.hours.OpeningHours;
import org.beerpath.io.internal.model.StoreTable;
import org.jspecify.annotations.Nullable;

/**
 * The opening hours of a table's stores. Each distinct text is parsed once, when it is first
 * needed, so one trip pays only for the stores that it considers. Safe for any number of threads.
 */
public final class StoreHours {
  private final StoreTable stores;
  private final Map<String, OpeningHours> byText;
  private final AtomicReferenceArray<OpeningHours> byStore;

  /** Takes over what has been parsed for an earlier table, if there is one. */
  StoreHours(StoreTable stores, @Nullable StoreHours earlier) {
    byText = earlier == null ? new ConcurrentHashMap<>() : earlier.byText;
    this.stores = stores;
    byStore = new AtomicReferenceArray<>(stores.size());
  }

  public OpeningHours of(int store) {
    OpeningHours hours = byStore.get(store);
    if (hours == null) {
      String text = stores.get(store).hours();
      hours =
          text == null ? OpeningHours.ABSENT : byText.computeIfAbsent(text, OpeningHours::parse);
      byStore.set(store, hours);
    }
    return hours;
  }
}
