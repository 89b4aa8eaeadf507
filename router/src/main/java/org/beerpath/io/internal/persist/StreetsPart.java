package org.beerpath.io.internal.persist;

import static org.beerpath.internal.binary.ArrayReader.require;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.io.internal.model.Gate;
import org.beerpath.io.internal.model.Landmark;
import org.beerpath.io.internal.model.Level;
import org.beerpath.io.internal.model.Street;
import org.beerpath.io.internal.model.TimeRule;

/** The end of the roads' section: streets and, from format 3, landmarks and gates. */
final class StreetsPart {
  private StreetsPart() {}

  static void write(Street street, ArrayWriter out) throws IOException {
    out.write(street.name());
    out.write(street.kind().name());
    RoadsSection.write(street.level(), out);
    out.write(street.ref());
    out.write(street.roadClass().name());
    out.write(street.form().name());
    write(street.timeRules(), out);
  }

  static void write(Map<Long, Gate> gates, ArrayWriter out) throws IOException {
    out.writeList(
        gates.entrySet(),
        gate -> {
          out.writeLong(gate.getKey());
          out.write(gate.getValue().name());
          write(gate.getValue().rules(), out);
        });
  }

  private static void write(List<TimeRule> rules, ArrayWriter out) throws IOException {
    out.writeList(
        rules,
        rule -> {
          out.write(rule.tag());
          out.write(rule.effect().name());
          out.write(rule.times());
          out.writeFlag(rule.certain());
        });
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
            in.readEnum(Street.Form.class),
            readRules(in));
  }

  static Map<Long, Gate> readGates(ArrayReader in) throws IOException {
    Map<Long, Gate> gates = new LinkedHashMap<>();
    in.readList(() -> Map.entry(in.readLong(), new Gate(in.readString(), readRules(in))))
        .forEach(gate -> gates.put(gate.getKey(), gate.getValue()));
    return Collections.unmodifiableMap(gates);
  }

  private static List<TimeRule> readRules(ArrayReader in) throws IOException {
    return List.copyOf(
        in.readList(
            () ->
                new TimeRule(
                    in.readString(),
                    in.readEnum(TimeRule.Effect.class),
                    in.readString(),
                    in.readFlag())));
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
