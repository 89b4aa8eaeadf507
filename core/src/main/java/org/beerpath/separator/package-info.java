/** The engine for any graph with small separators: a customizable hierarchy, and labels on it. */
@NullMarked
package org.beerpath.separator;

import org.jspecify.annotations.NullMarked;
