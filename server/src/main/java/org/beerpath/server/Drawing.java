package org.beerpath.server;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beerpath.io.NetworkMap;
import org.beerpath.io.Point;
import org.beerpath.io.Store;
import org.beerpath.io.input.Coordinates;

/** Where each part of a network is on the page. Immutable. */
final class Drawing {
  enum Layout {
    GEOGRAPHIC,
    PLANAR,
    /** No coordinates, but outerplanar: on the unit circle, clockwise from the top. */
    CIRCLE,
    /** Nothing to draw. */
    FORM
  }

  /** How a road is drawn: from the strongest to the faintest, or else as closed. */
  enum Stroke {
    MAJOR,
    MAIN,
    LOCAL,
    MINOR,
    CLOSED
  }

  private final NetworkMap map;
  private final Layout layout;
  private final double[] bounds;
  private final Frame frame;

  /** The vertex at each step around the circle, and the inverse. Empty in other layouts. */
  private final int[] order;

  private final int[] step;

  /**
   * Left, top, right and bottom of each road in the frame, rounded outwards; NaN if it is not
   * drawn. A tile scans them all, which is quick and takes a fraction of a tree's memory.
   */
  private final float[] boxes;

  Drawing(NetworkMap map) {
    this.map = map;
    boolean placed = map.coordinates() != Coordinates.NONE;
    order = placed ? new int[0] : map.outerplanarOrder().orElse(new int[0]);
    step = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      step[order[i]] = i;
    }
    layout =
        switch (map.coordinates()) {
          case GEOGRAPHIC -> Layout.GEOGRAPHIC;
          case PLANAR -> Layout.PLANAR;
          case NONE -> order.length > 0 ? Layout.CIRCLE : Layout.FORM;
        };
    bounds = placed ? map.bounds() : new double[] {-1, -1, 1, 1};
    frame = layout == Layout.GEOGRAPHIC ? Frame.WORLD : Frame.around(bounds);
    boxes = new float[layout == Layout.FORM ? 0 : 4 * map.roadCount()];
    Arrays.fill(boxes, Float.NaN);
    IntStream.range(0, boxes.length / 4).parallel().forEach(this::measure);
  }

  private Drawing(Drawing other, NetworkMap map) {
    this.map = map;
    layout = other.layout;
    bounds = other.bounds;
    frame = other.frame;
    order = other.order;
    step = other.step;
    boxes = other.boxes;
  }

  /** This drawing for an update of its network, in which other roads are closed. It shares all. */
  Drawing on(NetworkMap updated) {
    return new Drawing(this, updated);
  }

  private void measure(int road) {
    double[] line = framedLine(road);
    for (int i = 0; i < line.length; i++) {
      int least = 4 * road + i % 2;
      float low = Math.nextDown((float) line[i]);
      float high = Math.nextUp((float) line[i]);
      boxes[least] = i < 2 ? low : Math.min(boxes[least], low);
      boxes[least + 2] = i < 2 ? high : Math.max(boxes[least + 2], high);
    }
  }

  Layout layout() {
    return layout;
  }

  Frame frame() {
    return frame;
  }

  /** The least x and y, and then the greatest. */
  double[] bounds() {
    return bounds.clone();
  }

  Optional<Point> position(int vertex) {
    return layout == Layout.CIRCLE ? Optional.of(onCircle(vertex)) : map.position(vertex);
  }

  Optional<Point> position(String id) {
    int vertex = map.vertex(id);
    return vertex < 0 ? Optional.empty() : position(vertex);
  }

  Optional<Point> position(Store store) {
    return layout == Layout.CIRCLE ? position(store.id()) : store.point();
  }

  private Point onCircle(int vertex) {
    double angle = 2 * Math.PI * step[vertex] / order.length;
    return new Point(Math.sin(angle), Math.cos(angle));
  }

  /** The id of the vertex on the circle that is nearest to a point. */
  String nearestOnCircle(double x, double y) {
    long steps = Math.round(Math.atan2(x, y) / (2 * Math.PI) * order.length);
    return map.id(order[Math.floorMod(steps, order.length)]);
  }

  List<Point> through(List<String> ids) {
    return ids.stream().flatMap(id -> position(id).stream()).toList();
  }

  boolean isIn(Box box, Point point) {
    return box.contains(frame.across(point.x()), frame.down(point.y()));
  }

  /** The roads whose bounds meet a box. */
  IntStream roadsIn(Box box) {
    return IntStream.range(0, boxes.length / 4)
        .filter(
            road ->
                boxes[4 * road] <= box.right()
                    && boxes[4 * road + 2] >= box.left()
                    && boxes[4 * road + 1] <= box.bottom()
                    && boxes[4 * road + 3] >= box.top());
  }

  /** The x and y in the frame of each point of a road. */
  double[] framedLine(int road) {
    double[] line;
    if (layout == Layout.CIRCLE) {
      Point from = onCircle(map.source(road));
      Point to = onCircle(map.target(road));
      line = new double[] {from.x(), from.y(), to.x(), to.y()};
    } else {
      line = map.line(road).clone();
    }
    for (int i = 0; i < line.length; i += 2) {
      line[i] = frame.across(line[i]);
      line[i + 1] = frame.down(line[i + 1]);
    }
    return line;
  }

  Stroke stroke(int road) {
    if (map.isClosed(road)) {
      return Stroke.CLOSED;
    }
    return switch (map.roadClass(road)) {
      case MOTORWAY, TRUNK, PRIMARY -> Stroke.MAJOR;
      case SECONDARY, TERTIARY -> Stroke.MAIN;
      case LOCAL -> Stroke.LOCAL;
      case SERVICE, TRACK, PATH -> Stroke.MINOR;
    };
  }

  /** The ends of roads in a box, or none if there are more than the page could name. */
  int[] fewVerticesIn(Box box, int most) {
    int[] vertices =
        roadsIn(box)
            .flatMap(road -> IntStream.of(map.source(road), map.target(road)))
            .filter(vertex -> position(vertex).filter(point -> isIn(box, point)).isPresent())
            .distinct()
            .limit(most + 1L)
            .toArray();
    return vertices.length > most ? new int[0] : vertices;
  }
}
