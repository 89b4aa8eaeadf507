package org.beerpath.io.internal.format.osm;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.InputLimits;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;

/** The elements of the JSON that Overpass and the API write, whatever the order of the members. */
final class JsonElements implements Elements {
  static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(InputLimits.NESTING)
                  .maxStringLength(InputLimits.LINE_LENGTH)
                  .build())
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .build();

  /** The plain members that mean something, of an element or of an object inside one. */
  private static final Set<String> FIELDS =
      Set.of(
          "type", "id", "version", "visible", "lat", "lon", "ref", "role", "minlat", "minlon",
          "maxlat", "maxlon");

  private final Source source;

  JsonElements(Source source) {
    this.source = source;
  }

  @Override
  public void visit(Set<Kind> kinds, Visitor visitor) throws IOException {
    try (Reader text = source.text();
        JsonParser json = JSON.createParser(text)) {
      Pass pass = new Pass(json, kinds, visitor);
      try {
        while (json.nextToken() != null) {
          pass.readDocument();
        }
      } catch (JsonEOFException e) {
        throw pass.error("the JSON is cut short; was the download complete?");
      } catch (JsonProcessingException e) {
        String cause = e.getOriginalMessage().replaceAll(", from `.*`|\\s*\\((for|start) .*", "");
        throw source.error(json.currentLocation().getLineNr(), "bad JSON: " + cause);
      }
    }
  }

  /** Reads the value at which the parser stands, or leaves it to be skipped. */
  private interface Part {
    void read(String name) throws IOException;
  }

  private final class Pass {
    private final JsonParser json;
    private final Set<Kind> kinds;
    private final Visitor visitor;
    private final Versions versions = new Versions();

    Pass(JsonParser json, Set<Kind> kinds, Visitor visitor) {
      this.json = json;
      this.kinds = kinds;
      this.visitor = visitor;
    }

    InputException error(String cause) {
      return source.error(json.currentTokenLocation().getLineNr(), cause);
    }

    void readDocument() throws IOException {
      readObject(
          name -> {
            switch (name) {
              case "elements" -> readArray(name, item -> readElement());
              case "remark" -> visitor.remark(text(name));
              case "error" -> visitor.remark("error: " + text(name));
              default -> {}
            }
          });
    }

    private void readElement() throws IOException {
      Draft element = new Draft(this::error);
      Map<String, String> fields = readFields(name -> readPart(name, element));
      if (!fields.containsKey("type")) {
        throw error("an element has no type, so this is not OpenStreetMap's JSON");
      }
      Kind kind = Draft.kind(field(fields, "type"));
      if (kind == null) {
        return;
      }
      long id = element.id(field(fields, "id"));
      if (versions.isRepeat(kind, id, field(fields, "version"))) {
        throw error(versions.refusal());
      }
      if (fields.containsKey("lat") || fields.containsKey("lon")) {
        element.position(field(fields, "lon"), field(fields, "lat"));
      }
      if (!field(fields, "visible").equals("false")) {
        element.deliver(kind, id, kinds, visitor);
      }
    }

    private void readPart(String name, Draft element) throws IOException {
      switch (name) {
        case "tags" -> readObject(key -> element.tag(key, text(key)));
        case "nodes" -> readArray(name, item -> element.node(text(item)));
        case "geometry" -> readGeometry(element);
        case "members" -> readArray(name, item -> readMember(element));
        case "center" -> {
          Map<String, String> center = readFields(other -> {});
          element.position(field(center, "lon"), field(center, "lat"));
        }
        case "bounds" -> {
          Map<String, String> box = readFields(other -> {});
          element.bounds(
              field(box, "minlon"),
              field(box, "minlat"),
              field(box, "maxlon"),
              field(box, "maxlat"));
        }
        default -> {}
      }
    }

    /** A point outside the query's box is null. Elements that a query made up have no array. */
    private void readGeometry(Draft element) throws IOException {
      if (json.currentToken() == JsonToken.START_ARRAY) {
        readArray(
            "geometry",
            item -> {
              Map<String, String> point =
                  json.currentToken() == JsonToken.VALUE_NULL ? Map.of() : readFields(other -> {});
              element.point(field(point, "lon"), field(point, "lat"));
            });
      }
    }

    private void readMember(Draft element) throws IOException {
      Map<String, String> member =
          readFields(
              name -> {
                if (name.equals("geometry")) {
                  readGeometry(element);
                }
              });
      element.member(field(member, "type"), field(member, "ref"), field(member, "role"));
    }

    /** Returns an object's {@link #FIELDS}, and hands over its other members. */
    private Map<String, String> readFields(Part others) throws IOException {
      Map<String, String> fields = new HashMap<>();
      readObject(
          name -> {
            if (FIELDS.contains(name)) {
              fields.put(name, text(name));
            } else {
              others.read(name);
            }
          });
      return fields;
    }

    private static String field(Map<String, String> fields, String name) {
      return fields.getOrDefault(name, "");
    }

    /** Hands over each member that is not null. */
    private void readObject(Part member) throws IOException {
      if (json.currentToken() != JsonToken.START_OBJECT) {
        throw error("expected an object but found " + Texts.quote(json.getText()));
      }
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        if (json.nextToken() != JsonToken.VALUE_NULL) {
          member.read(name);
          json.skipChildren();
        }
      }
    }

    private void readArray(String name, Part item) throws IOException {
      if (json.currentToken() != JsonToken.START_ARRAY) {
        throw error(Texts.quote(name) + " should be an array");
      }
      while (json.nextToken() != JsonToken.END_ARRAY) {
        item.read(name);
      }
    }

    private String text(String name) throws IOException {
      if (!json.currentToken().isScalarValue()) {
        throw error(Texts.quote(name) + " should hold text or numbers");
      }
      return json.getText();
    }
  }
}
