package org.beerpath.io.internal.query;

import java.util.BitSet;
import java.util.List;
import org.beerpath.io.internal.model.StoreTable;

/**
 * What a store must be in order to count, apart from its id. Equal criteria choose the same stores,
 * so they are the key under which a {@link Selection} is remembered.
 *
 * @param categories empty for any
 * @param knownHours whether its opening hours must be understood
 */
public record Criteria(List<String> categories, List<Condition> conditions, boolean knownHours) {
  public static final Criteria ANY = new Criteria(List.of(), List.of(), false);

  public Criteria withCategories(List<String> others) {
    return new Criteria(others, conditions, knownHours);
  }

  /** The usable stores that meet these and the settings' own conditions, as a new set. */
  BitSet storesOf(StoreTable table, Settings settings, StoreHours hours) {
    BitSet stores = Condition.retain(conditions, table, settings.storesOf(table, categories));
    for (int s = stores.nextSetBit(0); knownHours && s >= 0; s = stores.nextSetBit(s + 1)) {
      stores.set(s, hours.of(s).isUnderstood());
    }
    return stores;
  }
}
