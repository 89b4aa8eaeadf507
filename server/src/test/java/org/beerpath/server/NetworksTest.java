package org.beerpath.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.beerpath.io.Changes;
import org.beerpath.io.Router;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworksTest {
  @Test
  void profileChoosesTheNetworkOfEveryRouteAndEachReloadsAlone(@TempDir Path folder)
      throws Exception {
    Path town = folder.resolve("town.beer");
    Path isles = folder.resolve("isles.beer");
    Served.town().save(town);
    Served.islands(folder).save(isles);
    try (Served served =
        new Served(
            new Server.Network("foot", town, () -> Router.open(town)),
            new Server.Network("boat", isles, () -> Router.open(isles)))) {
      assertThat(served.get("/route?from=station&to=home").at("/store/id")).isEqualTo("hospital");
      assertThat(served.get("/route?from=a&to=b&profile=").at("/status"))
          .isEqualTo("unknown_place");
      assertThat(served.get("/route?from=a&to=b&profile=boat").at("/store/id")).isEqualTo("c");
      assertThat(served.get("/route?from=a&to=b&%70rofile=boat").at("/store/id")).isEqualTo("c");
      assertThat(served.post("/batch?profile=boat", "a,b").text()).contains("a,b,ok,1,5,c");
      assertThat(served.get("/info?profile=boat").at("/vertices")).isEqualTo("7");
      Served.Reply page = served.get("/page/network?profile=boat");
      assertThat(page.at("/title") + page.at("/profile") + page.json().get("profiles"))
          .isEqualTo("isles.beerboat[\"foot\",\"boat\"]");
      served.get("/route?from=a&to=b&profile=car").isError(400, "bad_request", "foot, boat");
      served.get("/info?profile=foot&profile=boat").isError(400, "bad_request", "more than once");

      Router.open(isles).update(new Changes().closeStore("c")).save(isles);
      Served.await("it", () -> served.get("/health?profile=boat").at("/generation").equals("2"));
      Served.Reply health = served.get("/health");
      assertThat(health.at("/profile") + health.at("/generation")).isEqualTo("foot1");
      assertThat(health.at("/networks/1/generation")).isEqualTo("2");
    }
  }
}
