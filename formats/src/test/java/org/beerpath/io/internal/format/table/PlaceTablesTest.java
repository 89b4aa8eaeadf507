package org.beerpath.io.internal.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.ReaderTest;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.StoreRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceTablesTest extends ReaderTest {
  private static final String EDGES = "from,to,km\n1,2,1\n2,Old Mill,1\n";
  private static final String NODES = "id,lon,lat\n1,24.9384,60.1699\n2,24.95,60.17\nOld Mill,,\n";

  private static Source source(String content) {
    return Source.of("input", new ByteArrayInputStream(content.getBytes(UTF_8)), DEFAULTS);
  }

  private ReadOptions placed(String stores) throws IOException {
    return DEFAULTS.withNodes(file(NODES)).withStores(file(stores));
  }

  private static List<String> pairs(String content) throws IOException {
    List<String> pairs = new ArrayList<>();
    try (PairReader reader = PairReader.open(source(content), List.of())) {
      reader.start(Coordinates.GEOGRAPHIC);
      while (reader.next()) {
        pairs.add(reader.from() + ">" + reader.to());
      }
    }
    return pairs;
  }

  private static List<String> places(Source source) throws IOException {
    try (PlaceList list = PlaceList.open(source, InputKind.SOURCES, List.of())) {
      return list.read(Coordinates.GEOGRAPHIC).places();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id\nOld Mill\n2\n",
        "Old Mill\n2\n",
        "Node ID\nOld Mill\n2\n",
        "Store id list\n\nID \nOld Mill\n\n2\n",
        "Name;Id\nThe Swan, Upper Bar;Old Mill\n;2\n",
        "Old Mill,The Swan,pub\n2\n"
      })
  void readsStoresById(String stores) throws IOException {
    assertThat(read(EDGES, DEFAULTS.withStores(file(stores))).stores())
        .extracting(StoreRecord::id)
        .containsExactly("Old Mill", "2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat,lon,name,category\n60.17,24.94,The Swan,pub;inn\n",
        "60.17,24.94,The Swan,pub|inn\n",
        "Category;Longitude;Latitude;Name\npub, inn;24,94;60,17;The Swan\n",
        "X,Y,name,amenity\n24.94,60.17,The Swan,pub;inn\n",
        "poi_id,poi_category,lat_pos,lon_pos,name\n1,pub;inn,60.17,24.94,The Swan\n",
        "WKT,name,kind\nPOINT (24.94 60.17),The Swan,pub;inn\n",
        "Owner Name,SITE_NAME,Site Latitude,Site Longitude,Shop Category\nAl,The Swan,60.17,24.94,pub;inn\n",
        "Bezeichnung;Kategorie;Längengrad;Breitengrad\nThe Swan;pub,inn;24,94;60,17\n",
        "nom_station,catégorie,Xlongitude,Ylatitude\nThe Swan,\"['pub', 'inn']\",24.94,60.17\n",
        "Nombre;Categoría;Latitud;Longitud (WGS84)\nThe Swan;{pub,inn};60,17;24,94\n",
        "nazwa,kategoria,Szerokość geograficzna,Długość geograficzna\nThe Swan,pub;inn,60.17,24.94\n",
        "Название,type,Широта,Долгота\nThe Swan,pub;inn,60.17,24.94\n",
        "naam,type,breedtegraad,lengtegraad\nThe Swan,pub;inn,60.17,24.94\n",
        "long_name,type,gpsLat,gpsLong\nThe Swan,pub;inn,60.17,24.94\n",
        "name_x,name_y,type,coord_x,coord_y\nThe Swan,Other,pub;inn,24.94,60.17\n",
        "Geo Point;Name;Type\n60.17, 24.94;The Swan;pub,inn\n"
      })
  void readsStoresAtPoints(String stores) throws IOException {
    assertThat(read(EDGES, placed(stores)).stores())
        .singleElement()
        .extracting(StoreRecord::x, StoreRecord::y, StoreRecord::name, StoreRecord::categories)
        .containsExactly(24.94, 60.17, "The Swan", List.of("pub", "inn"));
  }

  @Test
  void refusesStoresThatCannotBePlaced() throws IOException {
    assertThat(refusal(EDGES, placed("id\n2\n9\n")))
        .isEqualTo("3: the store '9' is not in the graph");
    assertThat(refusal(EDGES, placed("lat,lon\n-114.1,34.3\n")))
        .startsWith("2: ")
        .contains("swapped");
    assertThat(refusal(EDGES, placed("x,y\n385000,6672000\n"))).contains("is projected");
    assertThat(refusal(EDGES, placed("lat,lon\n60.1,east\n")))
        .isEqualTo("2: the coordinate 'east' is not a number");
    assertThat(refusal(EDGES, placed("id,lat\n1,60.1\n"))).contains("expected the columns");
    assertThat(refusal(EDGES, DEFAULTS.withStores(file("lat,lon\n60.1,24.9\n"))))
        .contains("the option `nodes`");
    ReadOptions planar = DEFAULTS.withNodes(file("id,x,y\n1,5,5\n"));
    assertThat(refusal(EDGES, planar.withStores(file("lat,lon\n5.1,5.1\n"))))
        .contains("in degrees");
    assertThat(refusal(EDGES, DEFAULTS.withStores("amenity=pub"))).contains("need OpenStreetMap");
  }

  @Test
  void leavesOutAndCountsStoresWithNoPosition() throws IOException {
    Network network =
        read(
            EDGES,
            placed("id,lat,lon\n7,60.17,24.94\n8,\\N,\\N\n9,NA,NaN\n,60.1,\n2,,\nOld Mill,,\n"));
    // The 2 counts rows, as the 7 does, and is not the vertex 2.
    assertThat(network.stores()).extracting(StoreRecord::id).containsExactly("7", "Old Mill");
    assertThat(notes(network)).contains("4 of 6 stores have no position", "line 3");
    assertThat(read(EDGES, placed("id,lat,lon\nkiosk,60.17,24.94\n2,,\n")).stores()).hasSize(2);
    assertThat(read(EDGES, placed("name,wkt\na,POINT EMPTY\nb,POINT (24.94 60.17)\n")).stores())
        .hasSize(1);
  }

  @Test
  void readsDegreesWithEitherDecimalMark() throws IOException {
    String register =
        "Register;;\n;;\nOrt;Breitengrad;Längengrad\nA;60,1701;24.9401\nB;60.171;24,941\nC;60.1702;24,9402\n";
    assertThat(read(EDGES, placed(register)).stores())
        .extracting(store -> store.y() + " " + store.x())
        .containsExactly("60.1701 24.9401", "60.171 24.941", "60.1702 24.9402");
  }

  @Test
  void spellsACategoryOneWay() throws IOException {
    Network network = read(EDGES, placed("id,category\n1,Pub\n2,PUB\nOld Mill,pub.\n"));
    assertThat(network.stores())
        .flatExtracting(StoreRecord::categories)
        .containsExactly("Pub", "Pub", "Pub");
    assertThat(notes(network)).contains("'PUB' was read as 'Pub'");
  }

  @Test
  void readsNodes() throws IOException {
    Network network = read(EDGES, DEFAULTS.withNodes(file(NODES + "island,25.5,60.5\n")));
    assertThat(network.geometry().kind()).isEqualTo(Coordinates.GEOGRAPHIC);
    assertThat(network.line(0)).containsExactly(24.9384, 60.1699, 24.95, 60.17);
    assertThat(network.geometry().isPlaced(network.ids().find("Old Mill"))).isFalse();
    assertThat(network.junctionCount()).isEqualTo(4);
    assertThat(
            read(EDGES, DEFAULTS.withNodes(file(NODES.replace("lon,lat", "x,y"))))
                .geometry()
                .kind())
        .isEqualTo(Coordinates.PLANAR);
  }

  @Test
  void refusesNodesThatDoNotFit() throws IOException {
    assertThat(refusal(EDGES, DEFAULTS.withNodes(file(NODES + "1,25,60\n"))))
        .isEqualTo("5: '1' was already given another position");
    assertThat(refusal(EDGES, DEFAULTS.withNodes(file("id,lon,lat\n9,25,60\n"))))
        .contains("none of");
    assertThat(refusal(EDGES, DEFAULTS.withNodes(file("id,lon,lat\n1,385000,6672000\n"))))
        .startsWith("2: ")
        .contains("are not degrees");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to\n\"60.1,24.9\",\"60.2,25.5\"\n",
        "from,to\n60.1,24.9,60.2,25.5\n",
        "60.1,24.9,60.2,25.5\n",
        "to;from\n60.2,25.5;60.1,24.9\n",
        "60.1,24.9\t60.2,25.5\n",
        "trip;from_lon;from_lat;to_lon;to_lat\n7;24,9;60,1;25,5;60,2\n",
        "fare,pickup_longitude,pickup_latitude,dropoff_longitude,dropoff_latitude\n5,24.9,60.1,25.5,60.2\n",
        "start station id,start station latitude,start station longitude,end station id,end station latitude,end station longitude\n1,60.1,24.9,2,60.2,25.5\n",
        "Pickup Centroid Latitude,Pickup Centroid Longitude,Dropoff Centroid Latitude,Dropoff Centroid Longitude\n60.1,24.9,60.2,25.5\n",
        "o_lat,o_lng,d_lat,d_lng\n60.1,24.9,60.2,25.5\n",
        "latFrom,longFrom,latTo,longTo\n60.1,24.9,60.2,25.5\n",
        "FROMLATITUDE,FROMLNG,TOLATITUDE,TOLNG\n60.1,24.9,60.2,25.5\n",
        "from_x,from_y,to_x,to_y\n24.9,60.1,25.5,60.2\n"
      })
  void readsPairsOfPoints(String content) throws IOException {
    assertThat(pairs(content)).containsExactly("60.1,24.9>60.2,25.5");
  }

  @Test
  void streamsPairsAndKeepsEmptyCells() throws IOException {
    assertThat(pairs("from,to,note\na,b,x\n,c\nd\n")).containsExactly("a>b", ">c", "d>");
    assertThat(pairs(",\nfrom,to\n,\n\na,b\n\"\",\n")).containsExactly(">", "a>b", ">");
    assertThat(pairs("1 2\n".repeat(50_000))).hasSize(50_000).containsOnly("1>2");
    assertThat(pairs("from,to\n")).isEmpty();
    assertThatThrownBy(() -> pairs("from,to\na,b,c\n")).hasMessageContaining("line 2: expected 2");
    assertThatThrownBy(() -> pairs("from\na\n"))
        .hasMessageContaining("expected the columns from,to");
  }

  @Test
  void readsListsOfPlaces() throws IOException {
    assertThat(places(source("id\nOld Mill\n\"60.1,24.9\"\n")))
        .containsExactly("Old Mill", "60.1,24.9");
    assertThat(places(source("id\nJunction X\nNode Y\n"))).containsExactly("Junction X", "Node Y");
    assertThat(places(source("start\n7\n"))).containsExactly("start", "7");
    assertThat(places(source("lon,lat\n24.9,60.1\n"))).containsExactly("60.1,24.9");
    assertThat(places(source("id\n60.1,24.9\n"))).containsExactly("60.1,24.9");
  }
}
