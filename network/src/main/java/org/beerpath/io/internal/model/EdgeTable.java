package org.beerpath.io.internal.model;

import static org.beerpath.internal.binary.ArrayReader.require;

import java.io.IOException;
import java.util.BitSet;
import org.beerpath.BeerGraph;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;

/**
 * The columns behind {@link Edges}, as they are held and saved. Nobody writes to the sets once they
 * are here.
 *
 * @param ends by half of a link: the vertex that it leaves
 * @param weights by edge, as are the closures
 * @param lengths by link, as is all that follows; in metres, and empty if none is known
 * @param ways the ids of OpenStreetMap ways; empty if none is known
 */
public record EdgeTable(
    boolean directed,
    Links links,
    Longs ends,
    Doubles weights,
    BitSet closed,
    Doubles lengths,
    BitSet unsnappable,
    Streets streets,
    Longs ways) {

  /** Takes what writes a street, as that belongs to the format of the file. */
  public void write(ArrayWriter out, ArrayWriter.Item<Street> street) throws IOException {
    out.writeFlag(directed);
    weights.write(out);
    links.write(out);
    ends.write(out);
    out.write(closed.toByteArray());
    lengths.write(out);
    out.write(unsnappable.toByteArray());
    out.writeList(streets.distinct(), street);
    streets.numberOf().write(out);
    ways.write(out);
  }

  /** Reads what {@link #write} wrote, which is yet to be {@linkplain #check checked}. */
  public static EdgeTable read(ArrayReader in, ArrayReader.Item<Street> street) throws IOException {
    boolean directed = in.readFlag();
    Doubles weights = Doubles.read(in);
    Links links = Links.read(in, weights.size());
    return new EdgeTable(
        directed,
        links,
        Longs.read(in),
        weights,
        in.readBits(links.edgeCount()),
        Doubles.read(in),
        in.readBits(links.count()),
        new Streets(in.readList(street), links, Longs.read(in)),
        Longs.read(in));
  }

  /** Refuses columns that were read, unless they fit together and every index is in range. */
  public void check(int vertexCount) throws IOException {
    require(weights.size() <= BeerGraph.MAX_EDGES, "too many edges");
    require(
        ends.size() == 2 * links.count() && links.fits(lengths.size()) && links.fits(ways.size()),
        "the columns of edges differ in length");
    require(ends.isWithin(0, vertexCount), "an edge at no vertex");
    require(weights.areWeights(BeerGraph.MAX_WEIGHT), "a weight out of range");
    require(
        links.fits(streets.numberOf().size()) && !streets.distinct().isEmpty(),
        "the number of streets");
    require(streets.numberOf().isWithin(0, streets.distinct().size()), "an edge of no street");
  }

  EdgeTable with(Doubles newWeights, BitSet newClosed) {
    return new EdgeTable(
        directed, links, ends, newWeights, newClosed, lengths, unsnappable, streets, ways);
  }
}
