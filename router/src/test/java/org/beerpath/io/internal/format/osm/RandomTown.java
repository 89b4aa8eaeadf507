package org.beerpath.io.internal.format.osm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A seeded map on an uneven grid at the equator, with one-way, destination and private roads, pubs,
 * and turn restrictions that overlap. Blocks are short, so several junctions lie within the time of
 * one U-turn. Node n has the id n + 1.
 */
final class RandomTown {
  static final int SIDE = 5;
  static final int NODES = SIDE * SIDE;

  /**
   * A straight way.
   *
   * @param depth 0 if it is public, 1 if it is for destinations, 2 if it is private
   */
  record Way(int id, List<Integer> nodes, boolean oneWay, int depth) {
    int first() {
      return nodes.get(0);
    }

    int last() {
      return nodes.get(nodes.size() - 1);
    }
  }

  /**
   * A restriction.
   *
   * @param walk its nodes, from the last but one of the from way to the second of the to way
   */
  record Rule(boolean only, List<Way> ways, List<Integer> walk) {}

  final List<Way> ways = new ArrayList<>();
  final List<Rule> rules = new ArrayList<>();
  final Set<Integer> pubs = new HashSet<>();
  private final double[] lon = new double[SIDE];
  private final double[] lat = new double[SIDE];
  private final Random random;

  RandomTown(long seed) {
    random = new Random(seed);
    for (int i = 1; i < SIDE; i++) {
      lon[i] = lon[i - 1] + (1500 + random.nextInt(9000)) / 1e7;
      lat[i] = lat[i - 1] + (1500 + random.nextInt(9000)) / 1e7;
    }
    boolean zoned = seed % 2 == 0;
    do {
      ways.clear();
      for (int i = 0; i < SIDE; i++) {
        addWays(i * SIDE, 1, zoned);
        addWays(i, SIDE, zoned);
      }
    } while (zoned && !(isConnected(0) && isConnected(1) && isConnected(2)));
    for (int count = 1 + random.nextInt(16); rules.size() < count; ) {
      addRule();
    }
    // A pub on a stray fragment would be moved to another road, so they are on the main one.
    boolean[][] reaches = reaches(ways);
    List<Integer> main = List.of();
    for (int root = 0; root < NODES; root++) {
      int from = root;
      List<Integer> strong =
          IntStream.range(0, NODES)
              .filter(n -> reaches[from][n] && reaches[n][from])
              .boxed()
              .toList();
      main = strong.size() > main.size() ? strong : main;
    }
    while (pubs.size() < 2) {
      pubs.add(any(main));
    }
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private void addWays(int start, int stride, boolean zoned) {
    for (int i = 0; i + 1 < SIDE; ) {
      int length = Math.min(random.nextInt(4) == 0 ? 2 : 1, SIDE - 1 - i);
      List<Integer> nodes = new ArrayList<>();
      for (int k = 0; k <= length; k++) {
        nodes.add(start + (i + k) * stride);
      }
      if (random.nextBoolean()) {
        Collections.reverse(nodes);
      }
      int depth = zoned && random.nextInt(4) == 0 ? 1 + random.nextInt(2) : 0;
      if (random.nextInt(5) > 0) {
        ways.add(new Way(ways.size() + 1, nodes, depth == 0 && random.nextInt(6) == 0, depth));
      }
      i += length;
    }
  }

  /** Whether all roads down to a depth reach each other, so that tags alone make the zones. */
  private boolean isConnected(int depth) {
    List<Way> some = ways.stream().filter(way -> way.depth() <= depth).toList();
    boolean[][] reaches = reaches(some);
    List<Integer> nodes = some.stream().flatMap(way -> way.nodes().stream()).toList();
    return nodes.stream().allMatch(n -> reaches[n][nodes.get(0)] && reaches[nodes.get(0)][n]);
  }

  private static boolean[][] reaches(List<Way> some) {
    boolean[][] reaches = new boolean[NODES][NODES];
    for (Way way : some) {
      for (int i = 1; i < way.nodes().size(); i++) {
        reaches[way.nodes().get(i - 1)][way.nodes().get(i)] = true;
        reaches[way.nodes().get(i)][way.nodes().get(i - 1)] = !way.oneWay();
      }
    }
    for (int via = 0; via < NODES; via++) {
      for (int pair = 0; pair < NODES * NODES; pair++) {
        reaches[pair / NODES][pair % NODES] |=
            reaches[pair / NODES][via] && reaches[via][pair % NODES];
      }
    }
    return reaches;
  }

  /** Tries a walk over two to five whole ways, which meets itself only by a last U-turn. */
  private void addRule() {
    List<Way> chain = new ArrayList<>();
    List<Integer> walk = new ArrayList<>(List.of(random.nextInt(NODES)));
    int count = random.nextBoolean() ? 2 : 3 + random.nextInt(3);
    while (chain.size() < count) {
      int end = walk.get(walk.size() - 1);
      List<Way> onward =
          ways.stream().filter(w -> w.first() == end || (w.last() == end && !w.oneWay())).toList();
      if (onward.isEmpty()) {
        return;
      }
      Way way = any(onward);
      List<Integer> nodes = new ArrayList<>(way.nodes());
      if (way.first() != end) {
        Collections.reverse(nodes);
      }
      nodes.remove(0);
      boolean uTurn = chain.size() == count - 1 && way.equals(chain.get(count - 2));
      if (!uTurn && !Collections.disjoint(walk, nodes)) {
        return;
      }
      chain.add(way);
      walk.addAll(nodes);
    }
    Way to = chain.get(count - 1);
    int from = chain.get(0).nodes().size() - 2;
    boolean only = to.depth() < 2 && random.nextInt(4) == 0;
    rules.add(new Rule(only, chain, walk.subList(from, walk.size() - to.nodes().size() + 2)));
  }

  double lon(int node) {
    return lon[node % SIDE];
  }

  double lat(int node) {
    return lat[node / SIDE];
  }

  /** The nodes at which a way ends, which are sure to be vertices. */
  List<Integer> junctions() {
    return ways.stream()
        .flatMap(way -> List.of(way.first(), way.last()).stream())
        .distinct()
        .toList();
  }

  String xml() {
    StringBuilder xml = new StringBuilder("<osm>\n");
    for (int node = 0; node < NODES; node++) {
      xml.append(
          String.format(
              Locale.ROOT,
              "<node id='%d' lon='%.7f' lat='%.7f'>%s</node>%n",
              node + 1,
              lon(node),
              lat(node),
              OsmMap.tags(pubs.contains(node) ? "amenity=pub" : "")));
    }
    for (Way way : ways) {
      String access = List.of("yes", "destination", "private").get(way.depth());
      xml.append(
          "<way id='%d'>%s%s</way>%n"
              .formatted(
                  way.id(),
                  way.nodes().stream()
                      .map(node -> "<nd ref='" + (node + 1) + "'/>")
                      .collect(Collectors.joining()),
                  OsmMap.tags("highway=residential access=" + access + " oneway=" + way.oneWay())));
    }
    for (int i = 0; i < rules.size(); i++) {
      xml.append("<relation id='%d'>%s</relation>%n".formatted(i, content(rules.get(i))));
    }
    return xml.append("</osm>").toString();
  }

  /** The members are listed in no order. */
  private static String content(Rule rule) {
    String member = "<member type='%s' ref='%d' role='%s'/>";
    List<Way> chain = rule.ways();
    List<String> members = new ArrayList<>();
    for (int i = 0; i < chain.size(); i++) {
      String role = i == 0 ? "from" : i + 1 < chain.size() ? "via" : "to";
      members.add(member.formatted("way", chain.get(i).id(), role));
    }
    if (chain.size() == 2) {
      members.add(member.formatted("node", rule.walk().get(1) + 1, "via"));
    }
    Collections.shuffle(members, new Random(chain.get(0).id()));
    String turn = chain.get(0).equals(chain.get(1)) ? "u_turn" : "straight_on";
    return String.join("", members)
        + OsmMap.tags("type=restriction restriction=" + (rule.only() ? "only_" : "no_") + turn);
  }
}
