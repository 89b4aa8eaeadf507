/** The one place that turns a file into bytes and text: gzip, encodings, numbers and limits. */
@NullMarked
package org.beerpath.io.internal.format.text;

import org.jspecify.annotations.NullMarked;
