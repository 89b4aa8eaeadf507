/** The suite that every engine passes, with its oracle and its generators. */
@NullMarked
package org.beerpath.contract;

import org.jspecify.annotations.NullMarked;
