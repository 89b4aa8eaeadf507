package org.beerpath.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.geom.Line2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beerpath.io.Changes;
import org.beerpath.io.NetworkMap;
import org.beerpath.io.Point;
import org.beerpath.io.Router;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawingTest {
  @TempDir Path folder;

  /** A tile's segments of one kind, where its side is 1. */
  private static List<Line2D> segments(Drawing drawing, int zoom, int x, int y, String kind) {
    Tile tile = new Tile(drawing, zoom, x, y, Deadline.after(Served.PATIENCE));
    JsonNode json = Served.parse(Reply.text(tile.json()::write));
    double grid = json.get("grid").asInt();
    JsonNode steps = json.get(kind);
    List<Line2D> lines = new ArrayList<>();
    double startX = 0;
    double startY = 0;
    for (int i = 0; i < steps.size(); i += 4) {
      startX += steps.get(i).asInt() / grid;
      startY += steps.get(i + 1).asInt() / grid;
      double endX = startX + steps.get(i + 2).asInt() / grid;
      lines.add(new Line2D.Double(startX, startY, endX, startY + steps.get(i + 3).asInt() / grid));
    }
    return lines;
  }

  @Test
  void theFrameIsWebMercator() {
    assertThat(Frame.WORLD.across(90)).isEqualTo(0.75);
    assertThat(Frame.WORLD.down(66.51326044311186)).isCloseTo(0.25, within(1e-12));
    assertThat(Frame.WORLD.down(90)).isCloseTo(0, within(1e-9));
  }

  @Test
  void everyRoadIsInItsTileAtEveryZoom() throws Exception {
    NetworkMap map = Served.town().map();
    Drawing drawing = new Drawing(map);
    for (int road = 0; road < map.roadCount(); road++) {
      double[] line = drawing.framedLine(road);
      for (int zoom = 10; zoom <= Tile.MAX_ZOOM; zoom += 2) {
        double x = Math.scalb(0.3 * line[0] + 0.7 * line[2], zoom);
        double y = Math.scalb(0.3 * line[1] + 0.7 * line[3], zoom);
        assertThat(segments(drawing, zoom, (int) x, (int) y, "local"))
            .anyMatch(segment -> segment.ptSegDist(x % 1, y % 1) < 0.001)
            .allMatch(segment -> segment.getBounds2D().getMinX() > -0.04)
            .allMatch(segment -> segment.getBounds2D().getMaxY() < 1.04);
      }
    }
    assertThat(segments(drawing, 10, 0, 0, "local")).isEmpty();
  }

  @Test
  void aClosedRoadIsSetApart() throws Exception {
    Changes bridge = new Changes().weight("quay", "tollhouse", Double.POSITIVE_INFINITY);
    Drawing drawing = new Drawing(Served.town().update(bridge).map());
    assertThat(
            segments(drawing, 8, 135, 86, "closed").size()
                + segments(drawing, 8, 135, 87, "closed").size())
        .isPositive();
    assertThat(segments(new Drawing(Served.town().map()), 8, 135, 86, "closed")).isEmpty();
  }

  @Test
  void aCrowdedViewIsThinnedAndACloseOneIsWhole() throws Exception {
    int side = 100;
    StringBuilder edges = new StringBuilder();
    StringBuilder nodes = new StringBuilder("id,x,y\n");
    StringBuilder stores = new StringBuilder("id\n");
    for (int v = 0; v < side * side; v++) {
      nodes.append(v + "," + v % side + "," + v / side + "\n");
      stores.append(v + "\n");
      edges.append(v % side > 0 ? v + "," + (v - 1) + ",1\n" : "");
      edges.append(v >= side ? v + "," + (v - side) + ",1\n" : "");
    }
    Router grid = Served.network(folder, edges + "", stores + "", nodes + "");
    Drawing drawing = new Drawing(grid.map());
    assertThat(grid.map().roadCount()).isGreaterThan(Tile.MAX_SEGMENTS);
    assertThat(segments(drawing, 0, 0, 0, "local")).hasSizeBetween(2000, Tile.MAX_SEGMENTS);
    try (Served served = Served.of(grid)) {
      JsonNode far = served.get("/page/places?west=0&east=99&south=0&north=99").json();
      assertThat(far.get("stores")).hasSizeBetween(500, 2500);
      assertThat(far.get("vertices")).isEmpty();
      JsonNode near = served.get("/page/places?west=4.5&east=7.5&south=0.5&north=1.5").json();
      for (String kind : List.of("stores", "vertices")) {
        assertThat(near.get(kind).findValuesAsText("id"))
            .containsExactlyInAnyOrder("105", "106", "107");
      }
      served.get("/page/tile?z=1&x=2&y=0").isError(400, "bad_request", "x is a whole number");
    }
  }

  @Test
  void onTheCircleNoRoadsCrossAndEachVertexIsFoundAgain() throws Exception {
    NetworkMap map = Router.open(Served.TOWN.resolve("edges.csv")).map();
    Drawing drawing = new Drawing(map);
    assertThat(drawing.layout()).isEqualTo(Drawing.Layout.CIRCLE);
    for (int vertex = 0; vertex < map.vertexCount(); vertex++) {
      Point at = drawing.position(vertex).orElseThrow();
      assertThat(drawing.nearestOnCircle(at.x() / 2, at.y() / 2)).isEqualTo(map.id(vertex));
    }
    for (int one = 0; one < map.roadCount(); one++) {
      for (int other = 0; other < one; other++) {
        List<Integer> ends = List.of(map.source(one), map.target(one));
        double[] a = drawing.framedLine(one);
        double[] b = drawing.framedLine(other);
        assertThat(Line2D.linesIntersect(a[0], a[1], a[2], a[3], b[0], b[1], b[2], b[3]))
            .isEqualTo(ends.contains(map.source(other)) || ends.contains(map.target(other)));
      }
    }
  }
}
