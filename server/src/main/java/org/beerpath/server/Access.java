package org.beerpath.server;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Decides which other sites' pages may read replies. By default none may. */
final class Access {
  private static final String ANY = "*";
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
    return origin;
  }

  void configure(JavalinConfig config) {
    config.routes.before(this::check);
    if (origins.isEmpty()) {
      return;
    }
    config.bundledPlugins.enableCors(
        cors ->
            cors.addRule(
                rule -> {
                  if (origins.contains(ANY)) {
                    rule.anyHost();
                  } else {
                    origins.forEach(rule::allowHost);
                  }
                }));
    for (String path : List.of("/route", "/batch", "/info", "/health", "/openapi.json")) {
      config.routes.options(path, preflight -> preflight.status(204));
    }
  }

  /** A site that points its own name at 127.0.0.1 would otherwise pass for the same origin. */
  private void check(Context context) {
    context.header("X-Content-Type-Options", "nosniff");
    String host = context.req().getServerName().toLowerCase(Locale.ROOT);
    if (!anyHost && !hosts.contains(host) && !LOCAL.matcher(host).matches()) {
      throw new Refusal(
          403,
          "forbidden",
          "this server does not answer to the name " + host + "; see --allow-origin");
    }
  }
}
