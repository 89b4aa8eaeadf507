package org.beerpath.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.beerpath.io.Changes;
import org.beerpath.io.Router;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReloadTest {
  private static final String TRIP = "/route?from=station&to=home";

  private final List<String> log = new ArrayList<>();
  @TempDir Path folder;
  private Path file;
  private Router before;
  private Router after;

  @BeforeEach
  void save() throws Exception {
    file = folder.resolve("town.beer");
    before = Served.town();
    after = before.update(new Changes().closeStore("hospital"));
    before.save(file);
  }

  private Reloader reloader(Path watched, Server.Opener opener) throws Exception {
    return new Reloader(
        new Server.Network("town", watched, opener), Snapshot.Defaults.NONE, log::add);
  }

  private static String stop(Reloader reloader) {
    return reloader.current().router().route("station", "home").store().orElseThrow().id();
  }

  private static void settle(Reloader reloader) {
    for (int i = 0; i < 4; i++) {
      reloader.poll();
    }
  }

  @Test
  void noRequestFailsWhileTheFileIsReplacedAndDamaged() throws Exception {
    Set<String> replies = ConcurrentHashMap.newKeySet();
    AtomicBoolean done = new AtomicBoolean();
    ExecutorService clients = Executors.newFixedThreadPool(2);
    try (Served served = new Served(file, () -> Router.open(file), options -> options)) {
      List<Future<?>> loops = new ArrayList<>();
      for (int i = 0; i < 2; i++) {
        loops.add(
            clients.submit(
                () -> {
                  while (!done.get()) {
                    Served.Reply reply = served.get(TRIP);
                    replies.add(reply.at("/store/id") + " " + reply.at("/beer_distance"));
                  }
                  return null;
                }));
      }
      Served.await("the old answer", () -> !replies.isEmpty());
      after.save(file);
      Served.await("the new answer", () -> replies.size() > 1);
      Files.writeString(file, "damaged");
      Served.await("the error", () -> served.get("/health").json().hasNonNull("reload_error"));
      assertThat(served.get(TRIP).at("/store/id")).isEqualTo("library");
      before.save(file);
      Served.await("the repair", () -> served.get("/health").at("/generation").equals("3"));
      done.set(true);
      for (Future<?> loop : loops) {
        loop.get();
      }
      assertThat(replies).containsExactlyInAnyOrder("hospital 2039", "library 2072");
    } finally {
      clients.shutdownNow();
    }
  }

  @Test
  void eachKindOfDamageIsLoggedOnceAndTheOldIndexKept() throws Exception {
    byte[] whole = Files.readAllBytes(file);
    byte[] flipped = whole.clone();
    flipped[whole.length / 2] ^= 1;
    Reloader reloader = reloader(file, () -> Router.open(file));
    for (byte[] damaged : List.of(Arrays.copyOf(whole, 200), flipped, new byte[0])) {
      Files.write(file, damaged);
      settle(reloader);
    }
    Files.delete(file);
    settle(reloader);
    assertThat(log).hasSize(4).allMatch(line -> line.matches(".*town.beer: .+; still serving.*"));
    assertThat(reloader.failure()).contains("no such file");
    assertThat(stop(reloader)).isEqualTo("hospital");
    after.save(file);
    settle(reloader);
    assertThat(reloader.failure()).isEmpty();
    assertThat(stop(reloader)).isEqualTo("library");
  }

  @Test
  void aCopyIsNotReadUntilItHasSettled() throws Exception {
    Reloader reloader = reloader(file, () -> Router.open(file));
    after.save(folder.resolve("new.beer"));
    byte[] whole = Files.readAllBytes(folder.resolve("new.beer"));
    for (int length : new int[] {0, 100, 200, whole.length}) {
      Files.write(file, Arrays.copyOf(whole, length));
      reloader.poll();
    }
    settle(reloader);
    assertThat(log).containsExactly("switched to the new " + file);
  }

  @Test
  void aLinkThatIsPointedElsewhereCountsAndTheOldIndexIsLetGo() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("current.beer"), file);
    Reloader reloader = reloader(link, () -> Router.open(link));
    WeakReference<Router> old = new WeakReference<>(reloader.current().router());
    after.save(folder.resolve("new.beer"));
    Files.delete(link);
    Files.createSymbolicLink(link, folder.resolve("new.beer"));
    settle(reloader);
    assertThat(stop(reloader)).isEqualTo("library");
    assertThat(old.get()).isNull();
  }

  @Test
  void aFileReplacedDuringTheFirstLoadIsNoticed() throws Exception {
    AtomicBoolean first = new AtomicBoolean(true);
    Server.Opener overtaken =
        () -> {
          Router router = Router.open(file);
          if (first.getAndSet(false)) {
            after.save(file);
          }
          return router;
        };
    Reloader reloader = reloader(file, overtaken);
    settle(reloader);
    assertThat(stop(reloader)).isEqualTo("library");
  }
}
