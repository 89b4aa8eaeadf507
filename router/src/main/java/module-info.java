/** Networks from files or from memory, trips by ids and coordinates, and their writers. */
// Some of the libraries have no module descriptor.
@SuppressWarnings("requires-automatic")
module org.beerpath.io {
  requires transitive org.beerpath;
  requires transitive org.beerpath.network;
  requires org.beerpath.formats;
  requires static org.jspecify;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires it.unimi.dsi.fastutil.core;
  requires java.xml;

  exports org.beerpath.io;
  exports org.beerpath.io.output;
}
