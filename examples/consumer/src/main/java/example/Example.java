package example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;
import org.beerpath.BeerPath;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.input.ReadOptions;

/** The README's Java lines. {@code .ci/release} checks that the marked ones are the same. */
public final class Example {
  private Example() {}

  /** Runs in the checkout's root, where the example town is. */
  public static void main(String[] args) throws IOException {
    byVertexNumbers();
    byFilesAndIds();
  }

  private static void byVertexNumbers() {
    // README begin
    BeerGraph graph =
        BeerGraph.undirected(4)
            .edge(0, 1, 5).edge(1, 2, 5).edge(0, 3, 4).edge(3, 2, 8)
            .store(3)
            .build();
    BeerIndex index = BeerIndex.of(graph);
    double direct = index.distance(0, 2);               // 10
    BeerPath best = index.beerPath(0, 2).orElseThrow(); // 0, 3, 2: weight 12, by store 3
    // README end
    System.out.println(
        direct + " direct, " + best.weight() + " by " + Arrays.toString(best.vertices()));
  }

  private static void byFilesAndIds() throws IOException {
    // README begin
    ReadOptions pubs = ReadOptions.defaults().withStores(Path.of("examples/town/stores.csv"));
    Router router = Router.open(Path.of("examples/town/edges.csv"), pubs);
    Route route = router.route("station", "home");
    System.out.println(route.store().orElseThrow() + " adds " + route.detour());
    // README end
  }
}
