/** The HTTP API and the map page. {@link org.beerpath.server.Server} is the only way in. */
@NullMarked
package org.beerpath.server;

import org.jspecify.annotations.NullMarked;
