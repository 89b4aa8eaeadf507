/** JMH benchmarks, and the suites that turn them into the tables of docs/performance.md. */
@NullMarked
package org.beerpath.benchmarks;

import org.jspecify.annotations.NullMarked;
