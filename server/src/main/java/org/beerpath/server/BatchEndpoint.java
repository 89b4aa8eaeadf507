package org.beerpath.server;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.io.InputFile.Pair;
import org.beerpath.io.Request;
import org.beerpath.io.Router;
import org.beerpath.io.Status;
import org.beerpath.io.Store;
import org.beerpath.io.Trips;
import org.beerpath.io.output.Csv;
import org.beerpath.io.output.Decimal;
import org.beerpath.io.output.JsonObject;

/** One {@code POST /batch}: many trips, as JSON or as the CSV that the batch command writes. */
final class BatchEndpoint {
  static final List<String> PARAMETERS =
      Stream.concat(
              Stream.of("paths", "format", "keep", "column", "with"),
              Request.OPTIONS.stream()
                  .filter(name -> !List.of("top", "max_detour", "via", "steps").contains(name)))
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
  private final List<String> with;
  private final Csv csv;

  BatchEndpoint(Exchange exchange, Limits limits) {
    this.exchange = exchange;
    this.limits = limits;
    query = new Query(exchange, PARAMETERS);
    request = query.request();
    router = exchange.snapshot().router().select(request.filter());
    body = new BatchBody(exchange, query, request, keep(query));
    paths = query.choice("paths", List.of("true", "false")).orElse("").equals("true");
    with = with(query, router);
    csv =
        Csv.standard()
            .withPaths(paths)
            .withVisits(request.listsVisits())
            .withDetours(with.contains("detour"))
            .withLengths(with.contains("length"))
            .withKept(body.keptNames);
  }

  private static List<String> with(Query query, Router router) {
    List<String> extras =
        query.all("with").stream().flatMap(value -> Stream.of(value.split(",", -1))).toList();
    if (!List.of("detour", "length").containsAll(extras)) {
      throw Refusal.badRequest(
          "with lists detour or length, not \"" + String.join(",", extras) + '"');
    }
    if (extras.contains("length") && !router.trips(List.of(), List.of()).hasLengths()) {
      throw Refusal.badRequest(
          "with=length needs a network that has lengths, or whose weights are metres");
    }
    return extras;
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

  /** The reply has the body's format, unless Accept ranks the other higher or rules that out. */
  private boolean prefersJson() {
    try {
      List<String> offered = body.json ? List.of(Reply.JSON, CSV) : List.of(CSV, Reply.JSON);
      return Preferences.mediaTypeOrFirst(exchange, offered).equals(Reply.JSON);
    } catch (Refusal ruledOut) {
      Preferences.mediaType(exchange, List.of(body.json ? CSV : Reply.JSON));
      return !body.json;
    }
  }

  /** Answers the block that starts at a pair, unless the reply so far is too long or too late. */
  private Trips block(int first, StringWriter written) {
    checkSize(written.getBuffer().length());
    List<Pair> pairs = body.pairs.subList(first, Math.min(first + BLOCK, body.pairs.size()));
    return Pair.answer(pairs, router, request.withTimeLimit(exchange.deadline().left()));
  }

  private void checkSize(int bytes) {
    if (bytes > limits.replyBytes()) {
      throw Refusal.tooLarge(
          "a reply is", limits.replyBytes(), "bytes; send fewer pairs, or ask for no paths");
    }
  }

  private void writeCsv(StringWriter out) throws IOException {
    csv.writeHeader(out);
    for (int first = 0; first < body.pairs.size(); first += BLOCK) {
      List<Pair> rest = body.pairs.subList(first, body.pairs.size());
      Trips trips = block(first, out);
      csv.writeRows(trips, 0, trips.size(), row -> rest.get(row).kept(), out);
    }
  }

  private void writeJson(StringWriter out) throws IOException {
    IntStream firsts =
        IntStream.iterate(0, first -> first < body.pairs.size(), first -> first + BLOCK);
    Stream<JsonObject> trips = firsts.boxed().flatMap(first -> describe(block(first, out), first));
    new JsonObject().put("trips", trips).write(out);
  }

  private Stream<JsonObject> describe(Trips trips, int first) {
    List<String> names = csv.columns();
    List<String> kept = names.subList(names.size() - body.keptNames.size(), names.size());
    return IntStream.range(0, trips.size())
        .mapToObj(row -> describe(trips, row, kept, body.keptValues.get(first + row)));
  }

  private JsonObject describe(Trips trips, int row, List<String> kept, List<?> values) {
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
    if (with.contains("detour")) {
      trip.put("detour", trips.detour(row));
    }
    if (with.contains("length")) {
      trip.put("length_m", Decimal.round(trips.lengthM(row).orElse(Double.NaN), 2));
      trip.put("direct_length_m", Decimal.round(trips.directLengthM(row).orElse(Double.NaN), 2));
    }
    for (int i = 0; i < kept.size(); i++) {
      trip.put(kept.get(i), values.get(i));
    }
    return trip;
  }
}
