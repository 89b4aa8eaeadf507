/** Opening hours in OpenStreetMap's syntax: when a store is open, and how long one must wait. */
@NullMarked
package org.beerpath.io.internal.hours;

import org.jspecify.annotations.NullMarked;
