/** TNTP, the format of the test networks for traffic assignment. */
@NullMarked
package org.beerpath.io.internal.format.tntp;

import org.jspecify.annotations.NullMarked;
