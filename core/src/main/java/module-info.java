/** Beer graphs and their indexes. */
// The modules that the exports name are compiled after this one.
@SuppressWarnings("module")
module org.beerpath {
  requires static org.jspecify;

  exports org.beerpath;
  exports org.beerpath.internal.binary to
      org.beerpath.io,
      org.beerpath.network;
  exports org.beerpath.internal.cch to
      org.beerpath.io;
  exports org.beerpath.internal.detour to
      org.beerpath.io;
  exports org.beerpath.internal.graph to
      org.beerpath.formats,
      org.beerpath.io,
      org.beerpath.network;
  exports org.beerpath.internal.range to
      org.beerpath.io;
  exports org.beerpath.internal.index to
      org.beerpath.io;
}
