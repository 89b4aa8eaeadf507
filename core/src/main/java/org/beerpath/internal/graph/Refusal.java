package org.beerpath.internal.graph;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** An engine cannot take a graph, or no index fits the budget. */
public final class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Where the cause shows; may be empty. */
  private final int[] vertices;

  public Refusal(String cause, int... vertices) {
    super(cause);
    this.vertices = vertices;
  }

  /** The message, followed by the caller's names for any vertices at which the cause shows. */
  public String describe(IntFunction<String> names) {
    return vertices.length == 0
        ? String.valueOf(getMessage())
        : Arrays.stream(vertices)
            .mapToObj(names)
            .collect(Collectors.joining(", ", getMessage() + ": look near vertices ", ""));
  }
}
