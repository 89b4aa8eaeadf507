package org.beerpath.io.internal.format.osm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.regex.Pattern;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.Encodings;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Xml;
import org.jspecify.annotations.Nullable;

/** The formats of OpenStreetMap that are read, and the refusal of the others by name. */
public enum OsmFormat {
  XML,
  PBF,
  JSON;

  private static final int HEAD = 1 << 15;

  /** A PBF starts with the length of a blob header, whose first field is its type. */
  private static final Pattern PBF_START =
      Pattern.compile("\0\0..\n(.*\0\0..\n)?\tOSMHeader", Pattern.DOTALL);

  /** An element's id, and then fields that each start with their letter. */
  private static final Pattern OPL =
      Pattern.compile(
          "(?:\\s*+#.*+){0,99}+\\s*+[nwr]-?\\d++ "
              + "(v\\d++ d[VD]\\s|T\\S*+ [xNM]|x-?\\d++\\.\\d++ y-?\\d|Nn-?\\d++[,x])");

  /**
   * Returns the format of a file with these first bytes, or null if it is not OpenStreetMap.
   *
   * @throws InputException if it is OpenStreetMap in a format that is not read
   */
  public static @Nullable OsmFormat of(Source source, byte[] head) throws IOException {
    String bytes = new String(head, ISO_8859_1);
    if (PBF_START.matcher(bytes).lookingAt()) {
      return PBF;
    } else if (bytes.startsWith("\377\340\4o5m")) {
      throw convertible(source, "O5M", "o5m");
    } else if (bytes.startsWith("\377\340\4o5c")) {
      throw changes(source, "o5c");
    }
    String text = Encodings.preview(head).stripLeading();
    if (OPL.matcher(text).lookingAt()) {
      throw convertible(source, "OPL", "opl");
    } else if (text.startsWith("{") || text.startsWith("/")) { // or a comment before it
      return listsElements(text) ? JSON : null;
    }
    String root = text.startsWith("<") ? Xml.rootName(text) : "";
    if (root.equals("osmChange")) {
      throw changes(source, "osc");
    }
    return root.equals("osm") ? XML : null;
  }

  /** Returns the format of a file that is known to be OpenStreetMap. */
  static OsmFormat of(Source source) throws IOException {
    OsmFormat format = of(source, source.peek(HEAD));
    return format == null ? XML : format;
  }

  Elements elements(Source source) {
    return switch (this) {
      case XML -> new XmlElements(source);
      case PBF -> new PbfElements(source);
      case JSON -> new JsonElements(source);
    };
  }

  /** Whether an object, which may be cut short, has an array of elements and no features. */
  private static boolean listsElements(String text) throws IOException {
    try (JsonParser json = JsonElements.JSON.createParser(text)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME && !json.currentName().equals("features")) {
        if (json.nextToken() == JsonToken.START_ARRAY && json.currentName().equals("elements")) {
          return true;
        }
        json.skipChildren();
      }
      return false;
    } catch (JsonProcessingException e) {
      return text.contains("\"osm3s\""); // Overpass's header; the reader says what is wrong
    }
  }

  private static InputException convertible(Source source, String name, String suffix) {
    return source.error(
        "is OpenStreetMap's %s format; convert it with: osmium cat in.%s -o out.osm.pbf"
            .formatted(name, suffix));
  }

  private static InputException changes(Source source, String suffix) {
    return source.error(
        "is an OpenStreetMap change file, not a map; apply it with: osmium apply-changes"
            + " map.osm.pbf in.%s -o out.osm.pbf".formatted(suffix));
  }
}
