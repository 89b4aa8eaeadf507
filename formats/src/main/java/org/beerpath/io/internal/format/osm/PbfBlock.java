package org.beerpath.io.internal.format.osm;

import crosby.binary.Osmformat;
import crosby.binary.Osmformat.DenseNodes;
import crosby.binary.Osmformat.PrimitiveBlock;
import crosby.binary.Osmformat.PrimitiveGroup;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.osm.Elements.Kind;
import org.beerpath.io.internal.format.osm.Elements.Member;
import org.beerpath.io.internal.format.osm.Elements.Visitor;
import org.beerpath.io.internal.format.text.Degrees;
import org.jspecify.annotations.Nullable;

/** Undoes the delta coding and the string table of one block. */
final class PbfBlock {
  private static final double NANO = 1e9;

  private final PrimitiveBlock block;
  private final Set<Kind> wanted;
  private final Visitor visitor;
  private final Function<String, InputException> damage;
  private final @Nullable String[] strings;

  /** Takes what makes the error for a block that is valid protobuf, but not valid OpenStreetMap. */
  PbfBlock(
      PrimitiveBlock block,
      Set<Kind> wanted,
      Visitor visitor,
      Function<String, InputException> damage) {
    this.damage = damage;
    this.block = block;
    this.wanted = wanted;
    this.visitor = visitor;
    strings = new String[block.getStringtable().getSCount()];
  }

  /** Visits the wanted elements, and returns all the kinds that the block has. */
  Set<Kind> visit() throws InputException {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    for (PrimitiveGroup group : block.getPrimitivegroupList()) {
      boolean located = group.getWaysList().stream().anyMatch(way -> way.getLatCount() > 0);
      if (group.hasDense() || group.getNodesCount() > 0 || located) {
        kinds.add(Kind.NODE);
        if (wanted.contains(Kind.NODE)) {
          visitNodes(group);
        }
      }
      if (group.getWaysCount() > 0) {
        kinds.add(Kind.WAY);
        if (wanted.contains(Kind.WAY)) {
          visitWays(group);
        }
      }
      for (Osmformat.Relation relation : group.getRelationsList()) {
        kinds.add(Kind.RELATION);
        if (wanted.contains(Kind.RELATION)) {
          visitor.relation(
              relation.getId(),
              members(relation),
              tags(relation.getKeysList(), relation.getValsList()));
        }
      }
    }
    return kinds;
  }

  private void visitWays(PrimitiveGroup group) throws InputException {
    List<Elements.Way> ways = new ArrayList<>();
    for (Osmformat.Way way : group.getWaysList()) {
      ways.add(
          new Elements.Way(way.getId(), nodes(way), tags(way.getKeysList(), way.getValsList())));
    }
    visitor.ways(ways);
  }

  private void visitNodes(PrimitiveGroup group) throws InputException {
    visitDense(group.getDense());
    for (Osmformat.Node node : group.getNodesList()) {
      node(
          node.getId(), node.getLon(), node.getLat(), tags(node.getKeysList(), node.getValsList()));
    }
    for (Osmformat.Way way : group.getWaysList()) {
      if (way.getLatCount() > 0) {
        checkColumns(way.getRefsCount(), way.getLatCount(), way.getLonCount());
        long[] nodes = nodes(way);
        long lon = 0;
        long lat = 0;
        for (int i = 0; i < nodes.length; i++) {
          lon += way.getLon(i);
          lat += way.getLat(i);
          if (Degrees.inRange(lon(lon), lat(lat))) { // a missing node is given as out of range
            node(nodes[i], lon, lat, Map.of());
          }
        }
      }
    }
  }

  /** Each node's keys and values alternate in one list, and end with a zero. */
  private void visitDense(DenseNodes dense) throws InputException {
    checkColumns(dense.getIdCount(), dense.getLatCount(), dense.getLonCount());
    long id = 0;
    long lon = 0;
    long lat = 0;
    int next = 0;
    Map<String, String> tags = new HashMap<>();
    for (int i = 0; i < dense.getIdCount(); i++, next++) {
      id += dense.getId(i);
      lon += dense.getLon(i);
      lat += dense.getLat(i);
      if (!tags.isEmpty()) {
        tags.clear();
      }
      for (; next + 1 < dense.getKeysValsCount() && dense.getKeysVals(next) != 0; next += 2) {
        tags.put(string(dense.getKeysVals(next)), string(dense.getKeysVals(next + 1)));
      }
      node(id, lon, lat, tags);
    }
  }

  private void node(long id, long lon, long lat, Map<String, String> ofNode) throws InputException {
    if (!Degrees.inRange(lon(lon), lat(lat))) {
      throw damage.apply("node " + id + " is not on the globe");
    }
    visitor.node(id, lon(lon), lat(lat), ofNode);
  }

  private double lon(long units) {
    return (block.getLonOffset() + block.getGranularity() * units) / NANO;
  }

  private double lat(long units) {
    return (block.getLatOffset() + block.getGranularity() * units) / NANO;
  }

  private static long[] nodes(Osmformat.Way way) {
    long[] nodes = new long[way.getRefsCount()];
    long id = 0;
    for (int i = 0; i < nodes.length; i++) {
      id += way.getRefs(i);
      nodes[i] = id;
    }
    return nodes;
  }

  private List<Member> members(Osmformat.Relation relation) throws InputException {
    checkColumns(relation.getMemidsCount(), relation.getTypesCount(), relation.getRolesSidCount());
    List<Member> members = new ArrayList<>();
    long id = 0;
    for (int i = 0; i < relation.getMemidsCount(); i++) {
      id += relation.getMemids(i);
      Kind kind = Kind.valueOf(relation.getTypes(i).name());
      members.add(new Member(kind, id, string(relation.getRolesSid(i))));
    }
    return members;
  }

  private Map<String, String> tags(List<Integer> keys, List<Integer> values) throws InputException {
    checkColumns(keys.size(), values.size(), values.size());
    Map<String, String> tags = new HashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      tags.put(string(keys.get(i)), string(values.get(i)));
    }
    return tags;
  }

  private String string(int index) throws InputException {
    if (index < 0 || index >= strings.length) {
      throw damage.apply("it has no string " + index);
    }
    String string = strings[index];
    if (string == null) {
      string = block.getStringtable().getS(index).toStringUtf8();
      strings[index] = string;
    }
    return string;
  }

  private void checkColumns(int a, int b, int c) throws InputException {
    if (a != b || b != c) {
      throw damage.apply("its parallel lists differ in length");
    }
  }
}
