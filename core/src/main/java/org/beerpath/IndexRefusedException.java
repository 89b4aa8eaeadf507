package org.beerpath;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The engine that was asked for cannot take the graph, or the memory budget is too small. */
public final class IndexRefusedException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Why, without the vertices. */
  private final String cause;

  /** Where the cause shows; may be empty. */
  private final int[] vertices;

  IndexRefusedException(String cause, int... vertices) {
    super(describe(cause, vertices, Integer::toString));
    this.cause = cause;
    this.vertices = vertices;
  }

  /**
   * Returns the message, with the caller's names for any vertices in it.
   *
   * @param names gives the name of a vertex
   * @return the message
   */
  public String getMessage(IntFunction<String> names) {
    return describe(cause, vertices, names);
  }

  String withoutVertices() {
    return cause;
  }

  private static String describe(String cause, int[] vertices, IntFunction<String> names) {
    if (vertices.length == 0) {
      return cause;
    }
    return Arrays.stream(vertices)
        .mapToObj(names)
        .collect(Collectors.joining(", ", cause + ": look near vertices ", ""));
  }
}
