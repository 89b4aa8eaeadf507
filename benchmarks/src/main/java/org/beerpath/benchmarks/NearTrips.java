package org.beerpath.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.beerpath.io.Point;
import org.beerpath.io.Router;

/** Writes the input of {@code benchmarks/planning}: random trips of 2 to 10 km, by coordinates. */
public final class NearTrips {
  /** Most draws of an end are too far away, so ends come in turn from a list of so many points. */
  private static final int ENDS = 1 << 18;

  private NearTrips() {}

  /** Takes a .beer file, the number of rows, and the file to write. */
  public static void main(String[] args) throws IOException {
    RandomPoints points =
        new RandomPoints(Router.builder(Path.of(args[0])).forOneTrip().open().map());
    List<Point> listed = Stream.generate(points::next).limit(ENDS).toList();
    Iterator<Point> ends = Stream.iterate(0, i -> (i + 1) % ENDS).map(listed::get).iterator();
    try (Writer out = Files.newBufferedWriter(Path.of(args[2]))) {
      out.write("from_lon,from_lat,to_lon,to_lat\n");
      for (int row = 0; row < Integer.parseInt(args[1]); row++) {
        Point from = points.next();
        Point to = Region.nearTrip(from, ends::next).to();
        out.write(from.x() + "," + from.y() + "," + to.x() + "," + to.y() + "\n");
      }
    }
  }
}
