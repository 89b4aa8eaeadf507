package org.beerpath.io.internal.persist;

import static org.beerpath.io.internal.model.StoreSamples.storeAtPoint;
import static org.beerpath.io.internal.model.StoreSamples.storeAtVertex;

import java.io.IOException;
import java.util.List;
import org.beerpath.Engine;
import org.beerpath.io.Changes;
import org.beerpath.io.Router;
import org.beerpath.io.Routers;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.model.NetworkBuilder;

/**
 * A small network that uses every field of the file. The pub is inside a road, the shop is closed,
 * and so is the road from a to d. Unless the engine is outerplanar, c has a copy.
 *
 * <pre>
 *   d ---4--- c
 *   :         |
 *   1         4
 *   :         |
 *   a -pub-8- b (shop)
 * </pre>
 */
final class Samples {
  private Samples() {}

  static Router of(Engine engine) throws IOException {
    NetworkBuilder builder = Routers.placed(Coordinates.PLANAR, "a 0 0", "b 4 0", "c 4 4", "d 0 4");
    builder.format("sample");
    builder.unit(Unit.SECONDS);
    builder.note("a note");
    builder.count("things", 3);
    builder.twoWay(0, 1, 8);
    builder.length(80);
    builder.shape(new double[] {2, 0});
    builder.twoWay(1, 2, 4);
    builder.length(40);
    builder.twoWay(2, 3, 4);
    builder.length(40);
    builder.twoWay(3, 0, 1);
    builder.noSnapping();
    if (engine != Engine.OUTERPLANAR) {
      builder.oneWay(3, builder.copy(2), 4);
    }
    storeAtPoint(builder, "pub", 1, -1, "Zum Löwen", List.of("pub", "garden"));
    storeAtPoint(builder, "far", 900, 900, null, List.of());
    storeAtVertex(builder, "b", null, List.of("shop"));
    return Routers.of(builder, engine)
        .update(
            new Changes().closeStore("b").bothWays().weight("a", "d", Double.POSITIVE_INFINITY));
  }
}
