package org.beerpath.io.internal.persist;

import static org.beerpath.internal.binary.ArrayReader.require;

import java.io.IOException;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.io.internal.model.Landmark;
import org.beerpath.io.internal.model.Level;
import org.beerpath.io.internal.model.Street;

/** The end of the roads' section: streets and landmarks. Format 2 has less of the former only. */
final class StreetsPart {
  private StreetsPart() {}

  static void write(Street street, ArrayWriter out) throws IOException {
    out.write(street.name());
    out.write(street.kind().name());
    RoadsSection.write(street.level(), out);
    out.write(street.ref());
    out.write(street.roadClass().name());
    out.write(street.form().name());
  }

  static void write(Landmark landmark, ArrayWriter out) throws IOException {
    out.write(landmark.name());
    out.write(landmark.kind().name());
    out.writeDouble(landmark.lon());
    out.writeDouble(landmark.lat());
  }

  static Street readStreet(ArrayReader in, int format) throws IOException {
    String name = in.readString();
    Street.Kind kind = in.readEnum(Street.Kind.class);
    Level level = RoadsSection.readLevel(in);
    return format < 3
        ? new Street(name, kind, level)
        : new Street(
            name,
            kind,
            level,
            in.readString(),
            in.readEnum(Street.RoadClass.class),
            in.readEnum(Street.Form.class));
  }

  static Landmark readLandmark(ArrayReader in) throws IOException {
    Landmark landmark =
        new Landmark(
            in.readString(), in.readEnum(Landmark.Kind.class), in.readDouble(), in.readDouble());
    require(
        Math.abs(landmark.lon()) <= 180 && Math.abs(landmark.lat()) <= 90,
        "a landmark is off the globe");
    return landmark;
  }
}
