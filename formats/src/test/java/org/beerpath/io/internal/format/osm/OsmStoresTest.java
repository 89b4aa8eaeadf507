package org.beerpath.io.internal.format.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.util.List;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.ReaderTest;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.StoreRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OsmStoresTest extends ReaderTest {
  private static final String ROAD = "{\"type\":\"LineString\",\"coordinates\":[[0,0],[0.003,0]]}";
  private static final String LIST =
      """
      {"elements": [
        {"type": "node", "id": 7, "lat": 0, "lon": 0.001, "tags": {"amenity": "pharmacy"}},
        {"type": "node", "id": 8, "lat": 0, "lon": 0.002, "tags": {"entrance": "yes"}},
        {"type": "way", "id": 7, "center": {"lat": 0, "lon": 0.003}, "tags": {"shop": "chemist"}}]}
      """;

  private static List<String> ids(Network network) {
    return network.stores().stream().map(StoreRecord::id).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "pub access=private, false, false, false",
    "pub access=no, false, false, false",
    "pub access=members, false, false, false",
    "pub access=customers, true, true, true",
    "pub access=private;customers, true, true, true",
    "pub access=unknown, true, true, true",
    "pub access=no foot=yes, true, true, true",
    "pub motor_vehicle=no bicycle=no, true, true, true",
    "bank foot=no motorcar=yes, false, false, true",
    "fuel hgv=yes, true, true, true",
    "fuel motorcar=no hgv=yes, true, true, false",
    "charging_station, true, true, true",
    "charging_station access=employees, false, false, false",
    "charging_station access=residents, false, false, false",
    "charging_station access=private motorcar=yes, false, false, false",
    "charging_station access=no motorcar=yes, false, false, true",
    "charging_station motorcar=private, true, true, false",
    "charging_station bicycle=yes, true, true, false",
    "charging_station bicycle=designated motorcar=yes, true, true, true",
    "charging_station bicycle=yes socket:type2=2, true, true, true",
    "charging_station bicycle=yes socket:type2=no, true, true, false",
    "charging_station bicycle=no, true, false, true",
    "charging_station motorcar=yes, true, false, true",
    "charging_station bus=designated, true, false, false",
    "charging_station socket:bosch_3pin=2, true, true, false",
    "charging_station socket:chademo=1, true, false, true",
    "charging_station socket:chademo=1 socket:schuko=1, true, true, true"
  })
  void keepsTheStoresThatAProfileMayUse(String tags, boolean foot, boolean bike, boolean car)
      throws IOException {
    String xml = new OsmMap("123").streets(123).node(2, "amenity=" + tags).xml();
    for (Profile profile : Profile.values()) {
      ReadOptions options = DEFAULTS.withProfile(profile).withStores("amenity=*");
      assertThat(!read(xml, options).stores().isEmpty())
          .as("%s", profile)
          .isEqualTo(List.of(foot, bike, car).get(profile.ordinal()));
      assertThat(read(xml, options.withAnyAccess(true)).stores()).hasSize(1);
    }
  }

  @Test
  void countsWhatIsLeftOut() throws IOException {
    OsmMap map =
        new OsmMap("123\n45")
            .streets(123)
            .node(1, "amenity=charging_station bicycle=yes")
            .node(2, "amenity=charging_station access=private")
            .way(4524, "amenity=charging_station access=no");
    Network network = read(map.xml(), DEFAULTS.withProfile(Profile.CAR).withStores("amenity=*"));
    assertThat(network.remarks().counts())
        .contains(entry("stores_private_or_closed", 2L), entry("stores_for_other_vehicles", 1L));
    assertThat(notes(network))
        .contains("2 private or closed (way/4524 and others), 1 for other vehicles (node/1)")
        .contains("`any-access`")
        .doesNotContain("nothing is tagged");
  }

  @Test
  void aFileWithNoRoadsIsAListOfStores() throws IOException {
    ReadOptions options = DEFAULTS.withStores(file(LIST));
    Network network = read(ROAD, options);
    assertThat(ids(network)).containsExactly("node/7", "way/7");
    assertThat(network.credit().orElseThrow()).contains("OpenStreetMap contributors", "ODbL");
    assertThat(ids(read(ROAD, options.withStores("shop=*")))).containsExactly("way/7");
    assertThat(read(ROAD).credit()).isEmpty();
  }

  @Test
  void aMapGivesItsPubsOrTheTagsThatAreNamed() throws IOException {
    OsmMap map =
        new OsmMap("123\n456")
            .streets(123)
            .node(1, "amenity=pub")
            .node(3, "amenity=fuel motorcar=no")
            .way(45214, "")
            .relation("outer=45214", "type=multipolygon amenity=fuel");
    ReadOptions options = DEFAULTS.withStores(file(map.xml()));
    Network pubs = read(ROAD, options);
    assertThat(ids(pubs)).containsExactly("node/1");
    assertThat(notes(pubs)).contains("a whole map", "`stores KEY=V1,V2`");
    options = options.withStores("amenity=fuel");
    assertThat(ids(read(ROAD, options))).hasSize(2);
    assertThat(ids(read(ROAD, options.withProfile(Profile.CAR))))
        .singleElement()
        .asString()
        .startsWith("relation/");
  }

  @Test
  void refusesWhatCannotApply() throws IOException {
    ReadOptions table = DEFAULTS.withStores(file("lat,lon\n0,0.001\n"));
    assertThat(refusal(ROAD, table.withStores("shop=*"))).contains("by tag need OpenStreetMap");
    assertThat(refusal(ROAD, table.withAnyAccess(true)))
        .contains("`any-access` is for OpenStreetMap");
    assertThat(refusal("a,b,1\n", DEFAULTS.withStores(file(LIST))))
        .contains("the network needs latitudes and longitudes");
  }
}
