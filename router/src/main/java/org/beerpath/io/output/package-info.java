/** Writes answers as text, JSON, GeoJSON, GPX and CSV. Writers are flushed, and left open. */
@NullMarked
package org.beerpath.io.output;

import org.jspecify.annotations.NullMarked;
