package org.beerpath.server;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beerpath.io.Request;
import org.beerpath.io.Route;
import org.eclipse.jetty.util.MultiMap;
import org.eclipse.jetty.util.UrlEncoded;

/** A request's parameters. One that is unknown, repeated or malformed is refused, never ignored. */
final class Query implements Request.Options {
  private final Snapshot snapshot;
  private final Deadline deadline;
  private final MultiMap<String> values = new MultiMap<>();
  private final List<String> order = new ArrayList<>();

  Query(Exchange exchange, List<String> known) {
    this(exchange);
    Optional<String> name = unknown(known);
    if (name.isPresent()) {
      throw Refusal.badRequest(
          "there is no parameter \"" + name.get() + "\"; there are " + String.join(", ", known));
    }
  }

  /** For a caller that looks for {@link #unknown} names itself. */
  Query(Exchange exchange) {
    snapshot = exchange.snapshot();
    deadline = exchange.deadline();
    String text = exchange.uri().getQuery();
    try {
      if (text != null) {
        UrlEncoded.decodeUtf8To(text, 0, text.length(), this::add, false, false, false);
      }
    } catch (IllegalArgumentException malformed) {
      throw Refusal.badRequest("the query is not percent-encoded UTF-8");
    }
    // An empty value counts as none, as a form sends it.
    values.values().forEach(given -> given.removeIf(String::isEmpty));
  }

  /** Names that start with an underscore are let through, as clients add them to defeat caches. */
  Optional<String> unknown(List<String> known) {
    return values.keySet().stream()
        .filter(name -> !known.contains(name) && !name.equals(Networks.PARAMETER))
        .filter(name -> !name.startsWith("_"))
        .findFirst();
  }

  /** One parameter, whatever the others are. A query that cannot hold it is not parsed. */
  static Optional<String> peek(Exchange exchange, String name) {
    String text = exchange.uri().getQuery();
    boolean possible = text != null && (text.contains(name) || text.contains("%"));
    return possible ? new Query(exchange).optional(name) : Optional.empty();
  }

  private void add(String name, String value) {
    values.add(name, value);
    if (!value.isEmpty()) {
      order.add(name);
    }
  }

  @Override
  public List<String> order() {
    return order;
  }

  /** Each value of a parameter. */
  List<String> all(String name) {
    return values.getOrDefault(name, List.of());
  }

  Optional<String> optional(String name) {
    List<String> given = all(name);
    if (given.size() > 1) {
      throw Refusal.badRequest(name + " is given more than once");
    }
    return given.isEmpty() ? Optional.empty() : Optional.of(given.get(0));
  }

  String required(String name) {
    return optional(name).orElseThrow(() -> Refusal.badRequest(name + " is missing"));
  }

  int integer(String name, int least, int most) {
    String text = required(name);
    long value = text.matches("-?\\d{1,10}") ? Long.parseLong(text) : Long.MIN_VALUE;
    if (value < least || value > most) {
      throw wrong(name, "a whole number from " + least + " to " + most);
    }
    return (int) value;
  }

  double number(String name) {
    try {
      return new BigDecimal(required(name)).doubleValue(); // unlike Double, it refuses NaN and 1d
    } catch (NumberFormatException notOne) {
      throw wrong(name, "a number");
    }
  }

  Optional<String> choice(String name, List<String> choices) {
    Optional<String> value = optional(name);
    if (value.isPresent() && !choices.contains(value.get())) {
      throw wrong(name, "one of " + String.join(", ", choices));
    }
    return value;
  }

  /** The values of a parameter that lists some of the choices between commas. */
  List<String> choices(String name, List<String> choices) {
    List<String> given = List.of(required(name).split(",", -1));
    if (!choices.containsAll(given)) {
      throw wrong(name, "a list of " + String.join(", ", choices));
    }
    return given;
  }

  boolean has(String name) {
    return !all(name).isEmpty();
  }

  private Refusal wrong(String name, String expected) {
    return Refusal.badRequest(name + " is " + expected + ", not \"" + required(name) + '"');
  }

  /** Whether the parameters ask for no more than the best way past any store. */
  boolean isPlain() {
    return Request.OPTIONS.stream().noneMatch(this::has);
  }

  /** What the parameters ask of each trip. */
  Request request() {
    return Request.parse(this, snapshot.router());
  }

  /** Answers a request between the places of from and to, in the time that is left. */
  Route route(Request request) {
    Request limited = request.withTimeLimit(deadline.left());
    return snapshot.router().route(required("from"), required("to"), limited);
  }

  /** The values of a parameter, with what the operator has said for all requests. */
  @Override
  public List<String> values(String option) {
    Snapshot.Defaults defaults = snapshot.defaults();
    if (option.equals("holiday") && has("depart")) {
      return Stream.concat(all(option).stream(), defaults.holidays().stream().map(String::valueOf))
          .toList();
    }
    // The router knows the operator's categories, but lets only name any store unless some are
    // given.
    boolean unnamed = option.equals("category") && has("only") && !has(option) && !has("visit");
    return unnamed ? defaults.categories() : all(option);
  }

  /** The unit is no parameter, but a flag of the operator's. */
  @Override
  public String spell(String option) {
    return option.equals("unit") ? "--unit" : option;
  }

  @Override
  public boolean isOneName(String option, String value) {
    boolean ofStore = option.equals("only") || option.equals("exclude");
    return (ofStore ? snapshot.idsWithCommas() : snapshot.categories()).contains(value);
  }
}
