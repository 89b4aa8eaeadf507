package org.beerpath.io.internal.format.osm;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.beerpath.io.internal.format.osm.Draft.Fields;
import org.beerpath.io.internal.format.text.Json;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;

/** The elements of the JSON that Overpass and the API write, whatever the order of the members. */
record JsonElements(Source source) implements Elements {
  /** The plain members that mean something, of an element or of an object inside one. */
  private static final Set<String> FIELDS =
      Set.of(
          "type", "id", "version", "visible", "lat", "lon", "ref", "role", "minlat", "minlon",
          "maxlat", "maxlon");

  @Override
  public void visit(Set<Kind> kinds, Visitor visitor) throws IOException {
    Versions versions = new Versions();
    Json.Content member =
        json -> {
          switch (json.name()) {
            case "elements" -> readArray(json, item -> readElement(item, versions, kinds, visitor));
            case "remark" -> visitor.remark(text(json, "remark"));
            case "error" -> visitor.remark("error: " + text(json, "error"));
            default -> {}
          }
        };
    Json.read(source, "; was the download complete?", json -> readObject(json, member));
  }

  private static void readElement(Json json, Versions versions, Set<Kind> kinds, Visitor visitor)
      throws IOException {
    Draft element = new Draft(json::error);
    Map<String, String> stated = new HashMap<>();
    Fields fields = readFields(json, stated, part -> readPart(part, element));
    if (!stated.containsKey("type")) {
      throw json.error("an element has no type, so this is not OpenStreetMap's JSON");
    }
    Kind kind = Draft.kind(fields.get("type"));
    if (kind == null) {
      return;
    }
    long id = element.id(fields.get("id"));
    versions.check(kind, id, fields.get("version"), json::error);
    if (stated.containsKey("lat") || stated.containsKey("lon")) {
      element.position(fields);
    }
    if (!fields.get("visible").equals("false")) {
      element.deliver(kind, id, kinds, visitor);
    }
  }

  private static void readPart(Json json, Draft element) throws IOException {
    switch (json.name()) {
      case "tags" -> readObject(json, tag -> element.tag(tag.name(), text(tag, tag.name())));
      case "nodes" -> readArray(json, node -> element.node(text(node, "nodes")));
      case "members" ->
          readArray(
              json,
              member -> element.member(readFields(member, part -> readGeometry(part, element))));
      case "center" -> element.position(readFields(json, other -> {}));
      case "bounds" -> element.bounds(readFields(json, other -> {}));
      default -> readGeometry(json, element);
    }
  }

  /** A point outside the query's box is null. Elements that a query made up have no array. */
  private static void readGeometry(Json json, Draft element) throws IOException {
    if (json.name().equals("geometry") && json.token() == JsonToken.START_ARRAY) {
      readArray(
          json,
          point ->
              element.point(
                  point.token() == JsonToken.VALUE_NULL
                      ? name -> ""
                      : readFields(point, other -> {})));
    }
  }

  /** Returns an object's {@link #FIELDS}, and hands over its other members. */
  private static Fields readFields(Json json, Json.Content others) throws IOException {
    return readFields(json, new HashMap<>(), others);
  }

  private static Fields readFields(Json json, Map<String, String> fields, Json.Content others)
      throws IOException {
    readObject(
        json,
        member -> {
          if (FIELDS.contains(member.name())) {
            fields.put(member.name(), text(member, member.name()));
          } else {
            others.read(member);
          }
        });
    return name -> fields.getOrDefault(name, "");
  }

  /** Hands over each member that is not null. */
  private static void readObject(Json json, Json.Content member) throws IOException {
    if (json.token() != JsonToken.START_OBJECT) {
      throw json.error("expected an object but found " + Texts.quote(json.text()));
    }
    for (boolean more = json.enter(); more; more = json.next()) {
      if (json.token() != JsonToken.VALUE_NULL) {
        member.read(json);
      }
    }
  }

  private static void readArray(Json json, Json.Content item) throws IOException {
    if (json.token() != JsonToken.START_ARRAY) {
      throw json.error(Texts.quote(json.name()) + " should be an array");
    }
    for (boolean more = json.enter(); more; more = json.next()) {
      item.read(json);
    }
  }

  private static String text(Json json, String name) throws IOException {
    if (!json.token().isScalarValue()) {
      throw json.error(Texts.quote(name) + " should hold text or numbers");
    }
    return json.text();
  }
}
