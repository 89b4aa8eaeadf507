package org.beerpath.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.beerpath.Engine;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.model.Attributes;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.beerpath.io.internal.model.StoreRecord;

/**
 * A random ring with chords, whose small whole seconds and metres have nothing to do with each
 * other, so that equally good ways often differ in length. Its oracle is Floyd-Warshall.
 */
final class TiedRoads {
  enum Kind {
    OUTERPLANAR,
    ONE_WAY,
    SPLIT_JUNCTIONS
  }

  static final int JUNCTIONS = 14;
  static final double NONE = Double.POSITIVE_INFINITY;

  /** A way counts as its seconds times this, plus its metres, so the shorter of equals wins. */
  private static final int SECOND = 10_000;

  record Road(int from, int to, double seconds, int metres) {}

  /** It opens so many seconds after a trip leaves. A power of 0 is unknown. */
  record Charger(int junction, int cost, int power, int opens) {}

  final List<Road> roads = new ArrayList<>();
  final Map<String, Charger> chargers = new HashMap<>();
  final Kind kind;

  /** By vertex. Junction j is vertex j, and copies follow. */
  private final List<Integer> junctionOf = new ArrayList<>();

  private double[][] ways = {};

  TiedRoads(Kind kind, Random random) {
    this.kind = kind;
    for (int vertex = 0; vertex < JUNCTIONS + (kind == Kind.SPLIT_JUNCTIONS ? 6 : 0); vertex++) {
      junctionOf.add(vertex < JUNCTIONS ? vertex : random.nextInt(JUNCTIONS));
    }
    for (int j = 0; j < JUNCTIONS; j++) {
      road(j, (j + 1) % JUNCTIONS, random);
      if (j % 2 == 0) {
        road(j, (j + 2) % JUNCTIONS, random);
      }
      if (random.nextInt(5) < 3) {
        int power = 18 * random.nextInt(5);
        int opens = random.nextInt(3) == 0 ? 15 : 0;
        chargers.put("j" + j, new Charger(j, random.nextInt(2) * random.nextInt(4), power, opens));
      }
    }
    chargers.put("j0", new Charger(0, 1, 36, 0));
    measure();
  }

  private void road(int a, int b, Random random) {
    for (int count = kind == Kind.OUTERPLANAR ? 1 : 3; count > 0; count--) {
      boolean forward = count == 3 || (count == 1 && random.nextBoolean());
      int seconds = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(3);
      int from = vertexOf(forward ? a : b, random);
      roads.add(new Road(from, vertexOf(forward ? b : a, random), seconds, 1 + random.nextInt(6)));
    }
  }

  private int vertexOf(int junction, Random random) {
    return random.nextBoolean() ? junction : junctionOf.lastIndexOf(junction);
  }

  Router router(Engine engine) {
    NetworkBuilder builder = new NetworkBuilder();
    for (int vertex = 0; vertex < junctionOf.size(); vertex++) {
      int junction = builder.vertex("j" + junctionOf.get(vertex));
      if (vertex >= JUNCTIONS) {
        builder.copy(junction);
      }
    }
    for (Road road : roads) {
      if (kind == Kind.OUTERPLANAR) {
        builder.twoWay(road.from, road.to, road.seconds);
      } else {
        builder.oneWay(road.from, road.to, road.seconds);
      }
      builder.length(road.metres);
    }
    chargers.forEach(
        (id, at) ->
            builder
                .stores()
                .open(
                    StoreRecord.atJunction(id, at.junction)
                        .with(null, List.of(), at.cost)
                        .withHours(at.opens > 0 ? "10:00-11:00" : null)
                        .withAttributes(Attributes.of(Map.of("kw", at.power + " kW"), Map.of()))));
    builder.unit(Unit.SECONDS);
    return Routers.of(builder, engine);
  }

  /** Gives every road from one junction to another a new weight, here and in a list of changes. */
  Changes change(Road like, double seconds) {
    int from = junctionOf.get(like.from);
    int to = junctionOf.get(like.to);
    roads.replaceAll(
        road ->
            junctionOf.get(road.from) == from && junctionOf.get(road.to) == to
                ? new Road(road.from, road.to, seconds, road.metres)
                : road);
    measure();
    return new Changes().weight("j" + from, "j" + to, seconds);
  }

  private void measure() {
    int n = junctionOf.size();
    double[][] best = new double[n][n];
    for (int v = 0; v < n; v++) {
      Arrays.fill(best[v], NONE);
      best[v][v] = 0;
    }
    for (Road road : roads) {
      best[road.from][road.to] =
          Math.min(best[road.from][road.to], road.seconds * SECOND + road.metres);
      if (kind == Kind.OUTERPLANAR) {
        best[road.to][road.from] = best[road.from][road.to];
      }
    }
    ways = new double[JUNCTIONS][JUNCTIONS];
    Arrays.stream(ways).forEach(row -> Arrays.fill(row, NONE));
    for (int k = 0; k < n; k++) {
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          best[i][j] = Math.min(best[i][j], best[i][k] + best[k][j]);
          double[] row = ways[junctionOf.get(i)];
          row[junctionOf.get(j)] = Math.min(row[junctionOf.get(j)], best[i][j]);
        }
      }
    }
  }

  double seconds(int from, int to) {
    return Math.floor(ways[from][to] / SECOND);
  }

  /** Of the shortest among the best ways. */
  double metres(int from, int to) {
    return ways[from][to] == NONE ? NONE : ways[from][to] % SECOND;
  }
}
