package org.beerpath;

import org.beerpath.graph.Graph;
import org.beerpath.graph.QueryEngine;
import org.beerpath.outerplanar.Embedding;
import org.beerpath.search.SearchEngine;

/** A built engine, and why it was that one. */
record EngineChoice(Engine engine, String reason, QueryEngine queries) {
  static EngineChoice make(Graph graph, Engine wanted, Budget budget) {
    if (wanted == Engine.OUTERPLANAR) {
      if (graph.isDirected()) {
        throw new IndexRefusedException("the outerplanar engine takes only undirected graphs");
      }
      Embedding embedding = Embedding.of(graph);
      if (!embedding.exists()) {
        throw new IndexRefusedException("the graph is not outerplanar", embedding.obstruction());
      }
    }
    QueryEngine queries = new SearchEngine(graph);
    if (graph.sizeInBytes() + queries.sizeInBytes() > budget.limit()) {
      throw new IndexRefusedException("no index fits the memory budget");
    }
    return new EngineChoice(Engine.SEARCH, "it takes any graph", queries);
  }
}
