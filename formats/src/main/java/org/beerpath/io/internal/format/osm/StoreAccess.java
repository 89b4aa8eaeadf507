package org.beerpath.io.internal.format.osm;

import static org.beerpath.io.internal.format.osm.TagRules.TAGS;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.beerpath.io.input.Profile;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a profile may use a store. Anyone may get out and walk into a pub, whereas a
 * charger or a pump serves the vehicle itself; there {@code motorcar=yes} says what fits, and not
 * who is welcome. A store whose tags leave a doubt is usable.
 */
final class StoreAccess {
  /** Whether a store may be used, or else why not. */
  enum Verdict {
    USABLE,
    PRIVATE_OR_CLOSED,
    FOR_OTHER_VEHICLES
  }

  private static final Set<String> NOT_PUBLIC = TAGS.set("not_public");
  private static final Predicate<Map<String, String>> SERVES_VEHICLES =
      TagRules.anyOf("serves_vehicles");

  private final Profile profile;
  private final AccessRules rules;
  private final AccessRules walker = new AccessRules(Profile.FOOT);
  private final Predicate<Map<String, String>> namesOthers;
  private final List<String> ownSockets;
  private final List<String> otherSockets;

  StoreAccess(Profile profile) {
    this.profile = profile;
    rules = new AccessRules(profile);
    namesOthers = TagRules.anyOf("other_vehicles." + profile);
    ownSockets = TAGS.words("sockets." + profile);
    otherSockets = TAGS.words("sockets." + (profile == Profile.CAR ? Profile.BIKE : Profile.CAR));
  }

  Verdict of(Map<String, String> tags) {
    if (profile == Profile.FOOT || !SERVES_VEHICLES.test(tags)) {
      return admits(walker, tags) || Boolean.TRUE.equals(byMode(rules, tags))
          ? Verdict.USABLE
          : Verdict.PRIVATE_OR_CLOSED;
    }
    Boolean own = byMode(rules, tags);
    String access = tags.get("access");
    // Only access=no is the kind of ban to which a mode's key makes an exception.
    if (Boolean.FALSE.equals(allows(rules, access))
        && !("no".equals(access) && Boolean.TRUE.equals(own))) {
      return Verdict.PRIVATE_OR_CLOSED;
    } else if (own == null) {
      return isChargerForOthers(tags) ? Verdict.FOR_OTHER_VEHICLES : Verdict.USABLE;
    } else if (own) {
      return Verdict.USABLE;
    }
    boolean unfit = rules.modes().stream().anyMatch(mode -> "no".equals(tags.get(mode)));
    return unfit ? Verdict.FOR_OTHER_VEHICLES : Verdict.PRIVATE_OR_CLOSED;
  }

  /** Whether a charger names other vehicles or their sockets, and no socket for this one. */
  private boolean isChargerForOthers(Map<String, String> tags) {
    return TagRules.split(tags.getOrDefault("amenity", "")).contains("charging_station")
        && !hasSocket(tags, ownSockets)
        && (namesOthers.test(tags)
            || (hasSocket(tags, otherSockets) && !hasSocket(tags, TAGS.words("sockets.ANY"))));
  }

  private static boolean hasSocket(Map<String, String> tags, List<String> kinds) {
    return kinds.stream()
        .anyMatch(kind -> !tags.getOrDefault("socket:" + kind, "no").matches("no|0"));
  }

  private static boolean admits(AccessRules who, Map<String, String> tags) {
    Boolean own = byMode(who, tags);
    return own != null ? own : !Boolean.FALSE.equals(allows(who, tags.get("access")));
  }

  /** What the most specific of a profile's own keys says; null if none does. */
  private static @Nullable Boolean byMode(AccessRules who, Map<String, String> tags) {
    for (String mode : who.modes()) {
      Boolean allowed = allows(who, tags.get(mode));
      if (allowed != null) {
        return allowed;
      }
    }
    return null;
  }

  /** Whether any of some values lets a customer in; null if none is known. */
  private static @Nullable Boolean allows(AccessRules who, @Nullable String values) {
    Boolean allowed = null;
    for (String value : values == null ? List.<String>of() : TagRules.split(values)) {
      Permission access = NOT_PUBLIC.contains(value) ? Permission.PRIVATE : who.meaning(value);
      if (access != null) {
        allowed = access.exceeds(Permission.PRIVATE) || Boolean.TRUE.equals(allowed);
      }
    }
    return allowed;
  }
}
