package org.beerpath.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.beerpath.io.input.Profile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The names that the server gives the page, with no browser. */
class PageDataTest {
  private static Served valley;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    valley = Served.of(Valley.open(folder, Profile.CAR));
  }

  @AfterAll
  static void stop() {
    valley.close();
  }

  @Test
  void placesOfOneNameComeNearestFirstWithTheirTowns() throws Exception {
    assertThat(valley.get("/page/suggest?name=muhl&x=9&y=47").at("/places/0/address/0"))
        .isEqualTo("Südwil");
    JsonNode stores = valley.get("/page/search?name=CASH&x=9&y=47.1").json().get("stores");
    assertThat(stores.findValues("address"))
        .map(JsonNode::toString)
        .containsExactly("[\"Mühlweg\",\"Nordau\"]", "[\"Mühlweg\",\"Südwil\"]");
    assertThat(valley.get("/page/search?name=Nordau").json().get("stores")).isEmpty();
  }

  @Test
  void aStreetIsLabelledAlongOneLineThroughItsJunctions() throws Exception {
    JsonNode view = valley.get("/page/places?west=8.95&east=9.05&south=46.99&north=47.11").json();
    assertThat(view.get("towns").findValuesAsText("name"))
        .containsExactly("Südwil", "Nordau", "Mittø");
    assertThat(view.get("streets").findValuesAsText("name"))
        .containsExactly("Talstraße", "Mühlweg", "Mühlweg");
    JsonNode line = view.at("/streets/0/line");
    for (int i = 1; i < line.size(); i++) {
      assertThat(line.get(i).get(0).asDouble() > line.get(i - 1).get(0).asDouble())
          .isEqualTo(line.get(0).get(0).asDouble() == 47);
    }
    assertThat(line.toString()).contains("[47,9]", "[47.1,9]");
  }

  @Test
  void aTileTellsMainRoadsFromOthers() throws Exception {
    JsonNode tile = valley.get("/page/tile?z=8&x=134&y=90").json();
    assertThat(tile.get("major")).isNotEmpty();
    assertThat(tile.get("local")).isNotEmpty();
    assertThat(tile.get("minor")).isEmpty();
  }

  @Test
  void eachKindOfTripCanBeDownloaded() throws Exception {
    String trip = "/page/download?format=gpx&from=Sudwil&to=Mitto";
    String cash = "&stop=category:atm&category=atm";
    assertThat(valley.get(trip + cash).text()).contains("<trkpt", "Cash");
    assertThat(valley.get(trip + "&stop=store:node/22&category=atm").text())
        .contains("9.01", "47.09");
    assertThat(valley.get(trip + cash + "&stop=place:Nordau").text()).contains("Cash", "47.1");
    String charge = "&stop=category:charging_station&category=charging_station&range=4km";
    assertThat(valley.get(trip + charge).text()).contains("Slow Plug");
  }

  @Test
  void attributesAreThoseOfTheCategory() throws Exception {
    assertThat(
            valley.get("/page/attributes?category=charging_station").json().findValuesAsText("key"))
        .containsExactly("power", "socket:type2:output");
    assertThat(valley.get("/page/attributes?category=atm").json().get("attributes")).isEmpty();
  }
}
