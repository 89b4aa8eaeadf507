package org.beerpath.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.beerpath.io.SavedFile;
import org.beerpath.io.input.InputException;
import org.beerpath.io.output.JsonObject;
import org.jspecify.annotations.Nullable;

/**
 * Holds the snapshot that answers, and replaces it when its .beer file changes. It polls, since
 * file events miss network mounts and a link that is pointed elsewhere.
 */
final class Reloader implements AutoCloseable {
  private static final long POLL_MILLIS = 250;

  private record Stamp(@Nullable Object key, FileTime modified, long size, boolean readable) {}

  private final Path file;
  private final Server.Network network;
  private final Snapshot.Defaults defaults;
  private final Consumer<String> log;
  private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
  private volatile Snapshot current;
  private volatile @Nullable String failure;

  // Each is empty for a missing file.
  private Optional<Stamp> tried;
  private Optional<Stamp> seen;

  Reloader(Server.Network network, Snapshot.Defaults defaults, Consumer<String> log)
      throws IOException {
    this.network = network;
    file = network.file();
    this.defaults = defaults;
    this.log = log;
    tried = stamp(); // ahead of the reading, so that a change during it is noticed
    seen = tried;
    current = Snapshot.of(network, network.opener().open(), defaults, 1);
  }

  /** Starts to watch, if the file is a .beer file. Other networks span files, and load slowly. */
  @SuppressWarnings("FutureReturnValueIgnored") // a poll reports its own failures
  void start() throws InputException {
    if (SavedFile.isOne(file)) {
      watcher.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  Snapshot current() {
    return current;
  }

  /** Why the file as it is now is not the one that answers. */
  Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /** Adds what {@code /health} says of this network. */
  JsonObject describe(JsonObject json) {
    Snapshot now = current;
    return json.put("profile", now.name())
        .put("generation", now.generation())
        .put("loaded_at", now.loadedAt().toString())
        .put("reload_error", failure());
  }

  /** Tries each state of the file once, when it has lasted for two polls: a copy takes a while. */
  void poll() {
    Optional<Stamp> now = stamp();
    boolean settled = now.equals(seen);
    seen = now;
    if (settled && !now.equals(tried)) {
      tried = now;
      reload();
    }
  }

  private void reload() {
    try {
      if (Files.exists(file) && !SavedFile.isOne(file)) {
        throw new InputException(file, "it is no longer a .beer file");
      }
      current = Snapshot.of(network, network.opener().open(), defaults, current.generation() + 1);
      failure = null;
      log.accept("switched to the new " + file);
    } catch (InputException e) {
      keepOld(e.reason());
    } catch (IOException | RuntimeException e) {
      keepOld(e.toString());
    } catch (OutOfMemoryError e) {
      keepOld("the heap cannot hold it beside the old index; raise -Xmx or lower --memory");
    }
    // An index has just become garbage. Left alone, the heap would grow by one at each reload.
    System.gc();
  }

  private void keepOld(String reason) {
    if (!Thread.currentThread().isInterrupted()) {
      failure = reason;
      log.accept(file + ": " + reason + "; still serving the index that was loaded before");
    }
  }

  private Optional<Stamp> stamp() {
    try {
      BasicFileAttributes is = Files.readAttributes(file, BasicFileAttributes.class);
      return Optional.of(
          new Stamp(is.fileKey(), is.lastModifiedTime(), is.size(), Files.isReadable(file)));
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    watcher.shutdownNow();
  }
}
