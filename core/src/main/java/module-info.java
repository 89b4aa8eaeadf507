/** Beer graphs and their indexes. */
// The module that the export names is compiled after this one.
@SuppressWarnings("module")
module org.beerpath {
  requires static org.jspecify;

  exports org.beerpath;
  exports org.beerpath.internal.binary to
      org.beerpath.io;
}
