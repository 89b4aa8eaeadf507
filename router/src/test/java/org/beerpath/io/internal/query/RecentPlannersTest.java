package org.beerpath.io.internal.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beerpath.io.internal.model.StoreSamples.storeAtVertex;

import java.util.List;
import org.beerpath.BeerErrand;
import org.beerpath.Engine;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.junit.jupiter.api.Test;

class RecentPlannersTest {
  @Test
  void keepsTheListsOfOneErrandAndDropsTheLeastRecentlyUsed() {
    NetworkBuilder builder = new NetworkBuilder();
    storeAtVertex(builder, "a", null, List.of());
    storeAtVertex(builder, "b", null, List.of());
    Network network = builder.build();
    Settings settings = new Settings(Engine.SEARCH, Settings.FIT_HEAP, 0, List.of(), List.of());
    IndexedNetwork indexed =
        IndexedNetwork.build(new CutGraph(network), IndexedNetwork.snapperOf(network), settings);
    RecentPlanners recent =
        new RecentPlanners(2, any -> indexed.select(List.of(), null, List.of("b")));

    Planner used = recent.of(List.of("used"));
    Planner unused = recent.of(List.of("unused"));
    for (int i = 1; i < BeerErrand.MAX_IN_ORDER; i++) {
      assertThat(recent.of(List.of("used"))).isSameAs(used);
      recent.of(List.of("other" + i));
    }
    assertThat(recent.of(List.of("used"))).isSameAs(used);
    assertThat(recent.of(List.of("unused"))).isNotSameAs(unused);
  }
}
