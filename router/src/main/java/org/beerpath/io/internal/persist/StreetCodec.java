package org.beerpath.io.internal.persist;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.beerpath.io.internal.model.Approach;
import org.beerpath.io.internal.model.Approach.Entrance;
import org.beerpath.io.internal.model.Level;
import org.beerpath.io.internal.model.Street;
import org.beerpath.io.internal.model.Streets;

/** Writes and reads the streets of edges and the approaches of stores, which share their levels. */
final class StreetCodec {
  private static final int LEVEL_BYTES = 3 * Integer.BYTES;

  private StreetCodec() {}

  static void write(Streets streets, SectionWriter out) throws IOException {
    out.int32(streets.distinct().size());
    for (Street street : streets.distinct()) {
      out.text(street.name());
      out.text(street.kind().name());
      write(street.level(), out);
    }
    out.ints(streets.numberOf());
  }

  static void write(Approach approach, SectionWriter out) throws IOException {
    boolean plain = approach.equals(Approach.PLAIN);
    out.flag(plain);
    if (!plain) {
      write(approach.level(), out);
      out.int32(approach.entrances().size());
      for (Entrance entrance : approach.entrances()) {
        out.float64(entrance.x());
        out.float64(entrance.y());
        write(entrance.level(), out);
      }
    }
  }

  private static void write(Level level, SectionWriter out) throws IOException {
    out.int32(level.layer());
    out.int32(level.lowestFloor());
    out.int32(level.highestFloor());
  }

  static Streets readStreets(SectionReader in, int edgeCount) throws IOException {
    List<Street> distinct = new ArrayList<>();
    Street.Kind[] kinds = Street.Kind.values();
    for (int left = in.count(2 * Integer.BYTES + LEVEL_BYTES); left > 0; left--) {
      distinct.add(new Street(in.text(), in.choice(kinds), readLevel(in)));
    }
    int[] numberOf = in.ints();
    Damage.unless(numberOf.length == edgeCount && !distinct.isEmpty(), "the number of streets");
    RoadsSection.checkRange(numberOf, 0, distinct.size(), "an edge of no street");
    return new Streets(List.copyOf(distinct), numberOf);
  }

  static Approach readApproach(SectionReader in) throws IOException {
    if (in.flag()) {
      return Approach.PLAIN;
    }
    Level level = readLevel(in);
    List<Entrance> entrances = new ArrayList<>();
    for (int left = in.count(2 * Double.BYTES + LEVEL_BYTES); left > 0; left--) {
      Entrance entrance = new Entrance(in.float64(), in.float64(), readLevel(in));
      Damage.unless(Double.isFinite(entrance.x() + entrance.y()), "an entrance is not finite");
      entrances.add(entrance);
    }
    return new Approach(level, List.copyOf(entrances));
  }

  private static Level readLevel(SectionReader in) throws IOException {
    return new Level(in.int32(), in.int32(), in.int32());
  }
}
