/** Beer graphs and their indexes. */
module org.beerpath {
  requires static org.jspecify;

  exports org.beerpath;
}
