/** Chooses where to open stores: the flow-capturing location problem, with detours. */
@NullMarked
package org.beerpath.io.internal.planning;

import org.jspecify.annotations.NullMarked;
