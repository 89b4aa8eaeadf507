package org.beerpath.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.NetworkBuilder;

/** What the fuzz targets of text formats share. */
public final class ReaderFuzzing {
  /** Reads one file into a network. */
  public interface Reading {
    void read(Source source, NetworkBuilder into) throws IOException;
  }

  private ReaderFuzzing() {}

  /**
   * Reads a graph and, after a bar, its nodes. They must be refused by cause, or give a network
   * whose edges join its vertices.
   */
  public static void check(byte[] input, ReadOptions options, Reading graph, Reading nodes)
      throws IOException {
    String[] files = new String(input, ISO_8859_1).split("\\|", 2);
    NetworkBuilder builder = new NetworkBuilder();
    try {
      Format.of(source(files[0], options));
      graph.read(source(files[0], options), builder);
      if (files.length == 2) {
        nodes.read(source(files[1], options), builder);
      }
    } catch (InputException refused) {
      return;
    }
    Network network = builder.build();
    for (int edge = 0; edge < network.edges().count(); edge++) {
      int u = network.edges().source(edge);
      int v = network.edges().target(edge);
      if (Math.min(u, v) < 0
          || Math.max(u, v) >= network.vertexCount()
          || !(network.edges().weight(edge) >= 0)) {
        throw new AssertionError("edge " + edge + " is unsound");
      }
    }
  }

  private static Source source(String text, ReadOptions options) {
    return Source.of("fuzz", new ByteArrayInputStream(text.getBytes(ISO_8859_1)), options);
  }
}
