/** Trip tables on Apache Spark; start at {@link org.beerpath.spark.BeerFunctions}. */
@NullMarked
package org.beerpath.spark;

import org.jspecify.annotations.NullMarked;
