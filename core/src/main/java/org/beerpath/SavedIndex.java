package org.beerpath;

import static org.beerpath.binary.ArrayReader.require;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.beerpath.binary.ArrayReader;
import org.beerpath.binary.ArrayWriter;
import org.beerpath.graph.Graph;
import org.beerpath.separator.CustomizedHierarchy;

/**
 * An index as it is saved: all that is slow to compute, and nothing that depends on the heap. The
 * bytes are laid out in docs/beer-file.md.
 */
record SavedIndex(
    Graph graph,
    Engine engine,
    String reason,
    Budget budget,
    Optional<CustomizedHierarchy> hierarchy) {
  private static final int VERSION = 1;

  /** By their codes in the bytes. */
  private static final List<Engine> ENGINES =
      List.of(Engine.SEARCH, Engine.OUTERPLANAR, Engine.SEPARATOR);

  static void write(Graph graph, EngineChoice choice, Budget budget, OutputStream stream)
      throws IOException {
    ArrayWriter out = new ArrayWriter(stream);
    out.writeInt(VERSION);
    out.writeInt(ENGINES.indexOf(choice.engine()));
    out.write(choice.reason());
    out.writeLong(budget.limit());
    out.writeLong(budget.target());
    graph.write(out);
    choice.queries().write(out);
  }

  static SavedIndex read(InputStream stream, long length) throws IOException {
    ArrayReader in = new ArrayReader(stream, length);
    int version = in.readInt();
    if (version != VERSION) {
      throw new IOException(
          "the index has version " + version + ", and this release reads version " + VERSION);
    }
    int code = in.readInt();
    require(code >= 0 && code < ENGINES.size(), "it names an unknown engine");
    String reason = in.readString();
    Budget budget = new Budget(in.readLong(), in.readLong());
    require(budget.isValid(), "its memory budget is impossible");
    Graph graph = Graph.read(in);
    Engine engine = ENGINES.get(code);
    Optional<CustomizedHierarchy> hierarchy =
        engine == Engine.SEPARATOR
            ? Optional.of(CustomizedHierarchy.read(in, graph))
            : Optional.empty();
    in.requireEnd();
    return new SavedIndex(graph, engine, reason, budget, hierarchy);
  }

  EngineChoice restore(Budget wanted) {
    if (hierarchy.isPresent()) {
      return EngineChoice.separator(graph, hierarchy.get(), wanted, reason);
    }
    return new EngineChoice(engine, reason, EngineChoice.make(graph, engine, wanted).queries());
  }
}
