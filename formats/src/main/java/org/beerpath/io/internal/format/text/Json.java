package org.beerpath.io.internal.format.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import org.beerpath.io.input.InputException;

/** A cursor over the values of a lenient JSON text. The limit on nesting bounds all recursion. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(InputLimits.NESTING)
                  .maxStringLength(InputLimits.LINE_LENGTH)
                  .build())
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // Python writes NaN
          .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .build();

  /** Reads the value at which the cursor stands. */
  public interface Content {
    void read(Json json) throws IOException;
  }

  private final Source source;
  private final JsonParser parser;

  private Json(Source source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
  }

  /** Hands over each top-level value of a file; the advice ends the refusal of one cut short. */
  public static void read(Source source, String advice, Content top) throws IOException {
    try (Reader text = source.text();
        JsonParser parser = FACTORY.createParser(text)) {
      Json json = new Json(source, parser);
      try {
        while (parser.nextToken() != null) {
          top.read(json);
        }
      } catch (JsonEOFException e) {
        throw json.error("the JSON is cut short" + advice);
      } catch (JsonProcessingException e) {
        String cause = e.getOriginalMessage().replaceAll(", from `.*`|\\s*\\((for|start) .*", "");
        throw source.error(parser.currentLocation().getLineNr(), "bad JSON: " + cause);
      }
    }
  }

  /** Returns whether an object, which may be cut short, lists elements as OpenStreetMap's do. */
  public static boolean listsElements(String head) throws IOException {
    try (JsonParser json = FACTORY.createParser(head)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME && !json.currentName().equals("features")) {
        if (json.nextToken() == JsonToken.START_ARRAY && json.currentName().equals("elements")) {
          return true;
        }
        json.skipChildren();
      }
      return false;
    } catch (JsonProcessingException e) {
      return head.contains("\"osm3s\""); // Overpass's header; the reader says what is wrong
    }
  }

  /** Moves to the first member or item of the object or array that starts here, if it has any. */
  public boolean enter() throws IOException {
    JsonToken token = parser.nextToken();
    return !(token == JsonToken.FIELD_NAME ? parser.nextToken() : token).isStructEnd();
  }

  /** Moves past what is left of the current value to the next one, or else to its parent's end. */
  public boolean next() throws IOException {
    parser.skipChildren();
    return enter();
  }

  /** Returns the name of the member whose value starts here. */
  public String name() throws IOException {
    return parser.currentName();
  }

  public JsonToken token() {
    return parser.currentToken();
  }

  /** Returns the text of a scalar, or the bracket with which any other value starts. */
  public String text() throws IOException {
    return parser.getText();
  }

  /** Returns whether a string, a number or a truth value is here. */
  public boolean isValue() {
    return token().isScalarValue() && token() != JsonToken.VALUE_NULL;
  }

  /** Returns the cleaned text of such a value, and an empty one for any other. */
  public String cell() throws IOException {
    return isValue() ? Texts.clean(text()) : "";
  }

  public long line() {
    return parser.currentTokenLocation().getLineNr();
  }

  /** Returns an error at the current line. */
  public InputException error(String cause) {
    return source.error(line(), cause);
  }
}
