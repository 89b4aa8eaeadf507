package org.beerpath.io.internal.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beerpath.io.internal.model.Geometry;
import org.beerpath.io.internal.model.Landmark;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.snap.Ruler;
import org.beerpath.io.internal.snap.Snap;
import org.jspecify.annotations.Nullable;

/**
 * Gathers named edges into streets, in linear time. A name is noted in each cell of a grid where
 * one of its edges ends. Such cells join if an edge links them or they touch, unless their towns
 * differ. Each group is one place, whose point lies on the street near its middle.
 */
final class StreetParts {
  private record Key(String name, long column, long row) {}

  /** A name in a cell, as a node of a union-find forest. */
  private static final class Cell {
    final Key key;
    final double x;
    final double y;
    final @Nullable Named town;

    /** An edge that ends here, or -1 for a street that has none. */
    final int edge;

    Cell parent = this;

    Cell(Key key, double x, double y, @Nullable Named town, int edge) {
      this.key = key;
      this.x = x;
      this.y = y;
      this.town = town;
      this.edge = edge;
    }

    @SuppressWarnings("ReferenceEquality")
    Cell root() {
      Cell cell = this;
      while (cell.parent != cell) {
        cell.parent = cell.parent.parent;
        cell = cell.parent;
      }
      return cell;
    }

    @SuppressWarnings("ReferenceEquality") // each town is one object
    void join(@Nullable Cell other) {
      if (other != null && other.town == town) {
        other.root().parent = root();
      }
    }
  }

  private final Network network;
  private final Towns towns;
  private final Ruler ruler;
  private final double side;
  private final Map<Key, Cell> cells = new LinkedHashMap<>();

  /** The side of a cell is in metres, or in planar units. */
  StreetParts(Network network, Towns towns, double side) {
    this.network = network;
    this.towns = towns;
    this.side = side;
    ruler = new Ruler(network.geometry().kind());
  }

  /** All streets, those of more cells first. */
  List<Named> find() {
    Geometry at = network.geometry();
    for (int edge = 0; edge < network.edges().count(); edge++) {
      String name = network.edges().streets().of(edge).name();
      if (!name.isEmpty() && network.isDrawn(edge)) {
        int u = network.sourceJunction(edge);
        int v = network.targetJunction(edge);
        cell(name, at.x(u), at.y(u), edge).join(cell(name, at.x(v), at.y(v), edge));
      }
    }
    for (Landmark mark : network.landmarks()) {
      if (!mark.isTown()) {
        cell(mark.name(), mark.lon(), mark.lat(), -1);
      }
    }
    for (Cell cell : cells.values()) {
      Key key = cell.key;
      cell.join(cells.get(new Key(key.name, key.column + 1, key.row)));
      for (int step = -1; step <= 1; step++) {
        cell.join(cells.get(new Key(key.name, column(cell.x, key.row + 1) + step, key.row + 1)));
      }
    }
    Map<Cell, List<Cell>> groups = new HashMap<>();
    List<List<Cell>> parts = new ArrayList<>();
    for (Cell cell : cells.values()) {
      List<Cell> part = groups.computeIfAbsent(cell.root(), root -> new ArrayList<>(2));
      if (part.isEmpty()) {
        parts.add(part);
      }
      part.add(cell);
    }
    parts.sort(Comparator.comparingInt(part -> -part.size()));
    return parts.stream().map(this::place).toList();
  }

  private Cell cell(String name, double x, double y, int edge) {
    long row = (long) Math.floor(y * ruler.yScale() / side);
    return cells.computeIfAbsent(
        new Key(name, column(x, row), row), key -> new Cell(key, x, y, towns.at(x, y), edge));
  }

  private long column(double x, long row) {
    return (long) Math.floor(x * ruler.xScale(row * side / ruler.yScale()) / side);
  }

  private Named place(List<Cell> part) {
    double x = 0;
    double y = 0;
    for (Cell cell : part) {
      x += cell.x / part.size();
      y += cell.y / part.size();
    }
    Cell middle = part.get(0);
    for (Cell cell : part) {
      // Edges made their cells first, so a street that has any stays on one.
      if ((cell.edge < 0) == (middle.edge < 0)
          && ruler.distance(cell.x, cell.y, x, y) < ruler.distance(middle.x, middle.y, x, y)) {
        middle = cell;
      }
    }
    double[] point =
        middle.edge < 0
            ? new double[] {middle.x, middle.y}
            : ruler.slice(network.line(middle.edge), Snap.END / 2, Snap.END);
    return new Named(middle.key.name, Landmark.Kind.STREET, -1, point[0], point[1], middle.town);
  }
}
