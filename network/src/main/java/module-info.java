/** A network with its stores and opening hours, and the options for reading one. */
// Some of the libraries have no module descriptor.
@SuppressWarnings("requires-automatic")
module org.beerpath.network {
  requires org.beerpath;
  requires static org.jspecify;
  requires ch.poole.openinghoursparser;
  requires it.unimi.dsi.fastutil.core;

  exports org.beerpath.io.input;
  exports org.beerpath.io.internal.hours to
      org.beerpath.formats,
      org.beerpath.io;
  exports org.beerpath.io.internal.model to
      org.beerpath.formats,
      org.beerpath.io;
}
