package org.beerpath.io.internal.format.osm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beerpath.io.input.Profile;
import org.jspecify.annotations.Nullable;

/** What the access tags and the limits on size, of a way or a node, mean for one profile. */
final class AccessRules {
  /** Values that admit one kind of traffic, and so no other. */
  private static final String TRAFFIC =
      "foot bicycle vehicle motor_vehicle motorcar psv bus taxi minibus share_taxi tourist_bus"
          + " coach hov hgv goods motorcycle moped mofa horse ski snowmobile disabled";

  /** Values of the plain access key that are put up for vehicles, and do not mean walkers. */
  private static final Set<String> TRADES = Set.of("agricultural", "forestry", "delivery");

  /** Metres and tonnes. A cyclist stoops or gets off, so the height is the bicycle's own. */
  private record Size(double height, double width, double length, double weight) {}

  private static final Size CAR = new Size(2.0, 1.9, 4.8, 2.0);
  private static final Size BICYCLE = new Size(1.2, 0.6, 1.8, 0.1);

  private final Profile profile;
  private final List<String> modes;
  private final Map<String, Permission> meanings = new HashMap<>();
  private final Set<String> conditionalKeys;

  AccessRules(Profile profile) {
    this.profile = profile;
    modes =
        switch (profile) {
          case FOOT -> List.of("foot");
          case BIKE -> List.of("bicycle", "vehicle");
          case CAR -> List.of("motorcar", "motor_vehicle", "vehicle");
        };
    define(Permission.CLOSED, TRAFFIC);
    define(Permission.CLOSED, "no agricultural forestry delivery military emergency");
    define(Permission.CLOSED, "restricted permit use_sidepath");
    define(Permission.PRIVATE, "private");
    define(Permission.DESTINATION, "destination customers residents visitors");
    define(Permission.OPEN, "yes designated permissive official public discouraged dismount");
    define(Permission.OPEN, String.join(" ", modes));
    Stream<String> general =
        profile == Profile.FOOT ? Stream.of("access") : Stream.of("access", "oneway");
    conditionalKeys =
        Stream.concat(general, modes.stream().flatMap(mode -> Stream.of(mode, "oneway:" + mode)))
            .flatMap(key -> Stream.of(key, key + ":forward", key + ":backward"))
            .map(key -> key + ":conditional")
            .collect(Collectors.toSet());
  }

  private void define(Permission meaning, String values) {
    Stream.of(values.split(" ")).forEach(value -> meanings.put(value, meaning));
  }

  /** Returns the access keys below "access" that apply to the profile, the most specific first. */
  List<String> modes() {
    return modes;
  }

  /** Returns the most that any of some values allows, or null if none is known. */
  @Nullable Permission meaning(@Nullable String values) {
    Permission most = null;
    for (String value : values == null ? List.<String>of() : TagRules.split(values)) {
      Permission access = meanings.get(value);
      if (access != null) {
        most = most == null ? access : most.max(access);
      }
    }
    return most;
  }

  /** Returns what a value of the plain access key allows. */
  Permission general(@Nullable String value) {
    if (value == null
        || (profile == Profile.FOOT && TagRules.split(value).stream().anyMatch(TRADES::contains))) {
      return Permission.OPEN;
    }
    return Objects.requireNonNullElse(meaning(value), Permission.OPEN);
  }

  /** Returns whether some access or one-way tag holds only at times, or on another condition. */
  boolean hasCondition(Map<String, String> tags) {
    for (String key : tags.keySet()) {
      if (conditionalKeys.contains(key)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether an ordinary car or bicycle is within the limits of height, width and so on. */
  boolean fits(Map<String, String> tags) {
    if (profile == Profile.FOOT) {
      return true;
    }
    Size size = profile == Profile.CAR ? CAR : BICYCLE;
    // The width of a path is that of its tread, over which a handlebar may reach.
    String width =
        profile == Profile.CAR ? tags.getOrDefault("width", tags.get("est_width")) : null;
    return !(Quantities.metres(width) < size.width()
        || Quantities.metres(tags.get("maxheight")) < size.height()
        || Quantities.metres(tags.get("maxheight:physical")) < size.height()
        || Quantities.metres(tags.get("maxwidth")) < size.width()
        || Quantities.metres(tags.get("maxwidth:physical")) < size.width()
        || Quantities.metres(tags.get("maxlength")) < size.length()
        || Quantities.tonnes(tags.get("maxweight")) < size.weight());
  }
}
