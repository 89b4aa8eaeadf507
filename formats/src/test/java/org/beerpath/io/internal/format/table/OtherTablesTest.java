package org.beerpath.io.internal.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.beerpath.io.internal.format.table.Workbooks.rows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.NetworkReader;
import org.beerpath.io.internal.format.ReaderTest;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that are saved as JSON or as workbooks, and places that are names. */
class OtherTablesTest extends ReaderTest {
  private static final String ROAD = "from,to,km,lat1,lon1,lat2,lon2\n1,2,1,60.1,24.1,60.2,24.2\n";

  private Network withStores(String json, ReadOptions options) throws IOException {
    return read(ROAD, options.withStores(file(json.replace('\'', '"'))));
  }

  private static List<String> stores(Network network) {
    return network.stores().stream().map(s -> s.name() + " " + s.y() + " " + s.x()).toList();
  }

  private static Source source(byte[] content) {
    return Source.of("input", new ByteArrayInputStream(content), DEFAULTS);
  }

  private static List<String> trips(byte[] content, String... keep) throws IOException {
    List<String> trips = new ArrayList<>();
    try (PairReader reader = PairReader.open(source(content), List.of(keep))) {
      reader.start(Coordinates.GEOGRAPHIC);
      while (reader.next()) {
        trips.add(reader.from() + ">" + reader.to() + String.join(" ", reader.kept()));
      }
    }
    return trips;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{'name':'# A','lat':'60.1','lng':'24.1'},{'lng':24.2,'lat':60.2,'name':'B','x y':null}]",
        "{'name':'# A','lat':60.1,'lon':24.1}\n{'name':'B','lat':60.2,'lon':24.2}\n",
        "{'centre':{'lat':1,'lon':2},'kinds':[{'id':1},{'id':2},{'id':3}],'data':{'shops':[{'name':'# A','location':'POINT(24.1 60.1)'},{'name':'B','location':'POINT(24.2 60.2)'}]}}",
        "{'k1':{'name':'# A','gps':{'latitude':60.1,'longitude':24.1}},'k2':{'name':'B','gps':{'latitude':60.2,'longitude':24.2}}}",
        "{'name':{'0':'# A','1':'B'},'lat':{'0':60.1,'1':60.2},'lon':{'0':24.1,'1':24.2}}",
        "{'name':['# A','B'],'lat':[60.1,60.2],'lon':[24.1,24.2]}",
        "{'columns':['lat','lon','name'],'index':[0,1],'data':[[60.1,24.1,'# A'],[60.2,24.2,'B']]}",
        "{'range':'A1:C3','values':[['lat','lon','name'],[60.1,24.1,'# A'],[60.2,24.2,'B']]}",
        "[{'region':'N','sites':[{'name':'# A','latlng':[60.1,24.1]}]},{'sites':[{'name':'B','latlng':[60.2,24.2]}]}]",
        "[{'name':'# A','type':'point','features':['wifi'],'lat':60.1,'lon':24.1},{'name':'B','lat':60.2,'lon':24.2}]",
        "[{'fields':{'name':'# A'},'geometry':{'type':'Point','coordinates':[24.1,60.1]}},{'fields':{'name':'B'},'geometry':{'type':'Point','coordinates':[24.2,60.2]}}]",
        "// shops\nconst shops = [{name:'# A',coordinates:[24.1,60.1]},{name:'B',coordinates:[24.2,60.2]}];",
        "position;name\n60.1 N, 24.1 E;# A\n(60.2, 24.2);B\n"
      })
  void readsEveryShapeOfAList(String json) throws IOException {
    assertThat(stores(withStores(json, DEFAULTS))).containsExactly("# A 60.1 24.1", "B 60.2 24.2");
  }

  @Test
  void aKeyIsAnIdAndAnArrayIsCategories() throws IOException {
    String json =
        "{'a':{'lat':60.1,'lon':24.1,'categories':['pub','inn']},'b':{'id':7,'lat':60.2,'lon':24.2}}";
    assertThat(withStores(json, DEFAULTS).stores())
        .map(store -> store.id() + store.categories())
        .containsExactly("a[pub, inn]", "7[]");
  }

  @Test
  void ofSeveralListsOneIsNotedAndOthersCanBeNamed() throws IOException {
    String json =
        "{'a':[{'name':'A','lat':60.1,'lon':24.1}],'b':[{'name':'B','lat':60.2,'lon':24.2}]}";
    assertThat(notes(withStores(json, DEFAULTS))).contains("only the list 'a'", "not 'b'");
    assertThat(stores(withStores(json, DEFAULTS.withLayer("stores=b").withLayer("stores=a"))))
        .containsExactly("B 60.2 24.2", "A 60.1 24.1");
    assertThatThrownBy(() -> withStores(json, DEFAULTS.withLayer("c")))
        .hasMessageContaining("has no list 'c', but only 'a', 'b'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [{'lat':60.1,'lon':24.1},~{'lat':'north','lon':1}] | 2: the coordinate 'north'
          [{'lat':60.1,'lon':24.1},~{'lat':                  | cut short
          [{'title':'A','street':'Main'}]                    | expected the columns id or lat,lon
          var a = [{'lat':60.1,'lon':24.1}]; var b = [];     | the script goes on
          """)
  void refusesByCause(String json, String cause) throws IOException {
    Path stores = file(json.replace('\'', '"').replace('~', '\n'));
    assertThat(refusal(ROAD, DEFAULTS.withStores(stores))).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [{"from":"Inn","to":"Mill"}]                                  | Inn>Mill
          {"pairs":[["Inn","Mill"]]}                                    | Inn>Mill
          {"from":{"lat":60.1,"lng":24},"to":{"lat":60.2,"lng":25}}     | 60.1,24>60.2,25
          began,cycle,start_dock_name,end_dock_name~1/2/2026,4,Inn,Mill | Inn>Mill
          To town;From town~Mill;Inn                                    | Inn>Mill
          """)
  void readsTrips(String content, String trip) throws IOException {
    assertThat(trips(content.replace('~', '\n').getBytes(UTF_8))).containsExactly(trip);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          when,bikeid,left,came~6/27/2026 12:11,480,Inn,Mill | `column pairs.from=left`, `column pairs.to=came`
          rider,end dock,start dock~Ann,Mill,Inn             | `column 'pairs.from=start dock'`, `column 'pairs.to=end dock'`
          starttime,bikeid,duration~2026-06-27,480,12        | , 'duration'
          """)
  void aHintOffersOnlyWhatCouldBeRight(String content, String ending) {
    assertThatThrownBy(() -> trips(content.replace('~', '\n').getBytes(UTF_8)))
        .hasMessageEndingWith(ending);
  }

  @Test
  void aHintOffersNoTextOrIdAsAWeight() throws IOException {
    assertThat(notes(read("from,to,edge_id,surface,maxspeed,toll\na,b,1,sand,30,2\n")))
        .endsWith("can name one of 'toll'");
  }

  @Test
  void placesMayBeNamesOrWholePoints() throws IOException {
    for (String table : List.of("Name\n60.1 N 24.1 E\n", "id;position\n7;60.1 N 24.1 E\n")) {
      try (PlaceList list =
          PlaceList.open(source(table.getBytes(UTF_8)), InputKind.SOURCES, List.of())) {
        assertThat(list.read(Coordinates.GEOGRAPHIC).places()).containsExactly("60.1 N 24.1 E");
      }
    }
  }

  @Test
  void oneWorkbookHoldsEveryTable() throws IOException {
    Path book =
        file(
            Workbooks.of(
                "Notes", rows("Read me"),
                "Roads",
                    rows("Our roads", "from,to,km", "<c s='3'><v>7</v></c>,b,0.30000000000000004"),
                "Nodes",
                    rows(
                        "id,lat,lon",
                        "<c s='3'><v>7</v></c>,60.100000000000001,2.41E1",
                        "b,60.2,24.2"),
                "Pubs",
                    rows(
                        "name,lat,lon",
                        "<c t='s'><v>0</v></c>,<c><f>1+59.1</f><v>60.1</v></c>,24.1")));
    ReadOptions options = DEFAULTS.withNodes(book).withStores(book);
    Network network = NetworkReader.read(book, options.withLayer("stores=pubs"));
    assertThat(edges(network)).containsExactly("007-b 0.3");
    assertThat(network.line(0)).containsExactly(24.1, 60.1, 24.2, 60.2);
    assertThat(stores(network)).containsExactly("Swan 60.1 24.1");
    assertThat(notes(NetworkReader.read(book, options))).contains("and not 'Pubs'");
  }

  @Test
  void aDateIsWrittenOut() throws IOException {
    String row = "a,b,<c s='1'><v>46374</v></c>,<c s='2'><v>46374.749999999</v></c>";
    assertThat(trips(Workbooks.of("S", rows("from,to,p,q", row)), "p", "q"))
        .containsExactly("a>b2026-12-18 2026-12-18T18:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c t='s'><v>2000000000</v></c> | a text that it does not hold
          <c r='ZZZZZZ2'><v>1</v></c>    | outside the sheet
          <c><f>A1*2</f></c>             | 2: the weight '=A1*2' is not a number
          <c t='e'><v>#DIV/0!</v></c>    | 2: the weight '#DIV/0!' is not a number
          <c><v>1</c>                    | the workbook cannot be read
          """)
  void refusesABadCell(String cell, String cause) throws IOException {
    Path book = file(Workbooks.of("S", rows("from,to,km", "a,b," + cell)));
    assertThat(refusal(book, DEFAULTS)).contains(cause);
  }

  @Test
  void refusesAWorkbookThatIsCutShortOrExpandsTooFar() throws IOException {
    byte[] whole = Workbooks.of("S", rows("from,to", "a,b"));
    assertThat(refusal(file(Arrays.copyOf(whole, whole.length / 2)), DEFAULTS))
        .contains("cut short");
    Path bomb = file(Workbooks.of("S", ("<row/>" + " ".repeat(1 << 20)).repeat(66)));
    assertThat(refusal(bomb, DEFAULTS)).contains("250 times its size");
  }
}
