package org.beerpath.io;

import java.nio.file.Path;
import java.util.List;
import org.beerpath.Engine;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.beerpath.io.internal.query.CutGraph;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.Settings;
import org.beerpath.io.internal.query.StoreSnapping;
import org.beerpath.io.internal.snap.Snapper;

/** Routers for tests, from a builder or from the example town. */
public final class Routers {
  public static final Path TOWN = Path.of(System.getProperty("beerpath.root"), "examples", "town");

  private Routers() {}

  public static Router of(NetworkBuilder builder) {
    return of(builder, Engine.AUTO);
  }

  public static Router of(NetworkBuilder builder, Engine engine) {
    Network network = builder.build();
    double limit = Snapper.defaultLimit(network);
    Settings settings = new Settings(engine, Settings.FIT_HEAP, limit, List.of(), List.of());
    Lazy<Snapper> snapper = IndexedNetwork.snapperOf(network);
    CutGraph cuts = new CutGraph(new StoreSnapping(network, snapper, limit).snapAll());
    return new Router(IndexedNetwork.build(cuts, snapper, settings, null));
  }

  public static RouterBuilder townBuilder() {
    return Router.builder(TOWN.resolve("edges.csv"))
        .options(
            ReadOptions.defaults()
                .withNodes(TOWN.resolve("nodes.csv"))
                .withStores(TOWN.resolve("places.csv")));
  }

  public static Router town() throws InputException {
    return townBuilder().open();
  }

  public static IndexedNetwork indexed(Router router) {
    return router.indexed;
  }

  /** A builder with junctions given as "id x y". */
  public static NetworkBuilder placed(Coordinates kind, String... junctions) {
    NetworkBuilder builder = new NetworkBuilder();
    builder.coordinates(kind);
    for (String junction : junctions) {
      String[] words = junction.split(" ");
      builder.position(
          builder.vertex(words[0]), Double.parseDouble(words[1]), Double.parseDouble(words[2]));
    }
    return builder;
  }
}
