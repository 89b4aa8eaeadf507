package org.beerpath.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beerpath.io.NetworkMap;
import org.beerpath.io.Point;
import org.beerpath.io.Router;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real clients of OSRM's API, unchanged, and the recipes that use them, on the test's server. */
@Tag("slow")
class OsrmClientsTest {
  private static final Path ROOT = Path.of(System.getProperty("beerpath.root"));
  private static final Path CLIENTS = ROOT.resolve("server/src/test/clients");
  private static final String RECIPE_SERVER = "http://127.0.0.1:8080/";

  /** The trip of both recipes. */
  private static final String TRIP = "/route/v1/driving+fuel/9.5222,47.1391;9.5094,47.166";

  @TempDir Path folder;

  private static void assumeInstalled() {
    assumeTrue(
        Files.isDirectory(CLIENTS.resolve("node_modules")),
        "the clients are not installed; run npm ci in server/src/test/clients");
  }

  /** The block of docs/recipes.md in a language, with this server as its only address. */
  private static String recipe(String language, Served served) throws IOException {
    String block =
        Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(ROOT.resolve("docs/recipes.md")))
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    assertThat(block).containsOnlyOnce("://").contains(RECIPE_SERVER);
    return block.replace(RECIPE_SERVER, served.server.address());
  }

  private List<String> run(String... command) throws Exception {
    Path out = folder.resolve("out.txt");
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("no_proxy", "127.0.0.1");
    Process process;
    try {
      process = builder.redirectOutput(out.toFile()).start();
    } catch (IOException absent) {
      return abort(command[0] + " is not on the PATH");
    }
    try {
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as(Files.readString(out)).isZero();
    } finally {
      process.destroy();
    }
    return Files.readAllLines(out);
  }

  @Test
  void leafletRoutingMachineShowsAFuelStopAndTakesAWaypoint() throws Exception {
    assumeInstalled();
    try (Served served = Served.of(Suburb.open(folder, Profile.CAR), all -> all.allowOrigin("*"));
        Browser browser = Browser.chromium(folder)) {
      String page = "<!doctype html><base href='" + CLIENTS.toUri() + "'>" + recipe("html", served);
      browser.resize(1100, 720);
      browser.driver.get(Files.writeString(folder.resolve("map.html"), page).toUri().toString());
      JsonNode route = served.get(TRIP + "?steps=true").json().at("/routes/0");
      browser.awaitText(".leaflet-routing-alt", "towards " + route.at("/stops/0/name").asText());
      assertThat(browser.text(".leaflet-routing-alt:first-child tr").split("\\|"))
          .hasSize(route.at("/legs/0/steps").size());
      browser.await("document.querySelectorAll('.leaflet-routing-alt').length === 3");
      browser.await("document.querySelector('.leaflet-overlay-pane path')");

      browser.driver.executeScript("control.spliceWaypoints(1, 0, L.latLng(47.15, 9.53))");
      browser.awaitText(".leaflet-routing-alt", "You have arrived at your 1st destination");
      assertThat(browser.text(".leaflet-routing-alt:first-child")).containsOnlyOnce("Fuel");
      assertThat(browser.complaints()).isEmpty();
    }
  }

  @Test
  void thePythonRecipePrintsStepsAndATable() throws Exception {
    try (Served served = Served.of(Suburb.open(folder, Profile.CAR))) {
      Path script = Files.writeString(folder.resolve("trip.py"), recipe("python", served));
      JsonNode route = served.get(TRIP + "?steps=true").json().at("/routes/0");
      List<String> lines = run("python3", "-I", "-S", script.toString());
      assertThat(lines.subList(0, lines.size() - 1))
          .isEqualTo(route.findValuesAsText("instruction"))
          .anyMatch(line -> line.matches("Stop at .* Fuel"));
      assertThat(Served.parse(lines.get(lines.size() - 1)).at("/0/1"))
          .isEqualTo(route.get("duration"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    ", CAR, 'turn,end of road,notification'",
    "liechtenstein-latest.osm.pbf, CAR, 'roundabout,new name,fork,continue'",
    "andorra.osm.pbf, CAR, 'roundabout,exit roundabout'",
    "monaco.osm.gz, BIKE, fork",
    "Helsinki.osm.pbf, FOOT, turn"
  })
  void osrmTextInstructionsWordsEveryStep(String extract, Profile profile, String types)
      throws Exception {
    assumeInstalled();
    Router router = extract == null ? Suburb.open(folder, profile) : open(extract, profile);
    String stop = router.categories().containsKey("fuel") ? "fuel" : "pub";
    Random random = new Random(1);
    List<String> replies = new ArrayList<>();
    int steps = 0;
    try (Served served = Served.of(router)) {
      NetworkMap map = router.map();
      for (int trip = 0; trip < 200; trip++) {
        Point[] points =
            Stream.generate(() -> map.position(random.nextInt(map.vertexCount())).orElseThrow())
                .limit(2 + trip % 2)
                .toArray(Point[]::new);
        String path = "/route/v1/driving+" + stop + "/" + OsrmTest.text(points);
        Served.Reply reply = served.get(path + "?steps=true&alternatives=true");
        assertThat(reply.at("/code")).as(path).isIn("Ok", "NoRoute");
        if (reply.status() == 200) {
          replies.add(reply.text().strip());
          steps += reply.json().findValues("maneuver").size();
        }
      }
    }
    assertThat(replies).hasSizeGreaterThan(100);
    Path file = Files.write(folder.resolve("replies.jsonl"), replies);
    List<String> lines =
        run("node", CLIENTS.resolve("instructions.js").toString(), file.toString());
    assertThat(lines)
        .hasSize(steps)
        .allMatch(line -> line.matches("[a-z ]+(\t[^\t{}]+){3}") && !line.contains("undefined"))
        .map(line -> line.split("\t")[0])
        .contains(types.split(","));
  }

  private static Router open(String extract, Profile profile) throws IOException {
    Path file = Path.of(System.getProperty("beerpath.data"), "osm", extract);
    assumeTrue(Files.exists(file), file + " is absent");
    return Router.open(
        file, ReadOptions.defaults().withProfile(profile).withStores("amenity=fuel,pub"));
  }
}
