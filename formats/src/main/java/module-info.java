/** The readers of networks, stores and places. Only the router uses them. */
// Some of the libraries have no module descriptor.
@SuppressWarnings("requires-automatic")
module org.beerpath.formats {
  requires org.beerpath;
  requires org.beerpath.network;
  requires static org.jspecify;
  requires com.ctc.wstx;
  requires com.fasterxml.jackson.core;
  requires com.google.protobuf;
  requires de.siegmar.fastcsv;
  requires it.unimi.dsi.fastutil.core;
  requires java.logging; // for protobuf, which cannot say so itself
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.dhatim.fastexcel.reader;
  requires org.locationtech.jts;
  requires osmpbf;

  exports org.beerpath.io.internal.format to
      org.beerpath.io;
  exports org.beerpath.io.internal.format.columns to
      org.beerpath.io;
  exports org.beerpath.io.internal.format.table to
      org.beerpath.io;
  exports org.beerpath.io.internal.format.text to
      org.beerpath.io;
}
