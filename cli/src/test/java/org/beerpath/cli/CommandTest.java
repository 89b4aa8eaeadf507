package org.beerpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beerpath.cli.Run.TOWN;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
  private static final String HEADER = "from,to,status,distance,beer_distance,store";
  private static final List<Object> EXAMPLE =
      List.of(
          TOWN.resolve("edges.csv"),
          "--nodes",
          TOWN.resolve("nodes.csv"),
          "--stores",
          TOWN.resolve("places.csv"));

  @TempDir Path folder;

  /** The path a-b-c with a pub on a spur at b, and apart from it the edge x-y. */
  private List<Object> small = List.of();

  @BeforeEach
  void writeSmallGraph() throws IOException {
    small =
        List.of(
            file("edges.csv", "source,target,weight\na,b,1\nb,c,2.5\nb,007,4\nx,y,1\n"),
            "--stores",
            file("stores.csv", "id,name\n007,Zum Löwen\n"));
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void routeAsJsonAndText() {
    assertThat(
            Run.of("route", small, "--from", "a", "--to", "c", "--format", "json").exits(0).out())
        .isEqualTo(
            """
            {"from":"a","to":"c","status":"ok","distance":3.5,"beer_distance":11.5,"detour":8,\
            "store":{"id":"007","name":"Zum Löwen"},"path":["a","b","007","b","c"]}
            """);
    assertThat(Run.of("route", small, "--from", "a", "--to", "c").out())
        .contains("Zum Löwen", "11.5", "Detour   8", "a > b > 007 > b > c");
  }

  @ParameterizedTest
  @CsvSource({"x,y,no_store", "a,x,unreachable", "a,7,unknown_place", "@a,-1,unknown_place"})
  void routeWithNoBeerPathExitsWithOne(String from, String to, String status) throws IOException {
    JsonNode route =
        Run.of("route", small, "--from", from, "--to", to, "--format", "json").exits(1).json();
    assertThat(route.get("status").asText()).isEqualTo(status);
    assertThat(route.get("beer_distance").isNull()).isTrue();
    assertThat(route.get("distance").isNull()).isEqualTo(!status.equals("no_store"));
  }

  @Test
  void anUnknownIdSuggestsNearOnes() {
    assertThat(Run.of("route", EXAMPLE, "--from", "Statoin", "--to", "home").exits(1).err())
        .contains("did you mean \"station\"");
  }

  @Test
  void batchAnswersEveryRowInOrder() throws IOException {
    Path pairs = file("pairs.csv", "from,to\na,c\nx,y\n=a,c\na,x\n");
    Run run = Run.of("batch", small, "--pairs", pairs, "--paths").exits(1);
    assertThat(run.out().lines())
        .containsExactly(
            HEADER + ",path",
            "a,c,ok,3.5,11.5,007,\"[\"\"a\"\",\"\"b\"\",\"\"007\"\",\"\"b\"\",\"\"c\"\"]\"",
            "x,y,no_store,1,,,",
            "'=a,c,unknown_place,,,,",
            "a,x,unreachable,,,,");
    assertThat(run.err()).contains("1 of 4 rows");
    assertThat(Run.of("batch", small, "--pairs", pairs, "--verbatim").out()).contains("\n=a,c,");
  }

  @Test
  void batchKeepsOrderOverManyBlocksFromStandardInput() {
    List<String> pairs =
        IntStream.range(0, 40_000).mapToObj(i -> i % 7 == 0 ? "a,c" : "a,n" + i).toList();
    InputStream stdin = System.in;
    try {
      String text = "from,to\n" + String.join("\n", pairs);
      System.setIn(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
      assertThat(Run.of("batch", small, "--pairs", "-").rows())
          .map(row -> row.getField("from") + "," + row.getField("to"))
          .isEqualTo(pairs);
    } finally {
      System.setIn(stdin);
    }
  }

  @Test
  void batchAnswersTheRowsAheadOfAMalformedOne() throws IOException {
    Run run = Run.of("batch", small, "--pairs", file("p.csv", "from,to\na,c\nc,a\na,b,c,d\n"));
    assertThat(run.exits(2).rows()).hasSize(2);
    assertThat(run.err()).contains("p.csv, line 4");
  }

  @Test
  void treeAndMatrix() throws IOException {
    assertThat(Run.of("tree", small, "--from", "c").exits(0).out().lines())
        .containsExactly(
            HEADER,
            "c,a,ok,3.5,11.5,007",
            "c,b,ok,2.5,10.5,007",
            "c,c,ok,0,13,007",
            "c,007,ok,6.5,6.5,007",
            "c,x,unreachable,,,",
            "c,y,unreachable,,,");
    Path sources = file("s.csv", "id\na\nq\n");
    Path targets = file("t.csv", "id\nc\nx\n");
    assertThat(
            Run.of("matrix", small, "--sources", sources, "--targets", targets)
                .exits(1)
                .out()
                .lines())
        .containsExactly(
            HEADER,
            "a,c,ok,3.5,11.5,007",
            "a,x,unreachable,,,",
            "q,c,unknown_place,,,",
            "q,x,unknown_place,,,");
  }

  @Test
  void treeAsGeoJsonHasEachRoadWithItsStore() throws IOException {
    JsonNode roads =
        Run.of("tree", EXAMPLE, "--from", "station", "--format", "geojson", "--only", "mill")
            .exits(0)
            .json()
            .get("features");
    assertThat(roads).hasSize(41);
    assertThat(roads.findValuesAsText("store")).containsOnly("mill");
    assertThat(roads.findValues("beer_distance").stream().mapToInt(JsonNode::asInt).min())
        .hasValue(1032);
  }

  @Test
  void infoSaysWhatWasRead() throws IOException {
    JsonNode info = Run.of("info", small, "--format", "json").exits(0).json();
    assertThat(
            List.of(
                    "vertices",
                    "edges",
                    "directed",
                    "components",
                    "stores",
                    "outerplanar",
                    "engine")
                .stream()
                .map(field -> info.get(field).asText())
                .collect(Collectors.joining(" ")))
        .isEqualTo("6 4 false 2 1 true outerplanar");
    assertThat(info.get("index_bytes").asLong()).isPositive();
    assertThat(Run.of("info", small, "--directed").out()).contains("separator, because");
    assertThat(Run.of("info", EXAMPLE, "--list-stores", "--category", "pub").rows()).hasSize(5);
  }

  @Test
  void aSavedFileServesAsTheGraph() throws IOException {
    Path beer = folder.resolve("town.beer");
    Run.of("build", EXAMPLE, "-o", beer).exits(0);
    List<Object> pairs = List.of("--pairs", TOWN.resolve("pairs.csv"), "--paths");
    for (List<?> filter :
        List.of(List.of(), List.of("--category", "pub,bakery", "--exclude", "mill"))) {
      assertThat(Run.of("batch", beer, pairs, filter).exits(0).out())
          .isEqualTo(Run.of("batch", EXAMPLE, pairs, filter).out());
    }
    List<Object> pubs = List.of("--stores", TOWN.resolve("stores.csv"));
    assertThat(Run.of("batch", beer, pairs, pubs).exits(0).out())
        .isEqualTo(Run.of("batch", TOWN.resolve("edges.csv"), pairs, pubs).out());
    Run.of("info", beer, "--directed").isRefused("built in");
  }

  @Test
  void aRefusedUpdateLeavesTheFileAsItWas() throws IOException {
    Path beer = folder.resolve("town.beer");
    Run.of("build", EXAMPLE, "-o", beer).exits(0);
    byte[] before = Files.readAllBytes(beer);
    Path close = file("close.csv", "id\nmill\nnowhere\n");
    Run.of("update", beer, "--close", close, "-o", beer).isRefused("close.csv, line 3", "nowhere");
    assertThat(beer).hasBinaryContent(before);
    Run.of("update", TOWN.resolve("edges.csv"), "-o", beer).isRefused("not a .beer file");
  }

  @Test
  void badInputGetsOneMessage() throws IOException {
    Run.of("info", folder.resolve("absent.csv")).isRefused("absent.csv", "no such file");
    Run.of("info", file("e.csv", "source,target,weight\na,b,-1\n")).isRefused("e.csv, line 2");
    Run.of("info", small, "--memory", "lots").isRefused("500m");
    Run.of("info", small, "--memory", "1").isRefused("budget");
    Run.of("info", small, "--category", "pub").isRefused("no categories");
    Run.of("route", small, "--from", "a").isRefused("--to");
    Run.of("route", small, "--from", "a", "--to", "b", "--top", "0").isRefused("--top");
    Run.of("route", small, "--from", "a", "--to", "b", "--format", "gpx").isRefused("GPX");
    Run.of("rout").isRefused("route");
    Run.of().isRefused("Usage");
    Path k4 = file("k4.csv", "source,target\np,q\np,r\np,s\nq,r\nq,s\nr,s\n");
    Run.of("info", k4, "--engine", "outerplanar")
        .isRefused("not outerplanar", "near vertices", "q");
  }

  @ParameterizedTest
  @CsvSource({"500m,524288000", "2G,2147483648", "1.5kb,1536", "77,77", "1 MiB,1048576"})
  void readsSizes(String size, long bytes) {
    assertThat(IndexOptions.bytes(size)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @CsvSource({"No space left on device,2,1", "Broken pipe,141,0"})
  void resultsThatCannotBeWrittenAreNoSuccess(String cause, int exit, int messages) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(cause);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] args = {
      "tree", small.get(0).toString(), "--stores", small.get(2).toString(), "--from=a"
    };
    assertThat(Main.run(new Terminal(failing, err, false), args)).isEqualTo(exit);
    assertThat(err.toString(StandardCharsets.UTF_8).lines()).hasSize(messages);
  }

  @Test
  void everyOptionIsInTheHelpAndInTheManual() throws IOException {
    String manual = Files.readString(Run.ROOT.resolve("docs/cli.md"));
    Terminal silent = new Terminal(OutputStream.nullOutputStream(), System.err, false);
    for (String name : List.of("route", "batch", "tree", "matrix", "info", "build", "update")) {
      String help = Run.of(name, "--help").exits(0).out();
      assertThat(help).contains("Example");
      Main.commandLine(silent, name)
          .getSubcommands()
          .get(name)
          .getCommandSpec()
          .options()
          .forEach(
              option ->
                  assertThat(List.of(help, manual))
                      .allMatch(text -> text.contains(option.longestName()), option.longestName()));
    }
    assertThat(Run.of("--version").exits(0).out()).matches("beerpath \\d+\\.\\d+\\.\\d+\\R");
  }
}
