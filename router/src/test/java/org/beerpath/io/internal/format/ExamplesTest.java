package org.beerpath.io.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.beerpath.Engine;
import org.beerpath.io.Router;
import org.junit.jupiter.api.Test;

class ExamplesTest extends ReaderTest {
  @Test
  void theTownIsAsItsReadmeSays() throws IOException {
    Path town = Path.of(System.getProperty("beerpath.root"), "examples/town");
    Router router =
        Router.open(
            town.resolve("edges.csv"),
            DEFAULTS.withNodes(town.resolve("nodes.csv")).withStores(town.resolve("places.csv")));
    assertThat(router.engine()).isEqualTo(Engine.OUTERPLANAR);
    assertThat(router.map().vertexCount()).isEqualTo(32);
    assertThat(router.categories())
        .containsOnlyKeys("pub", "charger", "pharmacy", "bakery")
        .containsEntry("pub", 5);
    assertThat(router.notes()).isEmpty();
  }
}
