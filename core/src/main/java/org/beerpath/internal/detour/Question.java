package org.beerpath.internal.detour;

import java.util.List;

/**
 * What {@link DetourSearch} is asked about a trip. Weights are in steps.
 *
 * @param reach the greatest weight of the first leg
 * @param count how many trips are wanted, each by another store; above 1 only for a single visit
 * @param limit the greatest weight of a trip that counts; may be infinite
 * @param checkpoint is run between the search's steps, and may end it by an exception
 */
public record Question(
    List<Visit> visits,
    boolean inOrder,
    double reach,
    int count,
    double limit,
    Runnable checkpoint) {
  /** When a stop can begin; infinity if never. A later arrival never begins sooner. */
  public interface Opening {
    Opening ALWAYS = (candidate, arrival) -> arrival;

    double start(int candidate, double arrival);
  }

  /** One stop to be made, at any of some stores. */
  public record Visit(Candidates stores, Opening opening) {}

  public Question {
    assert !visits.isEmpty() && (count <= 1 || visits.size() == 1);
  }

  /** The k best of some stores that are always open. */
  public static Question best(Candidates stores, int k, double limit) {
    List<Visit> visit = List.of(new Visit(stores, Opening.ALWAYS));
    return new Question(visit, true, Double.POSITIVE_INFINITY, k, limit, () -> {});
  }
}
