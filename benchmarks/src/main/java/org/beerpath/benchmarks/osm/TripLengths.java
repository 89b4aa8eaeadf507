package org.beerpath.benchmarks.osm;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.json.Statement;
import com.graphhopper.json.Statement.Op;
import com.graphhopper.storage.NodeAccess;
import com.graphhopper.util.CustomModel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.beerpath.io.NetworkMap;
import org.beerpath.io.Point;
import org.beerpath.io.Router;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;

/**
 * Compares the lengths of direct routes with GraphHopper's, as a check of the tag rules. Each trip
 * joins a junction of one side's network to a junction of the other's, so neither is favoured.
 */
public final class TripLengths {
  private static final int TRIPS = 200;
  private static final double TOLERANCE = 0.15;

  private TripLengths() {}

  /**
   * Returns a summary, and lists on stderr each trip that differs.
   *
   * @param alike whether GraphHopper's model is changed to want what ours does
   */
  public static String compare(Path extract, Profile profile, boolean alike) {
    com.graphhopper.config.Profile peer =
        GraphHopperImport.profile(profile.name().toLowerCase(Locale.ROOT), profile == Profile.CAR);
    if (alike) {
      peer.setCustomModel(profile == Profile.CAR ? quickestDrive() : quickestWalk());
    }
    try (Scratch scratch = Scratch.create()) {
      Router ours = Router.open(extract, ReadOptions.defaults().withProfile(profile));
      GraphHopper theirs = GraphHopperImport.run(extract, scratch.folder(), peer);
      try {
        return compare(ours, theirs, peer.getName());
      } finally {
        theirs.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** No cost for distance, and no shortcut by a destination road. */
  private static CustomModel quickestDrive() {
    return new CustomModel()
        .setDistanceInfluence(0.0)
        .addToPriority(Statement.If("!car_access", Op.MULTIPLY, "0"))
        .addToPriority(Statement.If("road_access != YES", Op.MULTIPLY, "0.01"))
        .addToSpeed(Statement.If("true", Op.LIMIT, "car_average_speed"));
  }

  /** No liking for quiet paths, and mountain paths are open as far as they are for us. */
  private static CustomModel quickestWalk() {
    return new CustomModel()
        .addToPriority(Statement.If("!foot_access || hike_rating >= 4", Op.MULTIPLY, "0"))
        .addToSpeed(Statement.If("true", Op.LIMIT, "5"));
  }

  private static String compare(Router ours, GraphHopper theirs, String profile) {
    Random random = new Random(1);
    NetworkMap map = ours.map();
    NodeAccess nodes = theirs.getBaseGraph().getNodeAccess();
    DoubleStream.Builder gaps = DoubleStream.builder();
    int apart = 0;
    int oneSided = 0;
    for (int trip = 0; trip < TRIPS; trip++) {
      Point own = map.position(random.nextInt(map.vertexCount())).orElseThrow();
      int node = random.nextInt(theirs.getBaseGraph().getNodes());
      Point other = new Point(nodes.getLon(node), nodes.getLat(node));
      Point from = trip % 2 == 0 ? own : other;
      Point to = trip % 2 == 0 ? other : own;
      double our = ours.route(place(from), place(to)).directLengthM().orElse(Double.NaN);
      GHResponse response =
          theirs.route(new GHRequest(from.y(), from.x(), to.y(), to.x()).setProfile(profile));
      double their = response.hasErrors() ? Double.NaN : response.getBest().getDistance();
      double gap = Math.abs(our - their) / Math.max(their, 1);
      if (!Double.isNaN(gap)) {
        gaps.add(gap);
      }
      boolean alone = Double.isNaN(our) != Double.isNaN(their);
      apart += gap > TOLERANCE ? 1 : 0;
      oneSided += alone ? 1 : 0;
      if (alone || gap > TOLERANCE) {
        System.err.printf(
            Locale.ROOT,
            "%s %s to %s: %.0f m, GraphHopper %.0f m%n",
            profile,
            place(from),
            place(to),
            our,
            their);
      }
    }
    double[] sorted = gaps.build().sorted().toArray();
    return String.format(
        Locale.ROOT,
        "median gap %.1f%%; %d over 15%%; %d found by one side; %d by neither",
        100 * sorted[sorted.length / 2],
        apart,
        oneSided,
        TRIPS - sorted.length - oneSided);
  }

  private static String place(Point point) {
    return String.format(Locale.ROOT, "%.7f,%.7f", point.y(), point.x());
  }
}
