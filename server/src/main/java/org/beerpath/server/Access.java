package org.beerpath.server;

import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;

/** Decides which other sites' pages may read replies. By default none may. */
final class Access {
  private static final String ANY = "*";
  private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";
  private static final Pattern ORIGIN =
      Pattern.compile("https?://([a-z0-9]([a-z0-9.-]*[a-z0-9])?|\\[[0-9a-f:]+])(:\\d{1,5})?");

  /** Names that no stranger's DNS can point at this machine. */
  private static final Pattern LOCAL = Pattern.compile("[0-9.]+|\\[.*]|(.*\\.)?localhost\\.?");

  private final List<String> origins;
  private final Set<String> hosts = new HashSet<>();
  private final boolean anyHost;

  /**
   * Takes origins that {@link #origin} gave.
   *
   * @param host the name on which the server listens
   */
  Access(List<String> origins, String host, boolean loopback) {
    this.origins = origins;
    anyHost = !loopback || origins.contains(ANY);
    hosts.add(host.toLowerCase(Locale.ROOT));
    origins.forEach(origin -> hosts.add(URI.create(origin).getHost()));
  }

  /** An origin as a browser sends it. */
  static String origin(String text) {
    String origin = text.toLowerCase(Locale.ROOT).replaceFirst("/$", "");
    if (!origin.equals(ANY) && !ORIGIN.matcher(origin).matches()) {
      throw new IllegalArgumentException(
          "an origin looks like https://example.org, or is *; not \"" + text + '"');
    }
    return withoutDefaultPort(origin);
  }

  private static String withoutDefaultPort(String origin) {
    String port = origin.startsWith("https:") ? ":443" : ":80";
    return origin.endsWith(port) ? origin.substring(0, origin.length() - port.length()) : origin;
  }

  /**
   * The reply to a preflight request, if this is one. No route takes credentials or changes
   * anything, so a page may send any header.
   */
  Optional<Reply> preflight(Exchange exchange, String methods) {
    if (origins.isEmpty() || !exchange.method().equals("OPTIONS")) {
      return Optional.empty();
    }
    String asked = exchange.headers().get("Access-Control-Request-Headers");
    HttpFields.Mutable headers = HttpFields.build().put("Access-Control-Allow-Methods", methods);
    return Optional.of(
        new Reply(204, headers.put("Access-Control-Allow-Headers", asked), new byte[0]));
  }

  /** Sets the headers of every reply. A page can read an error only if it has the CORS header. */
  void mark(HttpFields request, HttpFields.Mutable headers) {
    headers.put("X-Content-Type-Options", "nosniff");
    if (origins.contains(ANY)) {
      headers.put(ALLOW_ORIGIN, ANY);
    } else if (!origins.isEmpty()) {
      String others = headers.get(HttpHeader.VARY);
      headers.put(HttpHeader.VARY, others == null ? "Origin" : "Origin, " + others);
      String origin = request.get(HttpHeader.ORIGIN);
      if (origin != null && origins.contains(withoutDefaultPort(origin.toLowerCase(Locale.ROOT)))) {
        headers.put(ALLOW_ORIGIN, origin);
      }
    }
  }

  /** A site that points its own name at 127.0.0.1 would otherwise pass for the same origin. */
  void check(Exchange exchange) {
    String host =
        Objects.requireNonNullElse(exchange.uri().getHost(), "localhost").toLowerCase(Locale.ROOT);
    if (!anyHost && !hosts.contains(host) && !LOCAL.matcher(host).matches()) {
      throw new Refusal(
          403,
          "forbidden",
          "this server does not answer to the name " + host + "; see --allow-origin");
    }
  }
}
