package org.beerpath.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beerpath.io.Changes;
import org.beerpath.io.Router;
import org.beerpath.io.input.InputException;
import org.beerpath.server.WatchedFile.Content;
import org.jspecify.annotations.Nullable;

/**
 * A network with its files of changes laid over it, one layer for each. A layer is always made from
 * the one below and never from its own past, so a row that is taken out is undone. Files of roads
 * lie lowest, so that a change of stores keeps the labels of the present weights. Immutable.
 *
 * @param roadLayers how many of the layers are files of roads
 */
@SuppressWarnings("ReferenceEquality") // an unchanged router or content is the same object
record Overlay(Router base, List<Layer> layers, int roadLayers) {
  /** A watched file, and how to read it. */
  record Feed(Path path, Supplier<Changes> changes, WatchedFile watched) {
    Router applyTo(Router below, Content content) throws InputException {
      byte[] bytes = content.bytes();
      if (content.fault() != null) {
        throw new InputException(path, content.fault());
      } else if (bytes.length < 100 && new String(bytes, UTF_8).matches("\uFEFF?\\s*")) {
        return below;
      }
      try {
        return below.update(changes.get().content(path, bytes));
      } catch (RuntimeException e) {
        throw new InputException(path, Objects.toString(e.getMessage(), e.toString()));
      } catch (OutOfMemoryError e) {
        throw new InputException(path, "the heap cannot hold the change; raise -Xmx");
      }
    }
  }

  /**
   * One file over the router below it.
   *
   * @param tried its latest content
   * @param good the content that is in force, which is the latest unless there is an error
   */
  record Layer(
      Feed feed, Router below, Content tried, Content good, Router router, @Nullable String error) {
    /** The layer with the file's latest content if that fits, and else with its last good one. */
    Layer over(Router other, boolean afresh) throws InputException {
      Content now = feed.watched().content();
      boolean reusable = other == below && !afresh;
      if (reusable && now == tried) {
        return this;
      }
      try {
        return new Layer(feed, other, now, now, feed.applyTo(other, now), null);
      } catch (InputException bad) {
        Router kept = reusable ? router : feed.applyTo(other, good);
        return new Layer(feed, other, now, good, kept, bad.getMessage());
      }
    }
  }

  /** Reads the files for the first time. There is no earlier state, so a bad row is thrown. */
  static Overlay of(Server.Network network) throws IOException {
    List<Feed> feeds = new ArrayList<>();
    for (Server.ChangeFile file :
        Stream.concat(network.roads().stream(), network.stores().stream()).toList()) {
      feeds.add(new Feed(file.path(), file.changes(), new WatchedFile(file.path())));
    }
    Router base = network.opener().open();
    Router below = base;
    List<Layer> layers = new ArrayList<>();
    for (Feed feed : feeds) {
      Content now = feed.watched().content();
      Router router = feed.applyTo(below, now);
      layers.add(new Layer(feed, below, now, now, router, null));
      below = router;
    }
    return new Overlay(base, layers, network.roads().size());
  }

  /** Looks at each file, and says whether any has a new content. */
  boolean poll() {
    boolean changed = false;
    for (Layer layer : layers) {
      changed |= layer.feed().watched().poll();
    }
    return changed;
  }

  /**
   * The files as they are now, over this base or another. Only the layers from the lowest change up
   * are made again.
   *
   * @throws InputException if neither a file's content nor its last good one fits
   */
  Overlay over(Router other) throws InputException {
    return over(other, layers.size());
  }

  private Overlay over(Router other, int afreshFrom) throws InputException {
    List<Layer> fresh = new ArrayList<>();
    Router below = other;
    for (Layer layer : layers) {
      fresh.add(layer.over(below, fresh.size() >= afreshFrom));
      below = fresh.get(fresh.size() - 1).router();
    }
    return new Overlay(other, fresh, roadLayers);
  }

  /** The same state, in which the layers of stores share what {@link #roads} has built since. */
  Overlay refreshed() throws InputException {
    return over(base, roadLayers);
  }

  /** This state, with an error on each file whose latest content is not in force. */
  Overlay failed(String cause) {
    List<Layer> marked = new ArrayList<>();
    for (Layer was : layers) {
      String error = was.feed().path() + ": not applied, because of " + cause;
      boolean behind = was.tried() != was.feed().watched().content();
      marked.add(
          behind
              ? new Layer(was.feed(), was.below(), was.tried(), was.good(), was.router(), error)
              : was);
    }
    return new Overlay(base, marked, roadLayers);
  }

  /** The router with the present weights, and none of the files of stores. */
  Router roads() {
    return above(roadLayers);
  }

  /** The router with all changes. */
  Router router() {
    return above(layers.size());
  }

  private Router above(int count) {
    return count == 0 ? base : layers.get(count - 1).router();
  }

  /** What is wrong with each file whose content is not in force. */
  List<String> errors() {
    return layers.stream().map(Layer::error).filter(Objects::nonNull).toList();
  }

  /** The files whose content in force is not what it was in an earlier overlay. */
  List<Path> appliedSince(Overlay earlier) {
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < layers.size(); i++) {
      if (layers.get(i).good() != earlier.layers.get(i).good()) {
        files.add(layers.get(i).feed().path());
      }
    }
    return files;
  }
}
