package org.beerpath.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.beerpath.io.Corridor;
import org.beerpath.io.Router;
import org.beerpath.io.StoreFilter;
import org.beerpath.io.output.GeoJson;
import org.junit.jupiter.api.Test;

/** {@code GET /corridor}. */
class CorridorRouteTest {
  private static final String TRIP = "/corridor?from=station&to=home";

  @Test
  void answersAsTheLibraryDoesAndRefusesByCause() throws Exception {
    Router pubs = Served.town().select(StoreFilter.standard().categories(List.of("pub")));
    Corridor expected = Corridor.of(pubs, "station", "home", 400);
    Limits small = new Limits(Duration.ofSeconds(60), Duration.ofSeconds(60), 8000, 1 << 20, 64);
    try (Served served = Served.of(Served.town(), options -> options.limits(small))) {
      assertThat(served.get(TRIP + "&max_detour=400&category=pub").text())
          .contains("\"kind\":\"road\"", "\"kind\":\"store\"")
          .isEqualTo(Reply.text(out -> GeoJson.writeCorridor(expected, out)));
      assertThat(served.get(TRIP).text()).contains("max_detour is missing");
      assertThat(served.get(TRIP + "&max_detour=-1").status()).isEqualTo(400);
      assertThat(served.get(TRIP + "&max_detour=1&top=2").status()).isEqualTo(400);
      assertThat(served.get(TRIP + "&max_detour=1e9").status()).isEqualTo(413);
    }
  }
}
