/** The towns, streets and stores of a network, by name. Nothing here depends on weights. */
@NullMarked
package org.beerpath.io.internal.names;

import org.jspecify.annotations.NullMarked;
