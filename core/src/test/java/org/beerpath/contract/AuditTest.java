package org.beerpath.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Random;
import java.util.function.Predicate;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;
import org.beerpath.Engine;
import org.beerpath.Indexes;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.SingleSource;
import org.beerpath.internal.search.SearchEngine;
import org.junit.jupiter.api.Test;

/** The audit must be able to fail. Each index here is for a graph that is slightly off. */
class AuditTest {
  /** A square with unit sides, on which the way from 0 to 2 may go by 1 or by 3. */
  private static BeerGraph.Builder square(double lastSide) {
    return BeerGraph.undirected(4).edge(0, 1, 1).edge(1, 2, 1).edge(2, 3, 1).edge(3, 0, lastSide);
  }

  private static void assertCaught(BeerGraph.Builder indexed, BeerGraph.Builder real, String by) {
    assertThatThrownBy(() -> Audit.check(BeerIndex.of(indexed.build()), real.build()))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(by, "directed(");
  }

  @Test
  void catchesAWrongDistance() {
    assertCaught(square(2), square(1), "distance weighs 2.0, not 1.0");
  }

  @Test
  void catchesAWrongStoreOfTheRightWeight() {
    assertCaught(square(1).store(1), square(1).store(3), "beerStore names store 1, not 3");
  }

  @Test
  void catchesAnEquallyGoodStoreThatIsNotTheLowest() {
    // From 0 to 0, stores 1 and 3 tie.
    assertCaught(square(1).store(3), square(1).store(1).store(3), "names store 3, not 1");
  }

  @Test
  void catchesAWrongCost() {
    assertCaught(square(1).store(0, 2), square(1).store(0, 3), "beerDistance weighs 2.0, not 3.0");
  }

  @Test
  void catchesDecimalsThatWereSummedAsDoubles() {
    // The loop fits no step, and so sends the index to doubles.
    assertCaught(
        BeerGraph.undirected(3).edge(0, 1, 0.1).edge(1, 2, 0.2).edge(0, 0, Math.PI),
        BeerGraph.undirected(3).edge(0, 1, 0.1).edge(1, 2, 0.2),
        "weighs 0.30000000000000004, not 0.3");
  }

  @Test
  void catchesAStopEdgeThatIsOpenOrMissing() {
    BeerGraph.Builder real = BeerGraph.directed(2).stopEdge(0, 1).store(1);
    assertCaught(BeerGraph.directed(2).edge(0, 1, 0).store(1), real, "weighs 0.0, not Infinity");
    assertCaught(BeerGraph.directed(2).store(1), real, "beerDistance weighs Infinity, not 0.0");
  }

  /** Answers as {@code right}, but for the methods that pass a test. */
  private static <T> T mixed(Class<T> type, T right, T wrong, Predicate<Method> isWrong) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, args) -> method.invoke(isWrong.test(method) ? wrong : right, args)));
  }

  private static SearchEngine search(BeerGraph.Builder graph) {
    return new SearchEngine(Indexes.dataOf(graph.build()));
  }

  /** One kind of query is answered as if store 1 were not there. */
  private static void assertCaughtWithoutStore1(String query, double costOf3, String by) {
    assertQueryCaught(query, square(1).store(1).store(3, costOf3), square(1).store(3, costOf3), by);
  }

  private static void assertCaughtWithNoEdges(String query, String by) {
    assertQueryCaught(
        query, square(1).store(1).store(3), BeerGraph.undirected(4).store(1).store(3), by);
  }

  private static void assertQueryCaught(
      String query, BeerGraph.Builder real, BeerGraph.Builder wrong, String by) {
    QueryEngine engine =
        mixed(
            QueryEngine.class,
            search(real),
            search(wrong),
            method -> method.getName().equals(query));
    BeerIndex index = Indexes.wrap(real.build(), Engine.SEARCH, graph -> engine);
    assertThatThrownBy(() -> StopsAudit.check(index, index.graph(), new Random(1)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(by);
  }

  @Test
  void catchesAWrongMatrixRankingOrPlace() {
    assertCaughtWithoutStore1("matrix", 1, "the cell from");
    assertCaughtWithoutStore1("trips", 0, "places' ");
    assertCaughtWithNoEdges("corridors", "[best ");
  }

  @Test
  void catchesAWrongErrand() {
    BeerGraph real = square(1).build();
    BeerIndex wrong = BeerIndex.of(square(2).build());
    ErrandsAudit audit = new ErrandsAudit(real, new Oracle(real), new Random(1));
    assertThatThrownBy(() -> audit.check(wrong))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("errand");
  }

  @Test
  void catchesATreeWhoseStoreIsOffItsPathEvenWithRoundedSums() {
    BeerGraph.Builder real = square(1).edge(0, 0, Math.PI).store(1).store(3);
    SingleSource tree =
        mixed(
            SingleSource.class,
            search(real).from(0),
            search(square(1).store(3)).from(0),
            method -> method.getName().equals("store"));
    QueryEngine engine =
        (QueryEngine)
            Proxy.newProxyInstance(
                QueryEngine.class.getClassLoader(),
                new Class<?>[] {QueryEngine.class},
                (proxy, method, args) ->
                    method.getName().equals("from") ? tree : method.invoke(search(real), args));
    BeerIndex index = Indexes.wrap(real.build(), Engine.SEARCH, graph -> engine);
    assertThatThrownBy(() -> Audit.check(index, index.graph()))
        .hasMessageContaining("tree's beerStore is not that of its path");
  }

  @Test
  void catchesAWalkOfTheRightWeightOverAMissingEdge() {
    assertCaught(
        BeerGraph.undirected(3).edge(0, 2, 0).edge(2, 1, 0),
        BeerGraph.undirected(3).edge(0, 1, 0).edge(2, 1, 0),
        "path weighs Infinity");
  }
}
