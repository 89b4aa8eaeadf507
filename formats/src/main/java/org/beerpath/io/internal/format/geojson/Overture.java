package org.beerpath.io.internal.format.geojson;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.beerpath.io.internal.format.text.Direction;
import org.beerpath.io.internal.format.text.Json;

/**
 * Reads the access restrictions of an Overture Maps segment. A rule counts if it depends on nothing
 * but the heading, and a later one overrides an earlier one. Rules for some modes of travel, times
 * or parts of the line cannot be applied, as GeoJSON is read with no profile.
 */
final class Overture {
  private Overture() {}

  /** Whether a line is a railway, which Overture lists among its roads. */
  static boolean isRailway(Feature feature) {
    return "rail".equals(feature.properties.get("subtype"))
        && (feature.properties.containsKey("connectors")
            || "segment".equals(feature.properties.get("type")));
  }

  /** Reads the array of rules at which the cursor stands. */
  static void readRules(Json json, Feature into) throws IOException {
    boolean forward = true;
    boolean backward = true;
    for (boolean more = json.enter(); more; more = json.next()) {
      Map<String, String> rule = new HashMap<>();
      readMembers(json, rule);
      String access = rule.remove("access_type");
      String heading = rule.remove("heading");
      if (access != null && rule.isEmpty()) {
        boolean open = !access.equals("denied");
        forward = "backward".equals(heading) ? forward : open;
        backward = "forward".equals(heading) ? backward : open;
      } else {
        into.hasOtherRules |= "denied".equals(access);
      }
    }
    into.direction = forward && backward ? null : Direction.of(forward, backward);
  }

  /** Gathers a rule's members and those of its "when", less the null and the empty ones. */
  private static void readMembers(Json json, Map<String, String> into) throws IOException {
    for (boolean more = json.token() == JsonToken.START_OBJECT && json.enter();
        more;
        more = json.next()) {
      String name = json.name();
      if (json.token() == JsonToken.START_OBJECT) {
        readMembers(json, into);
      } else if (json.isValue()) {
        into.put(name, json.cell());
      } else if (json.token() == JsonToken.START_ARRAY) {
        for (boolean item = json.enter(); item; item = json.next()) {
          into.put(name, "");
        }
      }
    }
  }
}
