package org.beerpath;

import java.util.function.IntFunction;
import org.beerpath.internal.graph.Refusal;

/** The engine that was asked for cannot take the graph, or the memory budget is too small. */
public final class IndexRefusedException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The cause, with the vertices at which it shows. */
  private final Refusal refusal;

  IndexRefusedException(Refusal refusal) {
    super(refusal.describe(Integer::toString));
    this.refusal = refusal;
  }

  /**
   * Returns the message, with the caller's names for any vertices in it.
   *
   * @param names gives the name of a vertex
   * @return the message
   */
  public String getMessage(IntFunction<String> names) {
    return refusal.describe(names);
  }
}
