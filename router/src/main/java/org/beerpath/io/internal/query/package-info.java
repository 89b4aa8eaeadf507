/**
 * Internal: places in, answers out. {@code PlaceFinder} turns text into places, {@code CutGraph}
 * turns a network with its stores into the graph that the core indexes, and {@code Planner} answers
 * every kind of trip between places.
 */
@NullMarked
package org.beerpath.io.internal.query;

import org.jspecify.annotations.NullMarked;
