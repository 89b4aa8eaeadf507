package org.beerpath.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.BeerErrand;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;
import org.beerpath.BeerPlaces;
import org.beerpath.BeerStores;
import org.beerpath.BeerTour;

/** Holds random errands against trying every choice of stores, in every order that is allowed. */
final class ErrandsAudit {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** By number of visits: so many candidates each keep the choices to some thousands. */
  private static final int[] MOST_CANDIDATES = {0, 90, 90, 20, 5, 3, 3, 3, 2};

  /** A candidate that is open from one count to before another. */
  private record Shop(int vertex, double cost, double opens, double closes) {
    double start(double arrival) {
      return arrival < closes ? Math.max(arrival, opens) : NEVER;
    }
  }

  private record Access(int vertex, double count) {}

  private final BeerGraph graph;
  private final Oracle oracle;
  private final Scale scale;
  private final Random random;
  private List<List<Shop>> visits = List.of();
  private List<Access> from = List.of();
  private List<Access> to = List.of();
  private boolean inOrder;
  private double reach;

  /** The best whole trip, and the lowest last stop of one. */
  private double best;

  private int lastStop;

  ErrandsAudit(BeerGraph graph, Oracle oracle, Random random) {
    this.graph = graph;
    this.oracle = oracle;
    this.random = random;
    scale = oracle.scale();
  }

  void check(BeerIndex index) {
    for (int count : new int[] {1, 2, 2, 3, 4 + random.nextInt(5)}) {
      inOrder = count > BeerErrand.MAX_ANY_ORDER || random.nextBoolean();
      visits = Stream.generate(() -> anyVisit(MOST_CANDIDATES[count])).limit(count).toList();
      List<BeerStores> lists = visits.stream().map(this::storesOf).toList();
      for (int use = 0; use < 2; use++) { // the second use of a list takes another way
        from = anyPlace();
        to = anyPlace();
        reach = scale.exact() && random.nextInt(4) == 0 ? anyTime() : NEVER;
        BeerErrand errand = inOrder ? BeerErrand.inOrder(lists) : BeerErrand.anyOrder(lists);
        check(index, errand.withReach(scale.weight(reach)));
      }
    }
  }

  private void check(BeerIndex index, BeerErrand errand) {
    best = NEVER;
    tryAll(0, -1, 0);
    Optional<BeerTour> tour = index.errand(placeOf(from), placeOf(to), errand);
    scale.check("errand", tour.map(BeerTour::weight).orElse(NEVER), best);
    if (tour.isPresent()) {
      follow(tour.get());
      if (scale.isExact(best)) {
        assertThat(tour.get().stops().get(visits.size() - 1).vertex())
            .as("errand's last stop")
            .isEqualTo(lastStop);
      }
    }
    if (visits.size() == 1) {
      checkRanking(index.bestErrands(placeOf(from), placeOf(to), errand, 5), visits.get(0));
    }
  }

  private void tryAll(int done, int at, double now) {
    if (done == (1 << visits.size()) - 1) {
      double total = now + least(to, t -> oracle.distance(at, t));
      if (total < best || (total == best && at < lastStop)) {
        best = total;
        lastStop = at;
      }
    }
    for (int visit = 0; visit < visits.size() && now < NEVER; visit++) {
      if (inOrder ? 1 << visit == done + 1 : (done >> visit & 1) == 0) {
        for (Shop shop : visits.get(visit)) {
          tryAll(done | 1 << visit, shop.vertex, shop.start(now + leg(at, shop)) + shop.cost);
        }
      }
    }
  }

  /** From a vertex or, if that is negative, from the start. */
  private double leg(int at, Shop shop) {
    if (at >= 0) {
      return oracle.arrival(at, shop.vertex);
    }
    double first = least(from, s -> oracle.arrival(s, shop.vertex));
    return first <= reach ? first : NEVER;
  }

  /** Each stop is what it says, each visit is made once, and the parts add up. */
  private void follow(BeerTour tour) {
    int at = -1;
    double now = 0;
    List<Integer> made = new ArrayList<>();
    for (BeerTour.Stop stop : tour.stops()) {
      Shop shop = visits.get(stop.visit()).get(stop.candidate());
      assertThat(stop.vertex()).isEqualTo(shop.vertex);
      scale.check("errand's leg", stop.distanceTo(), leg(at, shop));
      now += leg(at, shop);
      scale.check("errand's arrival", stop.arrival(), now);
      if (scale.isExact(shop.start(now))) {
        scale.check("errand's wait", stop.waiting(), shop.start(now) - now);
      }
      now = shop.start(now) + shop.cost;
      at = shop.vertex;
      made.add(stop.visit());
    }
    int last = at;
    scale.check("errand's parts", tour.weight(), now + least(to, t -> oracle.distance(last, t)));
    assertThat(inOrder ? made : made.stream().sorted().toList())
        .isEqualTo(IntStream.range(0, visits.size()).boxed().toList());
  }

  private void checkRanking(List<BeerTour> tours, List<Shop> shops) {
    double[] totals = new double[shops.size()];
    Arrays.setAll(totals, c -> alone(shops.get(c)));
    List<Integer> expected =
        IntStream.range(0, totals.length)
            .filter(c -> totals[c] < NEVER)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(c -> totals[c])
                    .thenComparingInt(c -> shops.get(c).vertex))
            .limit(5)
            .toList();
    assertThat(tours).hasSameSizeAs(expected);
    for (int i = 0; i < tours.size(); i++) {
      follow(tours.get(i));
      scale.check("ranked errand", tours.get(i).weight(), totals[expected.get(i)]);
      if (scale.isExact(totals[expected.get(i)])) {
        assertThat(tours.get(i).stops().get(0).candidate())
            .as("ranked errand")
            .isEqualTo(expected.get(i));
      }
    }
  }

  private double alone(Shop shop) {
    return shop.start(leg(-1, shop)) + shop.cost + least(to, t -> oracle.distance(shop.vertex, t));
  }

  private static double least(List<Access> place, IntToDoubleFunction rest) {
    double least = NEVER;
    for (Access access : place) {
      least = Math.min(least, access.count + rest.applyAsDouble(access.vertex));
    }
    return least;
  }

  /** Rounded sums could fall on either side of a closing time, so only exact ones meet any. */
  private List<Shop> anyVisit(int most) {
    boolean hours = random.nextBoolean();
    int costs = random.nextBoolean() ? 1 : 4;
    int baseCost = random.nextInt(costs);
    int[] stores = graph.stores();
    List<Shop> shops = new ArrayList<>();
    for (int i = random.nextInt(30) == 0 ? 0 : 1 + random.nextInt(most); i > 0; i--) {
      boolean store = stores.length > 0 && random.nextBoolean();
      double opens = hours && random.nextBoolean() ? anyTime() : 0;
      boolean closes = hours && scale.isExact(4 * opens) && random.nextBoolean();
      shops.add(
          new Shop(
              store ? stores[random.nextInt(stores.length)] : anyVertex(),
              baseCost + random.nextInt(costs),
              opens,
              closes ? opens + 1 + anyTime() : NEVER));
    }
    return shops;
  }

  private int anyVertex() {
    return random.nextInt(graph.vertexCount());
  }

  /** About as long as a trip, or now and then past what 32-bit tables hold. */
  private double anyTime() {
    double distance = oracle.distance(anyVertex(), anyVertex());
    return random.nextInt(200) == 0 ? 0x1p31 : distance < 0x1p40 ? Math.floor(2 * distance) : 3;
  }

  private List<Access> anyPlace() {
    int weights = random.nextBoolean() ? 1 : 3;
    return Stream.generate(() -> new Access(anyVertex(), random.nextInt(weights)))
        .limit(1 + random.nextInt(2))
        .toList();
  }

  private BeerPlaces placeOf(List<Access> nodes) {
    BeerPlaces place = new BeerPlaces();
    nodes.forEach(access -> place.add(access.vertex, scale.weight(access.count)));
    return place.endPlace();
  }

  private BeerStores storesOf(List<Shop> shops) {
    double[] opens = shops.stream().mapToDouble(shop -> scale.weight(shop.opens)).toArray();
    double[] closes = shops.stream().mapToDouble(shop -> scale.weight(shop.closes)).toArray();
    return BeerStores.of(
            shops.stream().mapToInt(Shop::vertex).toArray(),
            shops.stream().mapToDouble(shop -> scale.weight(shop.cost)).toArray())
        .withHours((c, arrival) -> arrival < closes[c] ? Math.max(arrival, opens[c]) : NEVER);
  }
}
