package org.beerpath.server;

import java.util.List;
import java.util.stream.Stream;
import org.beerpath.io.Corridor;
import org.beerpath.io.Request;
import org.beerpath.io.Router;
import org.beerpath.io.output.GeoJson;

/** {@code GET /corridor}: where one trip could stop, in the bytes that the command writes. */
final class CorridorEndpoint {
  /** The options of a request that apply: the detour, and those that choose the stores. */
  private static final List<String> OPTIONS =
      List.of("max_detour", "category", "only", "exclude", "where");

  static final List<String> PARAMETERS =
      Stream.concat(Stream.of("from", "to"), Request.OPTIONS.stream().filter(OPTIONS::contains))
          .toList();

  /** No feature is shorter, so a corridor of too many is refused before it is written. */
  private static final int FEATURE_BYTES = 150;

  private CorridorEndpoint() {}

  static Reply answer(Exchange exchange, Limits limits) {
    Query query = new Query(exchange, PARAMETERS);
    Router router = exchange.snapshot().router().select(query.request().filter());
    Corridor corridor =
        Corridor.of(
            router, query.required("from"), query.required("to"), query.number("max_detour"));
    if (corridor.roadCount() <= limits.replyBytes() / FEATURE_BYTES) {
      byte[] body = Reply.bytes(out -> GeoJson.writeCorridor(corridor, out));
      if (body.length <= limits.replyBytes()) {
        return exchange.reply("application/geo+json", body);
      }
    }
    throw Refusal.tooLarge("a reply is", limits.replyBytes(), "bytes; ask for a smaller detour");
  }
}
