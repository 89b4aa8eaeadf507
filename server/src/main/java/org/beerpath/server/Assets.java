package org.beerpath.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.eclipse.jetty.http.MimeTypes;
import org.jspecify.annotations.Nullable;

/** The page's files. Each has a route of its own, so no part of a request ever names a file. */
final class Assets {
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
  private static final List<String> SCRIPTS =
      List.of(
          ("api app corridor errand field form itinerary link map names notices options panel"
                  + " places roads search stops view wishes words")
              .split(" "));

  private Assets() {}

  static Map<String, Routes.Endpoint> byPath(@Nullable Background background) {
    // Leaflet cancels a tile by pointing it at a data: image.
    String policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self';"
            + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'; img-src 'self'"
            + (background == null ? "" : " data: " + background.source());
    Map<String, Routes.Endpoint> routes = new HashMap<>();
    routes.put("/", endpoint("page/index.html", policy));
    Stream.concat(SCRIPTS.stream().map(name -> name + ".js"), Stream.of("style.css", "icon.svg"))
        .forEach(name -> routes.put("/page/" + name, endpoint("page/" + name, policy)));
    for (String name : List.of("leaflet.js", "leaflet.css")) {
      routes.put("/page/" + name, endpoint(LEAFLET + name, policy));
    }
    return routes;
  }

  private static Routes.Endpoint endpoint(String resource, String policy) {
    byte[] content = read(resource);
    String media = MimeTypes.DEFAULTS.getMimeByExtension(resource);
    String type = media.startsWith("text/") ? media + "; charset=utf-8" : media;
    CRC32 checksum = new CRC32();
    checksum.update(content);
    String tag = "W/\"" + Long.toHexString(checksum.getValue()) + '"';
    return exchange -> {
      exchange.replyHeaders().put("Content-Security-Policy", policy);
      exchange.replyHeaders().put("Cache-Control", "no-cache").put("ETag", tag);
      Reply reply = exchange.reply(type, content);
      // The header may list several tags, which compare without their "W/".
      String held = Objects.requireNonNullElse(exchange.headers().get("If-None-Match"), "");
      boolean unchanged = held.equals("*") || held.contains(tag.substring(2));
      return unchanged ? new Reply(304, reply.headers(), reply.body()) : reply;
    };
  }

  static byte[] read(String resource) {
    try (InputStream in = Assets.class.getResourceAsStream(resource)) {
      return Objects.requireNonNull(in, resource).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
