package org.beerpath.server;


import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.beerpath.io.InputFile.Pair;
import org.beerpath.io.Request;
import org.beerpath.io.Router;
import org.beerpath.io.Status;
import org.beerpath.io.Store;
import org.beerpath.io.Trips;
import org.beerpath.io.output.Csv;

/** One {@code POST /batch}: many trips, as JSON or as the CSV that the batch command writes. */
final class BatchEndpoint {
  static final List<String> PARAMETERS =
      Stream.concat(
              Stream.of("paths", "format", "keep", "column"),
              Request.OPTIONS.stream().filter(name -> !List.of("top", "max_detour").contains(name)))
          .toList();

  /** Trips between two looks at the limits; few, as on the search engine each may take long. */
  private static final int BLOCK = 16;

  /**
   * Each kept value is held for every pair, so a long list could fill the heap from a small body.
   */
  private static final int MOST_KEPT = 64;

  private static final String CSV = "text/csv";

  private final Exchange exchange;
  private final Limits limits;
  private final Query query;
  private final Request request;
  private final Router router;
  private final BatchBody body;
  private final boolean paths;
  private final Csv csv;

  /** Writes the answers to a block of pairs, given the number of its first. */
  private interface BlockWriter {
    void write(Trips trips, int first) throws IOException;
  }

  BatchEndpoint(Exchange exchange, Limits limits) {
    this.exchange = exchange;
    this.limits = limits;
    query = new Query(exchange, PARAMETERS);
    request = query.request();
    router = exchange.snapshot().router().select(request.filter());
    body = new BatchBody(exchange, query, request, keep(query));
    paths = query.choice("paths", List.of("true", "false")).orElse("").equals("true");
    csv =
        Csv.standard()
            .withPaths(paths)
            .withVisits(request.listsVisits())
            .withKept(body.keptNames());
  }

  private static List<String> keep(Query query) {
    List<String> names =
        query.all("keep").stream()
            .flatMap(value -> Stream.of(value.split(",", -1)))
            .distinct()
            .toList();
    if (names.size() > MOST_KEPT) {
      throw Refusal.badRequest("keep names at most " + MOST_KEPT + " columns");
    }
    return names;
  }

  Reply answer() {
    boolean json =
        query
            .choice("format", List.of("json", "csv"))
            .map("json"::equals)
            .orElseGet(this::prefersJson);
    byte[] reply = Reply.bytes(json ? this::writeJson : this::writeCsv);
    checkSize(reply.length);
    return exchange.reply(json ? Reply.JSON : CSV + "; charset=utf-8", reply);
  }

  /** The reply has the body's format, unless Accept rules that out. */
  private boolean prefersJson() {
    try {
      Preferences.mediaType(exchange, List.of(body.isJson() ? Reply.JSON : CSV));
      return body.isJson();
    } catch (Refusal ruledOut) {
      Preferences.mediaType(exchange, List.of(body.isJson() ? CSV : Reply.JSON));
      return !body.isJson();
    }
  }

  private void inBlocks(StringWriter out, BlockWriter rows) throws IOException {
    List<Pair> pairs = body.pairs();
    for (int start = 0; start < pairs.size(); start += BLOCK) {
      List<Pair> block = pairs.subList(start, Math.min(start + BLOCK, pairs.size()));
      rows.write(
          Pair.answer(block, router, request.withTimeLimit(exchange.deadline().left())), start);
      checkSize(out.getBuffer().length());
    }
  }

  private void checkSize(int bytes) {
    if (bytes > limits.replyBytes()) {
      throw Refusal.tooLarge(
          "a reply is", limits.replyBytes(), "bytes; send fewer pairs, or ask for no paths");
    }
  }

  private void writeCsv(StringWriter out) throws IOException {
    csv.writeHeader(out);
    inBlocks(
        out,
        (trips, first) ->
            csv.writeRows(
                trips, 0, trips.size(), row -> body.pairs().get(first + row).kept(), out));
  }

  private void writeJson(StringWriter out) throws IOException {
    List<String> columns = csv.columns();
    List<String> kept = columns.subList(columns.size() - body.keptNames().size(), columns.size());
    try (JsonGenerator json = JsonObject.FACTORY.createGenerator(out)) {
      json.writeStartObject();
      json.writeArrayFieldStart("trips");
      inBlocks(
          out,
          (trips, first) -> {
            for (int row = 0; row < trips.size(); row++) {
              JsonObject trip = describe(trips, row);
              for (int i = 0; i < kept.size(); i++) {
                trip.put(kept.get(i), body.keptValues(first + row).get(i));
              }
              JsonObject.write(trip, json);
            }
          });
    } // closing ends the array and the object
    out.write('\n');
  }

  private JsonObject describe(Trips trips, int row) {
    JsonObject trip =
        new JsonObject()
            .put("from", trips.from(row))
            .put("to", trips.to(row))
            .put("status", trips.status(row).label())
            .put("distance", trips.distance(row))
            .put("beer_distance", trips.beerDistance(row))
            .put("store", trips.store(row).map(Store::id));
    boolean ok = trips.status(row) == Status.OK;
    if (paths) {
      trip.put("path", ok ? trips.path(row) : null);
    }
    if (request.listsVisits()) {
      trip.put("visits", ok ? trips.visits(row).stream().map(Store::id).toList() : null);
    }
    return trip;
  }
}
