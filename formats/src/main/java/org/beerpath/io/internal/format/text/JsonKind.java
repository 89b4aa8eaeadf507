package org.beerpath.io.internal.format.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** What a JSON document holds, as the members of its first object show. */
public enum JsonKind {
  GEOJSON,
  ESRI,
  RECORDS;

  private static final String SHAPE = "multi(point|linestring|polygon)|linestring|polygon";

  /** Judges the start of a document, which may be cut short or malformed. */
  public static JsonKind of(String head) throws IOException {
    // The first object's members and theirs, as "outer.inner", each with its first token.
    Map<String, String> members = new HashMap<>();
    boolean top = false;
    try (JsonParser json = Json.preview(head)) {
      JsonToken token = json.nextToken();
      top = token == JsonToken.START_OBJECT;
      while (token == JsonToken.START_ARRAY) {
        token = json.nextToken();
      }
      if (token != JsonToken.START_OBJECT) {
        return token == JsonToken.END_ARRAY ? GEOJSON : RECORDS;
      }
      readMembers(json, "", members);
    } catch (JsonProcessingException cutShort) {
      members.putIfAbsent("type", "?");
    }
    String type = members.getOrDefault("type", "");
    if (top && type.length() < 2 && members.keySet().stream().anyMatch(JsonKind::isEsri)) {
      return ESRI;
    }
    // A record may have a point called geometry, a type of its own, or features such as "wifi".
    boolean geoJson =
        type.matches("feature(collection)?|geometrycollection|topology")
            || (members.containsKey("coordinates") && type.matches(SHAPE + "|point|\\?"))
            || (members.containsKey("geometry") && members.containsKey("properties"))
            || members.getOrDefault("geometry.type", "").matches(SHAPE)
            || (top && members.containsKey("features") && !members.containsKey("features."));
    return geoJson ? GEOJSON : RECORDS;
  }

  private static boolean isEsri(String member) {
    return member.equals("geometrytype") || member.equals("spatialreference");
  }

  /** A scalar in an array is the member with no name. */
  private static void readMembers(JsonParser json, String prefix, Map<String, String> members)
      throws IOException {
    boolean array = json.currentToken() == JsonToken.START_ARRAY;
    while (!json.nextToken().isStructEnd()) {
      String name = prefix + (array ? "" : Texts.fold(json.currentName()));
      JsonToken value = array ? json.currentToken() : json.nextToken();
      if (!array || value.isScalarValue()) {
        members.put(name, Texts.fold(json.getText()));
      }
      if (value.isStructStart() && prefix.isEmpty()) {
        readMembers(json, name + ".", members);
      } else {
        json.skipChildren();
      }
    }
  }
}
