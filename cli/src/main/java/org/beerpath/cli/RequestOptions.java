package org.beerpath.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beerpath.io.Errand;
import org.beerpath.io.InputFile;
import org.beerpath.io.Range;
import org.beerpath.io.Request;
import org.beerpath.io.Router;
import org.beerpath.io.StoreFilter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * Hands the flags of a command to the library's parser of requests, whichever class declares them.
 * It declares those that every query has: the ones that name or exclude single stores.
 */
final class RequestOptions implements Request.Options {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "ID",
      description = "Only these stores count.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--only-in",
      paramLabel = "FILE",
      description = "Only the stores of a file count.")
  @Nullable Path onlyIn;

  @Option(names = "--exclude", split = ",", paramLabel = "ID", description = "These do not count.")
  List<String> excluded = new ArrayList<>();

  @Option(
      names = "--exclude-in",
      paramLabel = "FILE",
      description = "The stores of a file do not count.")
  @Nullable Path excludedIn;

  @Override
  public List<String> values(String option) {
    OptionSpec flag = command.findOption(spell(option));
    Object value = flag == null ? null : flag.getValue();
    Stream<?> values = value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
    return values.map(String::valueOf).toList();
  }

  @Override
  public List<String> order() {
    return command.commandLine().getParseResult().matchedOptions().stream()
        .map(flag -> flag.longestName().substring(2).replace('-', '_'))
        .toList();
  }

  @Override
  public String spell(String option) {
    return "--" + option.replace('_', '-');
  }

  /**
   * What the flags ask for. Call it before the network is read, so that a mistake shows at once.
   */
  Request request(GraphOptions graph, Terminal terminal) throws IOException {
    Request request = Request.parse(this);
    boolean stopless =
        values("direct").contains("true")
            || (!values("via").isEmpty() && values("visit").isEmpty() && values("range").isEmpty());
    if (stopless && (onlyIn != null || excludedIn != null)) {
      throw new IllegalArgumentException(
          (onlyIn != null ? "--only-in" : "--exclude-in") + " is for a trip that visits a store");
    }
    graph.needsStores = !stopless;
    graph.neededAttributes =
        request.errand().flatMap(Errand::range).flatMap(Range::powerAttribute).stream().toList();
    StoreFilter filter = request.filter();
    if (onlyIn != null) {
      filter = filter.only(withIds(only, graph.input(onlyIn, terminal)));
    }
    if (excludedIn != null) {
      filter = filter.except(withIds(excluded, graph.input(excludedIn, terminal)));
    }
    return request.withFilter(filter);
  }

  private static List<String> withIds(List<String> ids, InputFile file) throws IOException {
    return Stream.concat(ids.stream(), file.storeIds().stream()).toList();
  }

  /** The router for a request's stores. Refuses by flag what this network cannot answer. */
  Router select(Router router, Request request, Terminal terminal) {
    Request.parse(this, router);
    Router selected = router.select(request.filter());
    if (!values("power").isEmpty()) {
      selected
          .trips(List.of(), List.of(), request.errand().orElseThrow())
          .notes()
          .forEach(terminal::note);
    }
    return selected;
  }
}
