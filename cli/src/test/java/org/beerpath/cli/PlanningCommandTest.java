package org.beerpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands for planners, on the street a - b - c - d with a dead end from b to e. */
class PlanningCommandTest {
  @TempDir Path folder;
  private List<Object> street;
  private Path trips;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @BeforeEach
  void write() throws IOException {
    street =
        List.of(
            file("edges.csv", "source,target,weight\na,b,10\nb,c,10\nc,d,10\nb,e,4\ny,z,1\n"),
            "--nodes",
            file("nodes.csv", "id,x,y\na,0,0\nb,10,0\nc,20,0\nd,30,0\ne,10,4\ny,0,90\nz,1,90\n"),
            "--stores",
            file("stores.csv", "id,name\nb,=B\nc,C\n"));
    trips = file("trips.csv", "from;to;people\na;d;3\nd;c;1,5\na;a;2\ne;e;1\na;z;4\n");
  }

  private Run run(String command, Path pairs, Object... more) {
    List<Object> table = List.of("--pairs", pairs, "--trip-weight=people", "--max-detour=8");
    return Run.of(command, street, table, List.of(more));
  }

  @Test
  void catchmentSharesTiesAndCountsWhatItCannotServe() throws IOException {
    Run run = run("catchment", trips).exits(0);
    assertThat(run.out())
        .isEqualTo("id,name,within,best,only,mean_detour\nb,'=B,4,2.5,1,2\nc,C,4.5,3,1.5,0\n");
    assertThat(run.err()).contains("serve 5.5 of 11.5 trips (47.8%); 0 unknown, 4 unreachable");
    JsonNode first =
        run("catchment", trips, "--format=geojson", "--exclude=c").json().at("/features/0");
    assertThat(first.get("properties").toString())
        .isEqualTo(
            "{\"id\":\"b\",\"name\":\"=B\",\"within\":4,\"best\":4,\"only\":4,\"mean_detour\":2}");
    assertThat(first.at("/geometry/coordinates").toString()).isEqualTo("[10,0]");
    assertThat(run("catchment", file("lost.csv", "from,to,people\na,q,2\n")).exits(1).err())
        .contains("2 unknown", "\"q\"");
  }

  @Test
  void sitesTakesVerticesAndPoints() throws IOException {
    Run ids = run("sites", trips, "--candidates", file("ids.csv", "id\nc\ne\na\n"), "--choose=1");
    assertThat(ids.exits(0).out()).isEqualTo("id,name,gain,total,bound\na,,2,2,2\n");
    assertThat(ids.err()).contains("gains 2, which is optimal");
    Path points = file("points.csv", "id,x,y\nnear,1,0\nend,10,4\n");
    assertThat(
            run("sites", trips, "--candidates", points, "--choose=2", "--objective=detour").out())
        .isEqualTo("id,name,gain,total,bound\nnear,,12,12,20\nend,,8,20,20\n");
  }

  @Test
  void sitesReadsTheLayerThatIsNamed() throws IOException {
    Path lists =
        file(
            "lists.json",
            "{\"depots\": [{\"id\": \"far\", \"x\": 30, \"y\": 0}], \"lots\": [{\"id\": \"near\", \"x\": 1, \"y\": 0}]}");
    assertThat(run("sites", trips, "--candidates", lists, "--choose=1", "--layer=lots").out())
        .isEqualTo("id,name,gain,total,bound\nnear,,2,2,2\n");
  }

  @Test
  void badInputIsRefusedByCause() throws IOException {
    run("catchment", file("a.csv", "from,to,people\na,b,1\na,b,-2\n"))
        .isRefused("a.csv", "3", "'-2' is negative");
    run("catchment", file("b.csv", "from,to,people\na,b,many\n")).isRefused("is not a number");
    run("catchment", file("c.csv", "from,to,people\na,b,\n")).isRefused("weight is missing");
    run("catchment", file("d.csv", "from,to\na,b\n")).isRefused("'people' for --trip-weight");
    Path two = file("two.csv", "id\na\nd\n");
    run("sites", trips, "--candidates", two, "--choose=3").isRefused("--choose", "is 2, not 3");
    run("sites", trips, "--candidates", two, "--choose=0").isRefused("--choose is at least 1");
    run("sites", trips, "--candidates", file("none.csv", "id\n"), "--choose=1")
        .isRefused("there are no candidates");
  }

  @Test
  void batchListsTheBestStops() {
    assertThat(Run.of("batch", street, "--pairs", trips, "--top=2", "--max-detour=20").out())
        .startsWith("from,to,status,distance,beer_distance,store,stops,detours\n")
        .contains("d,c,ok,10,10,c,\"[\"\"c\"\",\"\"b\"\"]\",\"[0,20]\"\n")
        .contains("a,a,ok,0,20,b,\"[\"\"b\"\"]\",[20]\n", "a,z,unreachable,,,,,\n");
  }

  @Test
  void corridorHasRoadsAndThenStores() throws IOException {
    Run run = Run.of("corridor", street, "--from=a", "--to=b", "--max-detour=8").exits(0);
    assertThat(run.json().get("features"))
        .map(feature -> feature.at("/properties/kind").asText() + feature.at("/properties/detour"))
        .containsExactly("road0", "road8", "store0");
    assertThat(Run.of("corridor", street, "--from=a", "--to=z", "--max-detour=8").exits(1).err())
        .contains("there is no way");
  }
}
