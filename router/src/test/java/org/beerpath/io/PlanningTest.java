package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.beerpath.Engine;
import org.beerpath.io.FlowBlocks.Means;
import org.beerpath.io.Sites.Objective;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.beerpath.io.internal.model.StoreRecord;
import org.beerpath.io.output.Csv;
import org.beerpath.io.output.StoreRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Catchments and choices of sites, by table and by search, against the grid's oracle. */
class PlanningTest {
  private static final int SEEDS = Integer.getInteger("beerpath.seeds", 16);
  private static final Means TABLE = new Means(3, 1 << 20, 1 << 30);
  private static final Means SEARCH = new Means(1, 0, 1 << 30);
  private static final double CLOSE = 1e-8;

  private static List<Flow> flows(RandomGrid grid, int count, int seed) {
    Random random = new Random(seed);
    double unit = seed % 4 == 3 ? 0.37 : 1;
    return Stream.generate(
            () -> new Flow(grid.randomPlace(), grid.randomPlace(), unit * random.nextInt(5)))
        .limit(count)
        .toList();
  }

  private static Router router(RandomGrid grid, int seed) {
    return Routers.of(
        grid.builder,
        seed % 3 == 0 ? Engine.SEARCH : seed % 3 == 1 ? Engine.SEPARATOR : Engine.AUTO);
  }

  private static String csv(StoreRows rows) throws IOException {
    StringWriter out = new StringWriter();
    rows.writeCsv(Csv.standard(), out);
    return out.toString();
  }

  @ParameterizedTest
  @EnumSource
  void catchmentsAreTheOracles(RandomGrid.Kind kind) throws IOException {
    double shared = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomGrid grid = new RandomGrid(kind, seed);
      Router router = router(grid, seed);
      if (grid.stores.size() > 3) {
        router = router.select(StoreFilter.standard().except(List.of("s2")));
      }
      List<String> ids = router.stores().stream().map(Store::id).toList();
      List<Flow> flows = flows(grid, 60, seed);
      double most = new double[] {0, 2.6, 5, 9, Double.POSITIVE_INFINITY}[seed % 5];
      Catchment found = Catchment.of(router, flows.stream(), most, TABLE);
      assertThat(csv(StoreRows.of(Catchment.of(router, flows.stream(), most, SEARCH))))
          .isEqualTo(csv(StoreRows.of(found)));
      Map<String, double[]> sums = new HashMap<>();
      ids.forEach(id -> sums.put(id, new double[4]));
      double served = 0;
      double unreachable = 0;
      for (Flow flow : flows) {
        Map<String, Double> near = grid.storeDetours(flow.from(), flow.to(), most);
        near.keySet().retainAll(ids);
        List<Double> ways =
            near.keySet().stream().map(id -> grid.via(flow.from(), id, flow.to())).toList();
        for (String id : near.keySet()) {
          double way = grid.via(flow.from(), id, flow.to());
          int ties = Collections.frequency(ways, way);
          shared += ties > 1 ? 1 : 0;
          sums.get(id)[0] += flow.weight();
          sums.get(id)[1] += way == Collections.min(ways) ? flow.weight() / ties : 0;
          sums.get(id)[2] += near.size() == 1 ? flow.weight() : 0;
          sums.get(id)[3] += flow.weight() * near.get(id);
        }
        boolean noWay = Double.isInfinite(grid.distance(flow.from(), flow.to()));
        served += near.isEmpty() ? 0 : flow.weight();
        unreachable += near.isEmpty() && noWay ? flow.weight() : 0;
      }
      assertThat(found.rows()).map(row -> row.store().id()).isEqualTo(ids);
      for (Catchment.Row row : found.rows()) {
        double detours = row.within() == 0 ? 0 : row.within() * row.meanDetour();
        assertThat(new double[] {row.within(), row.best(), row.only(), detours})
            .as("seed %d, %s", seed, row)
            .containsExactly(sums.get(row.store().id()), within(CLOSE));
      }
      assertThat(found.coverage().served()).isCloseTo(served, within(CLOSE));
      assertThat(found.coverage().unreachable()).isCloseTo(unreachable, within(CLOSE));
    }
    assertThat(shared).isPositive();
  }

  @ParameterizedTest
  @EnumSource
  void choicesLieBetweenTheBestOfAllAndTheirBound(RandomGrid.Kind kind) throws IOException {
    int best = 0;
    int proven = 0;
    double worst = 1;
    double widest = 1;
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomGrid grid = new RandomGrid(kind, seed);
      Router router = router(grid, seed);
      List<String> existing = grid.stores.keySet().stream().limit(seed % 3).toList();
      router = router.select(StoreFilter.standard().only(existing));
      Changes opening = new Changes();
      List<String> ids = new ArrayList<>();
      for (int i = 0; i < 12; i++) {
        String[] xy = grid.randomPoint().split(",");
        ids.add("new" + i);
        grid.stores.put("new" + i, xy[0] + "," + xy[1]);
        Point point = new Point(Double.parseDouble(xy[0]), Double.parseDouble(xy[1]));
        opening.addStore(NewStore.atPoint("new" + i, point));
      }
      Sites.Candidates candidates = Sites.candidates(router, opening);
      List<Flow> flows = flows(grid, 50, seed);
      int count = 2 + seed % 3;
      double most = 1 + seed % 7;
      for (Objective objective : Objective.values()) {
        Gains gains = new Gains(grid, flows, existing, most, objective);
        Sites found = candidates.choose(count, flows.stream(), most, objective, TABLE);
        Sites again = candidates.choose(count, flows.stream(), most, objective, SEARCH);
        assertThat(csv(StoreRows.of(again))).isEqualTo(csv(StoreRows.of(found)));
        double total = gains.check(found, ids);
        double optimum = gains.best(List.of(), ids, count);
        assertThat(found.sites()).hasSize(count);
        assertThat(found.bound()).as("seed %d", seed).isGreaterThan(optimum - CLOSE);
        assertThat(found.isOptimal())
            .isEqualTo(found.bound() == found.sites().get(count - 1).total());
        best += total > optimum - CLOSE ? 1 : 0;
        proven += found.isOptimal() ? 1 : 0;
        worst = Math.min(worst, optimum == 0 ? 1 : total / optimum);
        widest = Math.max(widest, optimum == 0 ? 1 : found.bound() / optimum);
      }
    }
    String report =
        "%s: of %d choices, %d are the best and %d proven so; worst %.4f, widest bound %.4f"
            .formatted(kind, 2 * SEEDS, best, proven, worst, widest);
    if (System.getProperty("beerpath.seeds") != null) {
      System.out.println(report);
    }
    assertThat(worst).as(report).isGreaterThan(0.95);
    assertThat(proven).as(report).isGreaterThan(3 * SEEDS / 2);
  }

  /** What any set of candidates gains, by the definition. */
  private static final class Gains {
    private final List<Flow> flows;
    private final List<Map<String, Double>> near = new ArrayList<>();
    private final List<String> existing;
    private final double most;
    private final Objective objective;

    Gains(RandomGrid grid, List<Flow> flows, List<String> existing, double most, Objective goal) {
      this.flows = flows;
      this.existing = existing;
      this.most = most;
      objective = goal;
      flows.forEach(flow -> near.add(grid.storeDetours(flow.from(), flow.to(), most)));
    }

    private double cost(List<String> open) {
      double sum = 0;
      for (int i = 0; i < flows.size(); i++) {
        double least = Double.POSITIVE_INFINITY;
        for (String id : open) {
          least = Math.min(least, near.get(i).getOrDefault(id, least));
        }
        double missed = least > most ? 1 : 0;
        sum +=
            flows.get(i).weight()
                * (objective == Objective.CAPTURED ? missed : Math.min(least, most));
      }
      return sum;
    }

    private static List<String> with(List<String> some, List<String> more) {
      return Stream.concat(some.stream(), more.stream()).toList();
    }

    double of(List<String> chosen) {
      return cost(existing) - cost(with(existing, chosen));
    }

    double best(List<String> chosen, List<String> rest, int more) {
      double best = more == 0 ? of(chosen) : 0;
      for (int i = 0; more > 0 && i < rest.size(); i++) {
        List<String> next = with(chosen, List.of(rest.get(i)));
        best = Math.max(best, best(next, rest.subList(i + 1, rest.size()), more - 1));
      }
      return best;
    }

    /** Checks each row, their order, and that no swap gains. Returns the total. */
    double check(Sites found, List<String> all) {
      List<String> ids = found.sites().stream().map(site -> site.store().id()).toList();
      assertThat(ids).doesNotHaveDuplicates().isSubsetOf(all);
      for (int i = 0; i < ids.size(); i++) {
        List<String> above = ids.subList(0, i);
        Sites.Site site = found.sites().get(i);
        assertThat(site.total()).isCloseTo(of(ids.subList(0, i + 1)), within(CLOSE));
        assertThat(site.gain()).isCloseTo(site.total() - of(above), within(CLOSE));
        assertThat(best(above, ids, 1)).isCloseTo(site.total(), within(CLOSE));
        List<String> others = with(above, ids.subList(i + 1, ids.size()));
        assertThat(best(others, all, 1)).isCloseTo(of(ids), within(CLOSE));
      }
      return of(ids);
    }
  }

  @Test
  void manyBlocksGiveTheSameSumsOnAnyNumberOfThreads() throws IOException {
    RandomGrid grid = new RandomGrid(RandomGrid.Kind.SPLIT_JUNCTIONS, 3);
    Router town = router(grid, 1);
    List<Flow> flows = flows(grid, 5000, 3);
    List<Catchment.Row> alone =
        Catchment.of(town, flows.stream(), 6, new Means(1, 1 << 20, 1 << 30)).rows();
    assertThat(Catchment.of(town, flows.stream(), 6, TABLE).rows()).isNotEmpty().isEqualTo(alone);
    String id = alone.get(0).store().id();
    double within =
        flows.stream()
            .filter(flow -> grid.storeDetours(flow.from(), flow.to(), 6).containsKey(id))
            .mapToDouble(Flow::weight)
            .sum();
    assertThat(alone.get(0).within()).isPositive().isCloseTo(within, within(CLOSE));
    Sites.Candidates only =
        Sites.candidates(
            town.select(StoreFilter.standard().only(List.of())),
            StoreFilter.standard().only(List.of(id)));
    assertThat(only.choose(1, flows.stream(), 6, Objective.CAPTURED, TABLE).bound())
        .isCloseTo(within, within(CLOSE));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                only.choose(
                    1,
                    Stream.generate(() -> flows.get(0)).map(f -> new Flow(f.from(), f.to(), 1)),
                    6,
                    Objective.DETOUR,
                    new Means(1, 0, 1 << 20)))
        .withMessageContaining("that the heap has room for");
  }

  /** Thirds fit no step, and 3e8 no int, so both take the search. */
  @Test
  void storesOnOneWayTieWhateverTheWeights() {
    for (double unit : new double[] {1 / 3.0, 3e8}) {
      NetworkBuilder line = new NetworkBuilder();
      for (int i = 0; i < 7; i++) {
        line.twoWay(line.vertex("v" + i), line.vertex("v" + (i + 1)), unit * (1 + i % 3));
      }
      for (String id : List.of("v1", "v2", "v4", "v6")) {
        line.stores().open(StoreRecord.atJunction(id, line.vertex(id)));
      }
      Stream<Flow> flows = Stream.of(new Flow("v0", "v7", 2), new Flow("v0", "v9", 5));
      Catchment found = Catchment.of(Routers.of(line), flows, 0, TABLE);
      assertThat(found.rows()).map(Catchment.Row::best).containsExactly(0.5, 0.5, 0.5, 0.5);
      assertThat(found.coverage().unknown()).isEqualTo(5);
      assertThat(found.coverage().problem().orElseThrow()).contains("v9");
    }
  }
}
