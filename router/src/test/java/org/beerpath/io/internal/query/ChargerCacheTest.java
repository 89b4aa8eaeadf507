package org.beerpath.io.internal.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.beerpath.internal.range.Chargers;
import org.beerpath.io.Changes;
import org.beerpath.io.Router;
import org.beerpath.io.Routers;
import org.junit.jupiter.api.Test;

class ChargerCacheTest {
  private static Chargers chargers(Router router) {
    IndexedNetwork indexed = Routers.indexed(router);
    return indexed.chargers().chargers(indexed.chargers().of(indexed.standard().stores()));
  }

  /** A server makes each state from the network as it was loaded, which is never asked itself. */
  @Test
  void closingAndOpeningStoresPreparesNothingAgain() throws IOException {
    Router loaded = Routers.town();
    Chargers first = chargers(loaded.update(new Changes().closeStore("mill")));
    assertThat(chargers(loaded.update(new Changes().closeStore("castle")))).isSameAs(first);
    assertThat(chargers(loaded)).isSameAs(first);
    assertThat(chargers(loaded.update(new Changes().weight("mill", "weir", 5)))).isNotSameAs(first);
  }
}
