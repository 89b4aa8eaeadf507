package org.beerpath.io.internal.format.table;

import java.io.IOException;
import java.util.List;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.text.NodePositions;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.model.NetworkBuilder;

/** Reads the coordinates of vertices. */
public final class NodeTable {

  private NodeTable() {}

  /** Places the vertices of a network. */
  public static void read(Source source, NetworkBuilder into) throws IOException {
    try (Table table = Table.open(source, InputKind.NODES)) {
      Columns columns = table.columns();
      boolean bare = !table.hasHeader() && table.first().width() == 3 && table.first().isNumber(1);
      int id = columns.find(Field.ID);
      id = id >= 0 ? id : bare ? 0 : Field.NAME.usual(table.names());
      id = id >= 0 ? id : columns.find(Field.STORE_ID); // as in GTFS's stops
      PointColumns points = PointColumns.named(table);
      if (bare && !points.exist()) {
        points = new PointColumns(table, 1, 2, -1, false);
      }
      if (columns.take(Field.ID, id) < 0 || !points.exist()) {
        List<Field> axes = columns.has(Field.X_Y) ? Field.X_Y : Field.LON_LAT;
        throw table.unknownColumns("id,lon,lat or id,x,y", Field.ID, axes.get(0), axes.get(1));
      }
      columns.refuseUnused();
      NodePositions positions = new NodePositions(source, into);
      while (table.next()) {
        table.checkWidth(bare ? 3 : columns.width());
        String name = table.required(id, "id");
        if (points.isPresent()) {
          double[] point = points.read();
          positions.put(name, point[0], point[1], table.line());
        }
      }
      // Columns named x and y are planar, except in OSMnx's tables, which have an osmid.
      boolean planar =
          columns.isChosen(Field.X) || (columns.find(Field.X) >= 0 && columns.named("osmid") < 0);
      // GMNS has x_coord and y_coord in any system, and says which in another file.
      if (planar
          && !points.areDegrees()
          && !columns.hasChoices()
          && columns.named("x_coord") >= 0
          && columns.has(Field.Y)
          && positions.lookLikeDegrees()) {
        source.note(
            "its coordinates were read as plain x and y; if they are degrees, give "
                + columns.options(
                    Field.LON_LAT, List.of(columns.find(Field.X), columns.find(Field.Y))));
      }
      positions.finish(
          points.areDegrees()
              ? Coordinates.GEOGRAPHIC
              : planar ? Coordinates.PLANAR : positions.guessKind());
    }
  }
}
