package org.beerpath.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.beerpath.io.Router;
import org.beerpath.io.SavedFile;
import org.beerpath.io.input.InputException;
import org.beerpath.io.output.JsonObject;
import org.jspecify.annotations.Nullable;

/**
 * Holds the snapshot that answers, and replaces it when its .beer file or a file of changes does.
 * It polls, since file events miss network mounts and a link that is pointed elsewhere. Each kind
 * of file has a thread, so changes go on while a new .beer file loads.
 */
@SuppressWarnings("ReferenceEquality") // an unchanged router or overlay is the same object
final class Reloader implements AutoCloseable {
  private static final long POLL_MILLIS = 250;

  /** Weights that last for so many polls of the changes, five seconds, are worth their labels. */
  static final int QUIET_POLLS = 100;

  private record Stamp(@Nullable Object key, FileTime modified, long size, boolean readable) {}

  private final Path file;
  private final Server.Network network;
  private final Snapshot.Defaults defaults;
  private final Consumer<String> log;
  private final ScheduledExecutorService watcher = Executors.newScheduledThreadPool(2);
  private volatile Snapshot current;
  private volatile @Nullable String failure;

  // These are written after the snapshot, under this object's lock. So they never run ahead of it.
  private volatile Overlay overlay;
  private volatile Instant changedAt;

  /** A network that was loaded, and waits until the changes fit it. */
  private @Nullable Router waiting;

  /** Polls of the changes since the weights changed. */
  private long quiet;

  /** Whether the stores were laid over the present weights after those got their labels. */
  private boolean sharesLabels;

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
    overlay = Overlay.of(network);
    current = Snapshot.of(network, overlay.base(), defaults, 1).with(overlay.router());
    changedAt = current.loadedAt();
    for (Overlay.Layer layer : overlay.layers()) {
      if (Files.notExists(layer.feed().path())) {
        log.accept("note: there is no " + layer.feed().path() + " yet; it is watched all the same");
      }
    }
  }

  /** Starts to label, and to watch. Only a .beer file is watched: other networks load slowly. */
  @SuppressWarnings("FutureReturnValueIgnored") // a poll reports its own failures
  void start() throws InputException {
    overlay.roads().warmUpInBackground();
    if (!overlay.layers().isEmpty()) {
      long millis = WatchedFile.POLL_MILLIS;
      watcher.scheduleWithFixedDelay(this::pollChanges, millis, millis, TimeUnit.MILLISECONDS);
    }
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
    List<String> errors = overlay.errors();
    String applied = overlay.layers().isEmpty() ? null : changedAt.toString();
    Snapshot now = current;
    return json.put("profile", now.name())
        .put("generation", now.generation())
        .put("loaded_at", now.loadedAt().toString())
        .put("reload_error", failure())
        .put("changes_applied_at", applied)
        .put("changes_error", errors.isEmpty() ? null : String.join("\n", errors))
        .put("labels_ready", now.router().labelsReady());
  }

  /** Serves what the files of changes hold now. */
  synchronized void pollChanges() {
    try {
      if (overlay.poll()) {
        if (waiting == null || !fits(waiting)) {
          serve(overlay.over(overlay.base()), current);
        }
      } else if (++quiet == QUIET_POLLS) {
        overlay.roads().warmUpInBackground();
      } else if (!sharesLabels && overlay.roads().labelsReady()) {
        sharesLabels = true;
        if (!overlay.router().labelsReady()) {
          serve(overlay.refreshed(), current);
        }
      }
    } catch (InputException | RuntimeException | OutOfMemoryError e) {
      // A state that was good has failed. Were this thrown, no poll would follow.
      serve(overlay.failed(Objects.toString(e.getMessage(), e.toString())), current);
    }
  }

  /** Switches to a waiting network, if the changes fit it by now. */
  private boolean fits(Router loaded) {
    try {
      switchTo(overlay.over(loaded));
      return true;
    } catch (InputException stillNot) {
      return false;
    }
  }

  private void switchTo(Overlay next) {
    serve(next, Snapshot.of(network, next.base(), defaults, current.generation() + 1));
    next.roads().warmUpInBackground();
    waiting = null;
    failure = null;
    log.accept("switched to the new " + file);
  }

  /** Answers from an overlay on a loading, and only then reports what is new in it. */
  private void serve(Overlay next, Snapshot loading) {
    Overlay last = overlay;
    current = next.router() == current.router() ? current : loading.with(next.router());
    List<Path> applied = next.appliedSince(last);
    changedAt = applied.isEmpty() ? changedAt : Instant.now().truncatedTo(ChronoUnit.MILLIS);
    overlay = next;
    if (next.roads() != last.roads()) {
      quiet = 0;
      sharesLabels = false;
    }
    String whose = network.name().equals(Server.Network.UNNAMED) ? "" : network.name() + ": ";
    applied.forEach(path -> log.accept(whose + "applied " + path));
    for (String error : next.errors()) {
      if (!last.errors().contains(error)) {
        log.accept(whose + error + "; still serving the last good state of that file");
      }
    }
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
    synchronized (this) {
      waiting = null;
    }
    try {
      if (Files.exists(file) && !SavedFile.isOne(file)) {
        throw new InputException(file, "it is no longer a .beer file");
      }
      adopt(network.opener().open());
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

  /** Lays the changes over a new network: outside the lock, as the first time may be slow. */
  private void adopt(Router loaded) {
    Overlay before = overlay;
    try {
      Overlay next = before.over(loaded);
      synchronized (this) {
        switchTo(overlay == before ? next : overlay.over(loaded));
      }
    } catch (InputException misfit) {
      synchronized (this) {
        waiting = loaded;
        if (!fits(loaded)) { // the row may have gone meanwhile
          keepOld("it waits until the changes fit it: " + misfit.getMessage());
        }
      }
    }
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
