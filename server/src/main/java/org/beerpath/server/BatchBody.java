package org.beerpath.server;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.beerpath.io.Errand;
import org.beerpath.io.InputFile;
import org.beerpath.io.InputFile.Pair;
import org.beerpath.io.Request;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.output.JsonObject;
import org.eclipse.jetty.http.MimeTypes;
import org.jspecify.annotations.Nullable;

/** The trips in the body of a batch, which is JSON or a pairs file. */
final class BatchBody {
  private static final String BODY = "the body";
  private static final String SHAPE = "{\"pairs\": [{\"from\": \"A\", \"to\": \"B\"}]}";

  private static final JsonFactory FACTORY = new JsonFactory();
  private static final JsonObject.Raw NULL = new JsonObject.Raw("null");

  final List<Pair> pairs = new ArrayList<>();

  /** Each pair's kept values as JSON has them: strings, or raw numbers, booleans and nulls. */
  final List<List<?>> keptValues = new ArrayList<>();

  final List<String> keptNames;
  final boolean json;
  private final boolean timed;

  /**
   * Unless the type says JSON or CSV the first character does, as curl calls any body a form.
   *
   * @param keep the columns or fields that go into the answers
   */
  BatchBody(Exchange exchange, Query query, Request request, List<String> keep) {
    keptNames = new ArrayList<>(keep);
    timed = query.has("depart");
    byte[] body = exchange.content();
    // Less spaces, and the byte-order mark and zero bytes of whatever encoding it has.
    String head =
        new String(body, 0, Math.min(body.length, 256), US_ASCII).replaceAll("[^!-~]", "");
    String type = String.valueOf(exchange.headers().get("Content-Type")).toLowerCase(Locale.ROOT);
    json = type.contains("json") || (!type.contains("csv") && head.matches("[\\[{].*"));
    if (body.length == 0) {
      throw Refusal.badRequest("the body is empty; send " + SHAPE + ", or CSV with from,to");
    }
    if (!query.all("column").stream().allMatch(column -> !json && column.startsWith("pairs."))) {
      throw Refusal.badRequest("column is pairs.ROLE=NAME, and is for a CSV body");
    }
    ReadOptions options = InputFile.namingColumns(query.all("column"));
    String charset = MimeTypes.getCharsetFromContentType(type);
    InputFile file =
        InputFile.of(
            BODY, body, charset == null ? options : options.withEncoding(charset(charset)));
    try {
      if (!json) {
        readCsv(file, exchange.snapshot().router().coordinates(), request);
      } else if (charset == null) {
        readJson(FACTORY.createParser(body));
      } else {
        readJson(FACTORY.createParser(file.text()));
      }
    } catch (JsonProcessingException e) {
      String cause = e instanceof JsonEOFException ? "it ends too soon" : e.getOriginalMessage();
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw Refusal.badRequest(BODY + line + ": not JSON: " + cause);
    } catch (IOException e) {
      throw Refusal.badRequest(String.valueOf(e.getMessage()));
    }
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new Refusal(415, "bad_request", "the charset '" + name + "' is not known; send UTF-8");
    }
  }

  private void add(Pair pair, List<?> kept) {
    if (pairs.size() == Limits.PAIRS) {
      throw Refusal.tooLarge("a batch has", Limits.PAIRS, "pairs");
    }
    pairs.add(pair);
    keptValues.add(kept);
  }

  private void readCsv(InputFile file, Coordinates network, Request request) throws IOException {
    try (InputFile.Pairs rows = file.pairs(List.copyOf(keptNames))) {
      keptNames.clear(); // a position gives way to the name in the header
      keptNames.addAll(rows.start(network, request));
      for (Optional<Pair> row = rows.next(); row.isPresent(); row = rows.next()) {
        add(row.get(), row.get().kept());
      }
    }
  }

  private void readJson(JsonParser in) throws IOException {
    try (in) {
      in.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      boolean wrapped = in.nextToken() == JsonToken.START_OBJECT;
      if (wrapped) {
        expect("pairs".equals(in.nextFieldName()), in, "its only field is \"pairs\"");
        in.nextToken();
      }
      expect(in.currentToken() == JsonToken.START_ARRAY, in, "the pairs are an array");
      while (in.nextToken() != JsonToken.END_ARRAY) {
        readPair(in);
      }
      expect(
          !wrapped || in.nextToken() == JsonToken.END_OBJECT,
          in,
          "its only field is \"pairs\", and options go in the query");
      expect(in.nextToken() == null, in, "nothing follows the pairs");
    }
  }

  private void readPair(JsonParser in) throws IOException {
    String shape =
        "pair "
            + (pairs.size() + 1)
            + " needs from and to, and nothing else that keep does not name";
    Map<String, Object> fields = new HashMap<>();
    if (in.currentToken() == JsonToken.START_ARRAY) {
      fields.put("from", place(in, shape));
      fields.put("to", place(in, shape));
      expect(in.nextToken() == JsonToken.END_ARRAY, in, shape);
    } else {
      expect(in.currentToken() == JsonToken.START_OBJECT, in, shape);
      for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
        boolean isPlace = name.equals("from") || name.equals("to");
        boolean isTime = name.equals("depart");
        expect(
            isPlace || (isTime && timed) || keptNames.contains(name),
            in,
            isTime ? "a pair's depart needs depart in the query too" : shape);
        fields.put(name, isPlace ? place(in, shape) : value(in));
      }
    }
    expect(fields.containsKey("from") && fields.containsKey("to"), in, shape);
    List<Object> kept = keptNames.stream().map(name -> fields.getOrDefault(name, NULL)).toList();
    LocalDateTime departure = departure(cell(fields.getOrDefault("depart", NULL)), in);
    List<String> cells = kept.stream().map(BatchBody::cell).toList();
    add(
        new Pair(
            String.valueOf(fields.get("from")), String.valueOf(fields.get("to")), departure, cells),
        kept);
  }

  /** A JSON value as a cell of CSV, in which null is empty. */
  private static String cell(Object value) {
    return value.equals(NULL)
        ? ""
        : value instanceof JsonObject.Raw raw ? raw.json() : value.toString();
  }

  private @Nullable LocalDateTime departure(String text, JsonParser in) {
    try {
      return timed && !text.isEmpty() ? Errand.parseTime(text) : null;
    } catch (IllegalArgumentException notOne) {
      throw Refusal.badRequest(
          BODY + ", line " + in.currentLocation().getLineNr() + ": " + notOne.getMessage());
    }
  }

  private static Object value(JsonParser in) throws IOException {
    JsonToken token = in.nextToken();
    expect(
        token.isScalarValue(),
        in,
        "a field that is kept is a string, a number, true, false or null");
    return token == JsonToken.VALUE_STRING ? in.getText() : new JsonObject.Raw(in.getText());
  }

  /**
   * A whole number is an id as typed. A fraction is refused, or {@code [60.1, 24.9]} would pass for
   * a pair.
   */
  private static String place(JsonParser in, String shape) throws IOException {
    JsonToken token = in.nextToken();
    expect(token != JsonToken.END_ARRAY, in, shape);
    expect(
        token == JsonToken.VALUE_STRING || token == JsonToken.VALUE_NUMBER_INT,
        in,
        "a place is a string, such as \"A\" or \"60.17,24.94\"");
    return in.getText();
  }

  private static void expect(boolean holds, JsonParser in, String rule) {
    if (!holds) {
      int line = in.currentLocation().getLineNr();
      throw Refusal.badRequest(BODY + ", line " + line + ": " + rule + "; it looks like " + SHAPE);
    }
  }
}
