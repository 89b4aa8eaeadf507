package org.beerpath.server;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.beerpath.io.Request;
import org.beerpath.io.Route;
import org.beerpath.io.output.RouteFormat;

/** {@code GET /route}: one trip, in the bytes that the route command writes. */
final class RouteEndpoint {
  static final List<String> PARAMETERS =
      Stream.concat(Stream.of("from", "to", "format"), Request.OPTIONS.stream()).toList();

  private static final List<String> FORMATS = List.of("json", "geojson", "gpx");

  /** The media type of each format, in the same order. */
  private static final List<String> TYPES =
      List.of(Reply.JSON, "application/geo+json", "application/gpx+xml");

  private RouteEndpoint() {}

  /** The parameter chooses the format, or else the type that Accept ranks highest does. */
  static Reply answer(Exchange exchange) {
    Query query = new Query(exchange, PARAMETERS);
    String format =
        query
            .choice("format", FORMATS)
            .orElseGet(() -> FORMATS.get(TYPES.indexOf(Preferences.mediaType(exchange, TYPES))));
    if (query.has("top")) {
      query.integer("top", 1, Limits.TOP); // the library has no upper limit
    }
    return reply(exchange, query.route(query.request()), format);
  }

  static Reply reply(Exchange exchange, Route route, String format) {
    byte[] body =
        Reply.bytes(out -> RouteFormat.valueOf(format.toUpperCase(Locale.ROOT)).write(route, out));
    if (format.equals("gpx")) {
      exchange.replyHeaders().put("Content-Disposition", "attachment; filename=\"beerpath.gpx\"");
    }
    return exchange.reply(TYPES.get(FORMATS.indexOf(format)), body);
  }
}
