package org.beerpath.io.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class StoreEditorTest {
  private static StoreRecord row(@Nullable String id, double x, String... categories) {
    return StoreRecord.atPoint(id, x, 0).with(null, List.of(categories), Double.NaN);
  }

  private static StoreTable edited(StoreTable older, Consumer<StoreEditor> edit) {
    StoreEditor editor = new StoreEditor(older, Geometry.NONE, StopCost.FREE);
    edit.accept(editor);
    return editor.build();
  }

  private final StoreTable built =
      edited(
          StoreTable.EMPTY,
          e ->
              List.of(row("a", 1, "pub"), row(null, 2), row("a", 3, "atm"), row(null, 2))
                  .forEach(e::open));

  @Test
  void aBuildMakesUpIdsFromTheOrderOfRows() {
    assertThat(built).map(StoreRecord::id).containsExactly("a", "store-2", "a#3", "store-4");
  }

  @Test
  void aStoreKeepsItsNumberAndKeyWhenAnotherTakesItsId() {
    StoreTable table = edited(edited(built, e -> e.closeById("a")), e -> e.open(row("a", 9)));
    assertThat(table).map(StoreRecord::id).containsExactly("a#1", "store-2", "a#3", "store-4", "a");
    assertThat(table.numberOf("a")).isEqualTo(4);
    assertThat(table.get(0).key()).isEqualTo(built.get(0).key());
    StoreTable reopened = edited(table, e -> e.open(row("a", 1)));
    assertThat(reopened).hasSize(5).allMatch(StoreRecord::open);
  }

  @Test
  void closingAndOpeningAKnownStoreBuildsNoLookupAgain() {
    StoreTable closed = edited(built, e -> e.closeById("a#3"));
    StoreTable opened = edited(closed, e -> e.open(row("a", 3)));
    assertThat(closed).map(StoreRecord::open).containsExactly(true, true, false, true);
    assertThat(opened).isEqualTo(built);
    assertThat(opened.categories()).isSameAs(built.categories());
    assertThat(opened.find(built.get(2).key())).isSameAs(built.find(built.get(2).key()));
  }

  @Test
  void aNewCategoryIsFound() {
    assertThat(built.categories()).containsOnlyKeys("atm", "pub");
    StoreTable table = edited(built, e -> e.open(row("a", 1, "inn")));
    assertThat(table.categories()).containsOnlyKeys("atm", "inn", "pub");
  }
}
