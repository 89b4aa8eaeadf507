/** Internal: what the readers fill. A graph with ids, coordinates, shapes and stores. */
@NullMarked
package org.beerpath.io.internal.model;

import org.jspecify.annotations.NullMarked;
