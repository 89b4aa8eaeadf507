package org.beerpath.io.internal.format.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringWriter;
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

  /** How many bytes are searched for the start of a script's value. */
  private static final int SCRIPT_HEAD = 1 << 12;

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

  /**
   * Hands over each top-level value of a file, or the one value that a script assigns; the advice
   * ends the refusal of one cut short.
   */
  public static void read(Source source, String advice, Content top) throws IOException {
    String head = Signs.preview(source.peek(SCRIPT_HEAD));
    int prefix = Signs.scriptPrefix(head);
    try (PushbackReader text = new PushbackReader(source.text(), SCRIPT_HEAD);
        JsonParser parser = parser(text, head.substring(0, prefix))) {
      Json json = new Json(source, parser);
      try {
        while (parser.nextToken() != null) {
          top.read(json);
          if (prefix > 0) {
            json.endScript(text);
            return;
          }
        }
      } catch (JsonEOFException e) {
        throw json.error("the JSON is cut short" + advice);
      } catch (JsonProcessingException e) {
        String cause = e.getOriginalMessage().replaceAll(", from `.*`|\\s*\\((for|start) .*", "");
        throw source.error(parser.currentLocation().getLineNr(), "bad JSON: " + cause);
      }
    }
  }

  /** Skips what a script has before its value, but not its line breaks, which messages count. */
  private static JsonParser parser(PushbackReader text, String prefix) throws IOException {
    for (int i = 0; i < prefix.length(); i++) {
      text.read();
    }
    text.unread(prefix.replaceAll("[^\\n]", "").toCharArray());
    return (prefix.isEmpty() ? FACTORY : Scripts.FACTORY).createParser(text);
  }

  /** JavaScript needs no quotes around a name, and has two kinds. */
  private static final class Scripts {
    static final JsonFactory FACTORY =
        Json.FACTORY
            .rebuild()
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .build();
  }

  /** Refuses a script that goes on, as it may hold more data. */
  private void endScript(Reader text) throws IOException {
    StringWriter rest = new StringWriter();
    parser.releaseBuffered(rest);
    char[] more = new char[SCRIPT_HEAD];
    rest.write(more, 0, Math.max(0, text.read(more)));
    if (text.read() >= 0 || !rest.toString().replaceAll("//.*+", "").matches("[\\s);]*+")) {
      throw error("the script goes on after its first value; save just the value, as JSON");
    }
  }

  /** Opens the start of a text, for detection. */
  static JsonParser preview(String head) throws IOException {
    int prefix = Signs.scriptPrefix(head);
    return (prefix == 0 ? FACTORY : Scripts.FACTORY).createParser(head.substring(prefix));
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
