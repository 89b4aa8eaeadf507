package org.beerpath.io.internal.format.osm;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.Profile;
import org.beerpath.io.internal.format.osm.Elements.Kind;
import org.beerpath.io.internal.format.osm.Elements.Member;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.StoreEditor;

/** Reads only the stores of an OpenStreetMap file, in the passes that {@link OsmReader} makes. */
public final class OsmStores implements Elements.Visitor {
  private final Nodes nodes = new Nodes();
  private final Outlines outlines = new Outlines(nodes);
  private final TaggedStores stores;
  private String failure = "";

  private OsmStores(Source source, List<String> tags, Profile profile, StoreEditor into)
      throws InputException {
    stores = new TaggedStores(tags, source, outlines, profile, into);
  }

  /**
   * Opens the stores that have some tags. With none given, a map has its pubs, and a file with no
   * roads is taken for a list that was already chosen, as by a query to Overpass.
   */
  public static void read(
      Source source, OsmReader.Syntax syntax, List<String> tags, Profile profile, StoreEditor into)
      throws IOException {
    Elements elements = OsmReader.elements(source, syntax);
    List<String> wanted = tags;
    if (tags.isEmpty() && hasRoads(elements)) {
      wanted = List.of(OsmReader.DEFAULT_STORES);
      source.note(
          "it is a whole map, so its stores are "
              + OsmReader.DEFAULT_STORES
              + "; name others with the option `stores KEY=V1,V2`");
    } else if (tags.isEmpty()) {
      wanted = TagRules.TAGS.words("store_keys").stream().map(key -> key + "=*").toList();
    }
    OsmStores reader = new OsmStores(source, wanted, profile, into);
    elements.visit(EnumSet.of(Kind.WAY, Kind.RELATION), reader);
    if (reader.outlines.lacksAny()) {
      elements.visit(
          EnumSet.of(Kind.WAY),
          new Elements.Visitor() {
            @Override
            public void way(long id, long[] refs, Map<String, String> ofWay) {
              reader.outlines.offer(id, refs);
            }
          });
    }
    elements.visit(EnumSet.of(Kind.NODE), reader);
    reader.stores.finish((name, count) -> {});
    into.fact(Network.STORES_SOURCE, "OpenStreetMap");
    if (!reader.failure.isEmpty()) {
      source.note("the file " + reader.failure);
    }
  }

  private static boolean hasRoads(Elements elements) throws IOException {
    boolean[] found = {false};
    elements.visit(
        EnumSet.of(Kind.WAY),
        new Elements.Visitor() {
          @Override
          public void way(long id, long[] refs, Map<String, String> tags) {
            found[0] |= StreetTags.isStreet(tags) && !tags.containsKey("amenity");
          }
        });
    return found[0];
  }

  @Override
  public void node(long id, double lon, double lat, Map<String, String> tags)
      throws InputException {
    int node = nodes.find(id);
    if (node >= 0) {
      nodes.place(node, lon, lat);
    }
    if (!tags.isEmpty()) {
      stores.node(id, node, lon, lat, tags);
    }
  }

  @Override
  public void way(long id, long[] refs, Map<String, String> tags) {
    if (stores.area(Kind.WAY, id, tags, id)) {
      outlines.offer(id, refs);
    }
  }

  @Override
  public void relation(long id, List<Member> members, Map<String, String> tags) {
    if ("multipolygon".equals(tags.get("type"))) {
      stores.area(Kind.RELATION, id, tags, OsmReader.outerWays(members));
    }
  }

  @Override
  public void center(Kind kind, long id, double lon, double lat) {
    stores.center(kind, id, lon, lat);
  }

  @Override
  public void outline(long way, double[] lonLat) {
    outlines.line(way, lonLat);
  }

  @Override
  public void remark(String text) {
    failure = failure.isEmpty() ? OsmReader.failure(text) : failure;
  }
}
