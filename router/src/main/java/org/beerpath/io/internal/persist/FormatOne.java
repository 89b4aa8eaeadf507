package org.beerpath.io.internal.persist;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Remarks;
import org.beerpath.io.internal.model.StopCost;
import org.beerpath.io.internal.model.StoreRecord;
import org.beerpath.io.internal.model.StoreRecord.ImportKey;
import org.beerpath.io.internal.model.StoreTable;
import org.beerpath.io.internal.model.StoreTable.Notes;

/**
 * Works out what format 1 did not save: which ids were made up, and which notes are about stores.
 * Both follow from how release 0.1.0 spelled them.
 */
final class FormatOne {
  private static final Pattern MADE_UP = Pattern.compile("store-\\d+");
  private static final Pattern SUFFIXED = Pattern.compile("(.+)#\\d+", Pattern.DOTALL);
  private static final Pattern ON_SNAPPING =
      Pattern.compile("[\\d,]+ of [\\d,]+ stores (are more than|lie on fragments) .*");

  private FormatOne() {}

  static Network network(Network roads, List<StoreRecord> saved) {
    Set<String> ids = new HashSet<>();
    List<StoreRecord> stores = new ArrayList<>();
    for (StoreRecord s : saved) {
      Matcher suffixed = SUFFIXED.matcher(s.id());
      String given =
          suffixed.matches() && ids.contains(suffixed.group(1)) ? suffixed.group(1) : s.id();
      ids.add(s.id());
      if (!s.isPoint()) {
        given = roads.id(s.junction());
      } else if (MADE_UP.matcher(given).matches()) {
        given = null;
      }
      ImportKey key = new ImportKey(given, s.x(), s.y());
      stores.add(new StoreRecord(key, s.id(), s.open(), s.details(), s.approach(), s.site()));
    }
    Remarks all = roads.remarks();
    List<String> snapping = all.notes().stream().filter(ON_SNAPPING.asMatchPredicate()).toList();
    List<String> others = all.notes().stream().filter(note -> !snapping.contains(note)).toList();
    StoreTable table =
        new StoreTable(stores, StopCost.FREE, new Notes(Map.of(), List.of(), snapping), null);
    return roads
        .with(roads.edges(), table)
        .with(new Remarks(all.format(), all.unit(), others, all.counts(), all.facts()));
  }
}
