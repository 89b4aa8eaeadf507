/**
 * The one search for stops, on any engine. It serves filters, the k best stores, opening hours and
 * errands, and looks only at the stores that lie near the trip. See docs/errands.md.
 */
@NullMarked
package org.beerpath.internal.detour;

import org.jspecify.annotations.NullMarked;
