/**
 * Trips that stop as often as a tank or battery needs, on any engine. Weights are in steps, and
 * lengths in the unit of an {@link org.beerpath.internal.graph.Odometer}. See docs/journeys.md.
 */
@NullMarked
package org.beerpath.internal.range;

import org.jspecify.annotations.NullMarked;
