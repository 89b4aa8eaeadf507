/** Chooses, builds, updates and saves an engine. {@code BeerIndex} and the router both use it. */
@NullMarked
package org.beerpath.internal.index;

import org.jspecify.annotations.NullMarked;
