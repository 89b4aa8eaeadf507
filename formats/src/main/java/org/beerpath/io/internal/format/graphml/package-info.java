/** GraphML, as NetworkX, OSMnx and others write it. */
@NullMarked
package org.beerpath.io.internal.format.graphml;

import org.jspecify.annotations.NullMarked;
