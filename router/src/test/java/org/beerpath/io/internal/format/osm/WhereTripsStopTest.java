package org.beerpath.io.internal.format.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.beerpath.io.Router;
import org.beerpath.io.Store;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which road a store or a trip's end is put on, told by how far it lies from it. In metres. */
class WhereTripsStopTest {
  private static final double METRES_PER_DEGREE = 111_195.08;

  @TempDir Path folder;

  private final StringBuilder xml = new StringBuilder();

  private void node(int id, double x, double y, String tags) {
    xml.append(
        String.format(
            Locale.ROOT,
            "<node id='%d' lon='%.7f' lat='%.7f'>%s</node>%n",
            id,
            x / METRES_PER_DEGREE,
            y / METRES_PER_DEGREE,
            tags(tags)));
  }

  private void way(int id, String tags, int... nodes) {
    xml.append("<way id='").append(id).append("'>");
    for (int node : nodes) {
      xml.append("<nd ref='").append(node).append("'/>");
    }
    xml.append(tags(tags)).append("</way>\n");
  }

  private static String tags(String tags) {
    return tags.replaceAll("(\\S+)=(\\S+)", "<tag k='$1' v='$2'/>");
  }

  /** A block of streets, whose north side runs at some height. Its south side is another way. */
  private void block(String southTags, double height) {
    node(1, 0, 0, "");
    node(2, 4000, 0, "");
    node(3, 4000, height, "");
    node(4, 0, height, "");
    way(1, "highway=primary oneway=no " + southTags, 1, 2);
    way(2, "highway=residential", 2, 3, 4, 1);
  }

  private Router open(ReadOptions options) throws IOException {
    Path file = folder.resolve("map.osm");
    Files.writeString(file, "<osm version='0.6'>" + xml + "</osm>");
    return Router.builder(file).options(options).maxSnap(1000).open();
  }

  private Router open(Profile profile) throws IOException {
    return open(ReadOptions.defaults().withProfile(profile));
  }

  private static double storeSnap(Router router) {
    return router.stores().get(0).snapDistance();
  }

  private static double endSnap(Router router, double x, double y) {
    String place = y / METRES_PER_DEGREE + "," + x / METRES_PER_DEGREE;
    return router.route(place, "1").fromSnapDistance().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "name=Plain, 900, 2",
    "motorroad=yes, 900, 898",
    "motorroad=yes, 1100, 2",
    "tunnel=yes, 900, 898",
    "tunnel=building_passage, 40, 2",
    "bridge=viaduct, 40, 38",
    "bridge=viaduct, 70, 2",
    "bridge=no, 40, 2",
    "layer=-1, 40, 38",
    "level=2, 40, 38",
    "level=-1;0, 40, 2",
    "level=-1-1, 40, 2",
    "level=0 layer=1, 40, 2",
    "level=roof, 40, 2"
  })
  void aPlaceOnTheGroundKeepsOffUnfitRoads(String tags, double street, double expected)
      throws IOException {
    block(tags, street);
    node(9, 2000, 2, "amenity=pub");
    Router router = open(Profile.CAR);
    assertThat(storeSnap(router)).isCloseTo(expected, within(0.1));
    router.save(folder.resolve("map.beer"));
    assertThat(endSnap(Router.open(folder.resolve("map.beer")), 2000, 2))
        .isCloseTo(expected, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({"motorway, 98", "motorway_link, 98", "trunk, 2"})
  void nobodyStopsOnAMotorway(String highway, double expected) throws IOException {
    block("", 100);
    int at = xml.indexOf("primary");
    xml.replace(at, at + "primary".length(), highway);
    node(9, 2000, 2, "amenity=pub");
    Router router = open(Profile.CAR);
    assertThat(storeSnap(router)).isCloseTo(expected, within(0.1));
    assertThat(endSnap(router, 2000, 2)).isCloseTo(expected, within(0.1));
  }

  /** The store is 12 m from the other level's road, and 3 m from the street. */
  @ParameterizedTest
  @CsvSource({
    "level=-2, level=-2, 12",
    "level=-2 tunnel=yes, level=-2, 12",
    "tunnel=yes, level=-1, 12",
    "level=1-3, level=2, 12",
    "bridge=yes layer=2, layer=2, 12",
    "level=-2, level=-1, 3",
    "bridge=yes, level=1, 3",
    "bridge=yes, layer=1 building=roof, 3",
    "level=1, level=0;1, 3"
  })
  void aStoreIsReachedOnItsOwnLevel(String road, String store, double expected) throws IOException {
    block(road, 15);
    node(9, 2000, 12, "amenity=pub " + store);
    assertThat(storeSnap(open(Profile.FOOT))).isCloseTo(expected, within(0.1));
  }

  /** A building from 10 to 40 m north of one street, and so from 60 to 90 m south of the other. */
  private void building(String southDoor, String northDoor) {
    block("", 100);
    node(5, 2000, 10, "");
    node(6, 2040, 10, southDoor);
    node(7, 2040, 40, "");
    node(8, 2000, 40, northDoor);
    way(3, "building=yes amenity=pub", 5, 6, 7, 8, 5);
  }

  @ParameterizedTest
  @CsvSource({
    "door=no, door=no, 25",
    "entrance=yes, entrance=yes, 10",
    "entrance=yes, entrance=main, 40",
    "entrance=secondary, entrance=shop, 40",
    "entrance=emergency, entrance=staircase, 40",
    "entrance=main access=private, entrance=yes, 40",
    "entrance=service, entrance=exit, 25"
  })
  void aStoreIsReachedByItsBestEntrance(String south, String north, double expected)
      throws IOException {
    building(south, north);
    assertThat(storeSnap(open(Profile.FOOT))).isCloseTo(expected, within(0.1));
  }

  @Test
  void anEntranceDecidesBetweenTwoStreets() throws IOException {
    block("", 100);
    node(5, 2000, 10, "");
    node(6, 2040, 10, "");
    node(7, 2040, 70, "entrance=main");
    node(8, 2000, 70, "");
    way(3, "", 5, 6, 7, 8, 5);
    xml.append("<relation id='1'><member type='way' ref='3' role='outer'/>")
        .append(tags("type=multipolygon amenity=pub"))
        .append("</relation>");
    Router router = open(Profile.FOOT);
    assertThat(storeSnap(router)).isCloseTo(30, within(0.1));
    assertThat(router.route("1", "1").lengthM().orElseThrow()).isCloseTo(2 * 2140, within(1.0));
  }

  /**
   * The drive leaves the south street and ends 12 m from the store, 20 m short of the north one.
   */
  @ParameterizedTest
  @CsvSource({
    "CAR, access=private, bollard=no, 4",
    "FOOT, access=private, bollard=no, 4",
    "CAR, surface=gravel, barrier=gate access=private, 2"
  })
  void aStoreIsReachedByItsPrivateDrive(Profile profile, String drive, String gate, double atMouth)
      throws IOException {
    node(1, 0, 0, "");
    node(2, 1000, 0, "");
    node(3, 1000, 200, "");
    node(4, 0, 200, "");
    node(5, 100, 0, "");
    node(6, 100, 10, gate);
    node(7, 100, 168, "");
    node(9, 100, 180, "amenity=pub");
    way(1, "highway=residential", 1, 5, 2, 3, 4);
    way(2, "highway=service " + drive, 5, 6, 7);
    Router router = open(profile);
    assertThat(storeSnap(router)).isCloseTo(12, within(0.1));
    assertThat(router.route("1", "5").lengthM().orElseThrow()).isCloseTo(436, within(1.0));
    assertThat(endSnap(router, 102, 4)).isCloseTo(atMouth, within(0.1));
  }

  @Test
  void tagsCanBeNamedForAStoresFields() throws IOException {
    block("", 100);
    node(9, 5, 5, "amenity=pub name=Anchor name:de=Anker cuisine=fish;pie ref=17");
    node(10, 9, 5, "amenity=pub name=Bell");
    Router router =
        open(
            ReadOptions.defaults()
                .withColumn("stores.name", "name:de")
                .withColumn("stores.category", "cuisine")
                .withColumn("stores.id", "ref")
                .withColumn("stores.opening_hours", "hours"));
    assertThat(router.stores()).map(Store::id).containsExactly("17", "node/10");
    assertThat(router.stores().get(0).name()).contains("Anker");
    assertThat(router.categories()).containsOnlyKeys("fish", "pie", "pub");
    assertThat(router.notes()).anyMatch(note -> note.contains("'hours', which no store has"));
  }
}
