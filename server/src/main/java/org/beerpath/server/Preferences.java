package org.beerpath.server;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a client accepts, by the weights in Accept or Accept-Encoding (RFC 9110, section 12). The
 * most specific entry that matches gives the weight, and {@code q=0} rules a thing out.
 */
final class Preferences {
  private record Entry(double weight, int position) {}

  private static final Comparator<Entry> BEST_FIRST =
      Comparator.comparingDouble(Entry::weight).reversed().thenComparingInt(Entry::position);
  private static final Entry UNNAMED = new Entry(0, Integer.MAX_VALUE);

  /** Any other weight counts as 1, where Jetty's parser would fail the request if it is odd. */
  private static final Pattern WEIGHT_BELOW_1 =
      Pattern.compile(";\\s*q=(0?\\.\\d+|0\\.?)\\s*(;|$)");

  private final Map<String, Entry> entries = new HashMap<>();

  /** Reads a header, and tells caches that the reply depends on it. */
  private Preferences(Exchange exchange, String header) {
    String others = exchange.replyHeaders().get("Vary");
    exchange.replyHeaders().put("Vary", others == null ? header : others + ", " + header);
    for (String line : exchange.headers().getValuesList(header)) {
      for (String item : line.toLowerCase(Locale.ROOT).split(",", -1)) {
        Matcher below1 = WEIGHT_BELOW_1.matcher(item);
        double weight = below1.find() ? Double.parseDouble(below1.group(1)) : 1;
        entries.putIfAbsent(item.split(";", 2)[0].strip(), new Entry(weight, entries.size()));
      }
    }
  }

  /**
   * The offered type that the client likes best; of equals, the one it names first. A client that
   * names none of them gets the first, unless it rules that out.
   */
  static String mediaType(Exchange exchange, List<String> offered) {
    return best(exchange, offered, BEST_FIRST);
  }

  /** The same, but of equals the one that is offered first. */
  static String mediaTypeOrFirst(Exchange exchange, List<String> offered) {
    return best(exchange, offered, Comparator.comparingDouble(Entry::weight).reversed());
  }

  private static String best(Exchange exchange, List<String> offered, Comparator<Entry> order) {
    Preferences accept = new Preferences(exchange, "Accept");
    Function<String, Entry> entry = type -> accept.forType(type).orElse(UNNAMED);
    String best = Collections.min(offered, Comparator.comparing(entry, order));
    if (entry.apply(best).weight() > 0) {
      return best;
    }
    if (accept.forType(offered.get(0)).isEmpty()) {
      return offered.get(0);
    }
    throw new Refusal(406, "not_acceptable", "Accept admits none of " + String.join(", ", offered));
  }

  /**
   * Whether to send a reply with gzip.
   *
   * @param worthwhile whether it is large enough to gain by that
   */
  static boolean gzip(Exchange exchange, boolean worthwhile) {
    Preferences accept = new Preferences(exchange, "Accept-Encoding");
    double gzip = accept.first("gzip", "x-gzip", "*").orElse(UNNAMED).weight();
    Optional<Double> plain = accept.first("identity", "*").map(Entry::weight);
    return gzip > 0 && gzip >= plain.orElse(0.0) && (worthwhile || plain.orElse(1.0) == 0);
  }

  private Optional<Entry> forType(String type) {
    return first(type, type.substring(0, type.indexOf('/')) + "/*", "*/*");
  }

  private Optional<Entry> first(String... names) {
    return Stream.of(names).map(entries::get).filter(Objects::nonNull).findFirst();
  }
}
