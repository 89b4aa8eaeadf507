package org.beerpath.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.beerpath.io.Router;
import org.beerpath.io.Trips;
import org.jspecify.annotations.Nullable;

/** Replaces the last two columns of a partition's rows, which are places, by their route. */
final class BlockRouting implements MapPartitionsFunction<Row, Row> {
  private static final long serialVersionUID = 1;

  /** Enough for the bulk query to overlap its cache misses, and few enough to hold wide rows. */
  private static final int BLOCK_ROWS = 256;

  private final ShippedIndex index;

  BlockRouting(ShippedIndex index) {
    this.index = index;
  }

  @Override
  public Iterator<Row> call(Iterator<Row> rows) {
    return new Iterator<>() {
      private Iterator<Row> block = List.<Row>of().iterator();

      @Override
      public boolean hasNext() {
        return block.hasNext() || rows.hasNext();
      }

      @Override
      public Row next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        if (!block.hasNext()) {
          block = answerBlock(rows).iterator();
        }
        return block.next();
      }
    };
  }

  private List<Row> answerBlock(Iterator<Row> rows) {
    Router router = index.router();
    List<Row> block = new ArrayList<>(BLOCK_ROWS);
    List<String> from = new ArrayList<>(BLOCK_ROWS);
    List<String> to = new ArrayList<>(BLOCK_ROWS);
    while (block.size() < BLOCK_ROWS && rows.hasNext()) {
      Row row = rows.next();
      block.add(row);
      from.add(PlaceText.of(row.get(row.length() - 2), router.coordinates()));
      to.add(PlaceText.of(row.get(row.length() - 1), router.coordinates()));
    }
    Trips trips = router.trips(from, to);
    for (int i = 0; i < block.size(); i++) {
      block.set(i, answered(block.get(i), RouteStruct.of(trips, i)));
    }
    return block;
  }

  private static Row answered(Row row, Row route) {
    @Nullable Object[] cells = new Object[row.length() - 1];
    for (int column = 0; column < cells.length - 1; column++) {
      cells[column] = row.get(column);
    }
    cells[cells.length - 1] = route;
    return RowFactory.create(cells);
  }
}
