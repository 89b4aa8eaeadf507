/** XML as GraphML and OpenStreetMap need it: streamed, limited, and with no entities. */
@NullMarked
package org.beerpath.io.xml;

import org.jspecify.annotations.NullMarked;
