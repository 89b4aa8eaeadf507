package org.beerpath.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.beerpath.Engine;
import org.beerpath.io.Changes;
import org.beerpath.io.NetworkMap;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.output.JsonObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The trip is from a to c on the line a -1- b -2- c -4- d, with stores at b and d. */
class LiveChangesTest {
  private final List<String> log = new ArrayList<>();
  @TempDir Path folder;
  private Path file;
  private Path close;
  private Path weights;
  private Reloader reloader;
  private Runnable whileOpening = () -> {};

  @BeforeEach
  void start() throws IOException {
    file = folder.resolve("line.beer");
    close = folder.resolve("close.csv");
    weights = folder.resolve("weights.csv");
    save(4, "b\nd\n");
    restart();
  }

  private void save(int lastWeight, String stores) throws IOException {
    Served.network(folder, "a,b,1\nb,c,2\nc,d," + lastWeight, "id\n" + stores, "").save(file);
  }

  private Server.Network network() {
    return new Server.Network(
        Server.Network.UNNAMED,
        file,
        () -> {
          whileOpening.run();
          return Router.builder(file).engine(Engine.SEPARATOR).open();
        },
        List.of(new Server.ChangeFile(weights, () -> new Changes().weights(weights))),
        List.of(new Server.ChangeFile(close, () -> new Changes().closeStores(close))));
  }

  private void restart() throws IOException {
    reloader = new Reloader(network(), Snapshot.Defaults.NONE, log::add);
    log.clear();
  }

  private String write(Path changes, String text) throws IOException {
    Files.writeString(changes, text);
    for (int i = 0; i < 2 * WatchedFile.LONG; i++) {
      reloader.pollChanges();
    }
    return trip();
  }

  private String reload() {
    reloader.poll();
    reloader.poll();
    return trip();
  }

  private String trip() {
    Route route = reloader.current().router().route("a", "c");
    return String.join("", route.path()) + " " + route.beerDistance();
  }

  private JsonNode health() {
    return Served.parse(Reply.text(reloader.describe(new JsonObject())::write));
  }

  @Test
  void eachFileIsTheWholeStateAndLastsThroughRestartsAndNewNetworks() throws IOException {
    assertThat(trip()).isEqualTo("abc 3.0");
    assertThat(write(close, "id\nb\n")).isEqualTo("abcdc 11.0");
    assertThat(write(weights, "source,target,weight\na,b,5\nb,c,3\n")).isEqualTo("abcdc 16.0");
    assertThat(write(weights, "source,target,weight\nb,c,3\n")).isEqualTo("abcdc 12.0");
    assertThat(log).containsExactly("applied " + close, "applied " + weights, "applied " + weights);
    assertThat(health().get("generation").asInt()).isOne();
    restart();
    assertThat(trip()).isEqualTo("abcdc 12.0");
    save(10, "b\nd\n");
    assertThat(reload()).isEqualTo("abcdc 24.0");
    assertThat(write(close, "id\n")).isEqualTo("abc 4.0");
    assertThat(write(weights, "\uFEFF\r\n")).isEqualTo("abc 3.0");
  }

  @Test
  void aBadRowLeavesTheLastGoodStateOfItsOwnFile() throws IOException {
    write(close, "b\n");
    String appliedAt = health().get("changes_applied_at").asText();
    assertThat(write(close, "d\nnobody\n")).isEqualTo("abcdc 11.0");
    assertThat(health().get("changes_applied_at").asText()).isEqualTo(appliedAt);
    assertThat(write(weights, "a,b,2\n")).isEqualTo("abcdc 12.0");
    assertThat(write(weights, "a,b,3\na,d,1\n")).isEqualTo("abcdc 12.0");
    save(10, "b\nd\n");
    assertThat(reload()).isEqualTo("abcdc 24.0");
    assertThat(health().get("changes_error").asText())
        .contains(close + ", line 2", "nobody", weights + ", line 2", "no edge");
    assertThat(log).filteredOn(line -> line.contains("nobody")).hasSize(1);
    assertThatThrownBy(this::restart).hasMessageContaining(weights + ", line 2");
    write(weights, "");
    assertThat(write(close, "d\n")).isEqualTo("abc 3.0");
    assertThat(health().get("changes_error").isNull()).isTrue();
  }

  @Test
  void aNewNetworkWaitsUntilTheChangesFitIt() throws IOException {
    write(close, "b\n");
    save(10, "d\n");
    assertThat(reload()).isEqualTo("abcdc 11.0");
    assertThat(health().get("reload_error").asText()).contains(close + ", line 1");
    assertThat(write(weights, "a,b,2\n")).isEqualTo("abcdc 12.0");
    assertThat(write(close, "")).isEqualTo("abcdc 24.0");
    assertThat(reloader.failure()).isEmpty();
  }

  @Test
  void changesAreServedWhileANewNetworkLoads() throws Exception {
    CompletableFuture<String> meanwhile = new CompletableFuture<>();
    whileOpening = () -> meanwhile.completeAsync(this::closeTheFirstStore).join();
    save(10, "b\nd\n");
    assertThat(reload()).isEqualTo("abcdc 23.0");
    assertThat(meanwhile).isCompletedWithValue("abcdc 11.0");
  }

  private String closeTheFirstStore() {
    try {
      return write(close, "b\n");
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void weightsThatLastGetLabelsAndAChangeOfStoresKeepsThem() throws Exception {
    write(close, "b\n");
    write(weights, "a,b,2\n");
    assertThat(health().get("labels_ready").asBoolean()).isFalse();
    for (int i = 0; i < Reloader.QUIET_POLLS; i++) {
      reloader.pollChanges();
    }
    Served.await(
        "labels",
        () -> {
          reloader.pollChanges();
          return health().get("labels_ready").asBoolean();
        });
    assertThat(write(close, "d\n")).isEqualTo("abc 4.0");
    assertThat(health().get("labels_ready").asBoolean()).isTrue();
  }

  @Test
  void thePageSeesAClosedRoadUnderANewVersion() throws IOException {
    Snapshot before = reloader.current();
    write(weights, "c,d,inf\n");
    Snapshot after = reloader.current();
    NetworkMap map = after.router().map();
    assertThat(after.version()).isNotEqualTo(before.version());
    assertThat(after.drawn()).isSameAs(before.drawn());
    for (int road = 0; road < map.roadCount(); road++) {
      assertThat(before.drawing().stroke(road)).isEqualTo(Drawing.Stroke.LOCAL);
      assertThat(after.drawing().stroke(road) == Drawing.Stroke.CLOSED)
          .isEqualTo(map.id(map.target(road)).equals("d"));
    }
    assertThat(before.router().info().components()).isOne();
    assertThat(after.router().info().components()).isEqualTo(2);
    write(close, "b\n");
    assertThat(reloader.current().router().info().counts())
        .containsEntry("edges_closed", 1L)
        .containsEntry("stores_closed", 1L);
  }

  @Test
  void noRequestFailsAndNoneIsOlderThanWhatHealthReports() throws Exception {
    Set<String> replies = ConcurrentHashMap.newKeySet();
    AtomicBoolean done = new AtomicBoolean();
    try (Served served = new Served(network())) {
      Callable<String> ask = () -> served.get("/route?from=a&to=c").at("/beer_distance");
      FutureTask<Void> client =
          new FutureTask<>(
              () -> {
                while (!done.get()) {
                  replies.add(ask.call());
                }
                return null;
              });
      new Thread(client).start();
      for (int weight = 2; weight <= 4; weight++) {
        String last = served.get("/health").at("/changes_applied_at");
        Files.writeString(weights, "a,b," + weight + "\n");
        Served.await("it", () -> !served.get("/health").at("/changes_applied_at").equals(last));
        assertThat(ask.call()).isEqualTo(String.valueOf(weight + 2));
      }
      done.set(true);
      client.get();
      assertThat(replies).isNotEmpty().isSubsetOf("3", "4", "5", "6");
    }
  }
}
