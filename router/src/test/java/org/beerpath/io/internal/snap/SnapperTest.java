package org.beerpath.io.internal.snap;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.beerpath.io.input.Coordinates.GEOGRAPHIC;
import static org.beerpath.io.input.Coordinates.PLANAR;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.model.Level;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.beerpath.io.internal.model.Street;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/**
 * Holds one grid, many tiles and blocks of points against each other, and against trying every
 * edge.
 */
class SnapperTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int POINTS = 120;
  private static final List<Street> STREETS =
      List.of(
          Street.named("High Street"),
          new Street("", Street.Kind.PRIVATE, Level.GROUND),
          new Street("A1", Street.Kind.MOTORWAY, Level.GROUND),
          new Street("", Street.Kind.ORDINARY, Level.ofLayer(1)));

  /** Where junctions and places fall, and how far a place may be from a road. */
  @SuppressWarnings("ImmutableEnumChecker")
  enum Land {
    TOWN(GEOGRAPHIC, 60, r -> at(9.5 + 0.05 * r.nextDouble(), 47 + 0.05 * r.nextDouble())),
    TOWNS_FAR_APART(
        GEOGRAPHIC,
        1000,
        r -> at(40 * r.nextInt(3) + 0.01 * r.nextGaussian(), 0.01 * r.nextGaussian())),
    ANTIMERIDIAN(
        GEOGRAPHIC,
        1000,
        r -> at(Math.IEEEremainder(180 + 0.01 * r.nextGaussian(), 360), 0.01 * r.nextGaussian())),
    EAST_TO_360(GEOGRAPHIC, 1000, r -> at(180 + 0.02 * r.nextGaussian(), 0.02 * r.nextDouble())),
    POLE(GEOGRAPHIC, 1000, r -> at(360 * r.nextDouble() - 180, 90 - 0.001 * r.nextInt(30))),
    GLOBE(GEOGRAPHIC, 2e7, r -> at(360 * r.nextDouble() - 180, 180 * r.nextDouble() - 90)),
    LATTICE(PLANAR, 2, r -> at(r.nextInt(64) / 2.0, r.nextInt(64) / 2.0)),
    ONE_LINE(PLANAR, 1, r -> at(r.nextInt(1000), 5)),
    ONE_SPOT(PLANAR, 0, r -> at(3, 4)),
    EVERY_SCALE(
        PLANAR,
        Double.MAX_VALUE,
        r -> at(Math.scalb(r.nextGaussian(), r.nextInt(20)), r.nextGaussian()));

    final Coordinates kind;
    final double limit;
    final Function<Random, double[]> point;

    Land(Coordinates kind, double limit, Function<Random, double[]> point) {
      this.kind = kind;
      this.limit = limit;
      this.point = point;
    }
  }

  private static double[] at(double x, double y) {
    return new double[] {x, y};
  }

  /** A tree of two-way roads. Each new junction joins a near one, or any if roads are tangled. */
  private static Network roads(Land land, Random random, boolean tangled) {
    NetworkBuilder builder = new NetworkBuilder();
    builder.coordinates(land.kind);
    builder.directed();
    double[][] points = new double[400][];
    for (int v = 0; v < points.length; v++) {
      double[] here = land.point.apply(random);
      points[v] = here;
      builder.position(builder.vertex("v" + v), here[0], here[1]);
      int other = 0;
      for (int u = 1; u < v; u++) {
        boolean nearer =
            distance(land, here, points[u], points[u])
                < distance(land, here, points[other], points[other]);
        other = (tangled ? random.nextInt(u) == 0 : nearer) ? u : other;
      }
      if (v > 0) {
        builder.twoWay(v, other, 1);
        builder.street(STREETS.get(random.nextInt(3) > 0 ? 0 : random.nextInt(STREETS.size())));
        if (random.nextInt(4) == 0) {
          builder.shape(tangled ? land.point.apply(random) : at(here[0], points[other][1]));
        }
      }
    }
    return builder.build();
  }

  /** From a place to a segment, on the plane that touches the globe at the place. */
  private static double distance(Land land, double[] place, double[] from, double[] to) {
    if (land.kind == PLANAR) {
      return Distance.pointToSegment(
          new Coordinate(place[0], place[1]),
          new Coordinate(from[0], from[1]),
          new Coordinate(to[0], to[1]));
    }
    double shrink = Math.max(1e-6, Math.cos(Math.toRadians(place[1])));
    double start = Math.IEEEremainder(from[0] - place[0], 360);
    double end = start + Math.IEEEremainder(to[0] - from[0], 360);
    double least = NEVER;
    for (int turn = -360; turn <= 360; turn += 360) {
      Coordinate a = new Coordinate((start + turn) * shrink, from[1] - place[1]);
      Coordinate b = new Coordinate((end + turn) * shrink, to[1] - place[1]);
      least = Math.min(least, Distance.pointToSegment(new Coordinate(0, 0), a, b));
    }
    return least * 111_195.08;
  }

  private static double distance(Land land, double[] place, double[] line) {
    double least = NEVER;
    for (int i = 0; i + 2 < line.length; i += 2) {
      double[] to = at(line[i + 2], line[i + 3]);
      least = Math.min(least, distance(land, place, at(line[i], line[i + 1]), to));
    }
    return least;
  }

  /** The least distance plus handicap over all edges in reach, or over those fit to stand on. */
  private static double best(Land land, Network network, double[] place, @Nullable BitSet closed) {
    double least = NEVER;
    for (int edge = 0; edge < network.edges().count(); edge++) {
      int street = STREETS.indexOf(network.edges().streets().of(edge));
      double away = distance(land, place, network.line(edge));
      if (away <= land.limit && (closed == null || (street != 2 && !closed.get(edge)))) {
        least = Math.min(least, away + new int[] {0, 5, 0, 50}[street]);
      }
    }
    return least;
  }

  @ParameterizedTest
  @EnumSource
  void findsTheBestRoadHoweverItIsAsked(Land land) {
    Random random = new Random(land.name().hashCode());
    for (boolean tangled : new boolean[] {false, true}) {
      Network network = roads(land, random, tangled);
      BitSet closed = new BitSet();
      random.ints(300, 0, network.edges().count()).forEach(closed::set);
      double[] points = new double[2 * POINTS];
      for (int i = 0; i < POINTS; i++) {
        System.arraycopy(land.point.apply(random), 0, points, 2 * i, 2);
      }
      Snapper grid = new Snapper(network);
      Snapper tiled = new Snapper(network, 4);
      @Nullable Snap[] block = grid.snapAll(points, POINTS, land.limit, closed::get);
      assertThat(tiled.snapAll(points, POINTS, land.limit, closed::get)).isEqualTo(block);
      assertThat(block).anyMatch(snap -> snap != null);
      for (int i = 0; i < POINTS; i++) {
        double[] place = at(points[2 * i], points[2 * i + 1]);
        Snapper snapper = i % 4 == 0 ? grid : tiled;
        Snap snap = snapper.snap(place[0], place[1], Level.GROUND, land.limit, closed::get);
        assertThat(snap).isEqualTo(block[i]);
        check(land, network, place, closed, snap);
      }
    }
  }

  private static void check(
      Land land, Network network, double[] place, BitSet closed, @Nullable Snap snap) {
    double fit = best(land, network, place, closed);
    double any = fit < NEVER ? fit : best(land, network, place, null);
    assertThat(snap == null).isEqualTo(any == NEVER);
    if (snap == null) {
      return;
    }
    assertThat(snap.score()).isCloseTo(fit, within(1e-6));
    assertThat(any - snap.distance()).isBetween(-1e-6, 50 + 1e-6);
    double[] line = network.line(snap.edge());
    assertThat(distance(land, place, line)).isCloseTo(snap.distance(), within(1e-6));
    double[] span =
        new Ruler(land.kind)
            .slice(line, Math.max(0, snap.position() - 1), Math.min(Snap.END, snap.position() + 1));
    assertThat(distance(land, place, span))
        .as("within a step")
        .isCloseTo(snap.distance(), within(1e-6));
  }

  @Test
  void countsTheJunctionsThatReachEachOther() {
    Random random = new Random(1);
    int count = 12;
    for (int round = 0; round < 300; round++) {
      NetworkBuilder builder = new NetworkBuilder();
      boolean[][] reaches = new boolean[count][count];
      for (int v = 0; v < count; v++) {
        reaches[builder.vertex("v" + v)][v] = true;
      }
      for (int left = random.nextInt(2 * count); left > 0; left--) {
        int u = random.nextInt(count);
        int v = random.nextInt(count);
        reaches[u][v] = true;
        if (round % 3 == 0) {
          reaches[v][u] = true;
          builder.twoWay(u, v, 1);
        } else {
          builder.oneWay(u, v, 1);
        }
      }
      for (int via = 0; via < count; via++) {
        for (boolean[] from : reaches) {
          for (int v = 0; v < count; v++) {
            from[v] |= from[via] && reaches[via][v];
          }
        }
      }
      int[] expected = new int[count];
      for (int pair = 0; pair < count * count; pair++) {
        int u = pair / count;
        expected[u] += reaches[u][pair % count] && reaches[pair % count][u] ? 1 : 0;
      }
      assertThat(Fragments.componentSizes(builder.build())).isEqualTo(expected);
    }
  }

  @Test
  void gathersTwinsByTheirShapes() {
    NetworkBuilder builder = new NetworkBuilder();
    builder.coordinates(PLANAR);
    builder.position(builder.vertex("a"), 0, 0);
    builder.position(builder.vertex("b"), 9, 0);
    int copy = builder.copy(0);
    builder.oneWay(0, 1, 1);
    builder.shape(new double[] {1, 1, 8, 1});
    builder.oneWay(1, 0, 1);
    builder.oneWay(1, 0, 1);
    builder.shape(new double[] {1, 1, 8, 1}); // the same bends in the wrong order
    builder.oneWay(1, copy, 1);
    builder.shape(new double[] {8, 1, 1, 1});
    builder.oneWay(0, copy, 1);
    builder.oneWay(copy, 1, 1);
    builder.shape(new double[] {1, 1, 8, 1});
    builder.oneWay(0, 1, 1);
    Roads roads = new Roads(builder.build());
    assertThat(roads.count()).isEqualTo(3);
    List<Integer> edges = List.of(0, 1, 2, 3, 4, 5, 6);
    assertThat(edges).map(roads::nextTwin).containsExactly(3, 6, -1, 5, -1, -1, -1);
    assertThat(edges).filteredOn(roads::isReversed).containsExactly(3, 6);
  }

  @Test
  void placesAPointOnALongRoadByItsLength() {
    int count = 1 << 16;
    double[] bends = new double[2 * (count - 1)];
    for (int i = 1; i < count; i++) {
      bends[2 * i - 2] = i;
    }
    NetworkBuilder builder = new NetworkBuilder();
    builder.coordinates(PLANAR);
    builder.position(builder.vertex("a"), 0, 0);
    builder.position(builder.vertex("b"), count, 0);
    builder.twoWay(0, 1, 1);
    builder.shape(bends);
    Network network = builder.build();
    Snapper snapper = new Snapper(network);
    MeasuredLine line = new Ruler(PLANAR).along(network.line(0));
    for (int i = 1; i < count - 2; i++) {
      Snap snap = requireNonNull(snapper.snap(i + 0.5, 1, Level.GROUND, 10, edge -> false));
      assertThat(snap.position()).isEqualTo(16 * i + 8);
      assertThat(line.slice(16 * i + 24, 16 * i + 8))
          .containsExactly(i + 1.5, 0, i + 1, 0, i + 0.5, 0);
    }
  }
}
