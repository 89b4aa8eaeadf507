package org.beerpath.io.internal.format.columns;

import static org.assertj.core.api.Assertions.assertThat;

import org.beerpath.io.internal.format.text.Texts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The resource is read lazily, so these tests reach the entries that few files do. */
class NamesTest {
  @ParameterizedTest
  @EnumSource(Field.class)
  void aFieldHasFoldedNamesAndSoundPatterns(Field field) {
    assertThat(Names.usual(field)).isNotEmpty().allMatch(name -> Texts.fold(name).equals(name));
    assertThat(Names.VOCABULARY.lines("likely." + field))
        .noneMatch(pattern -> Names.fits("number of lanes", pattern));
  }

  @ParameterizedTest
  @EnumSource(InputKind.class)
  void aKindOfFileHasRoles(InputKind kind) {
    assertThat(Names.VOCABULARY.pairs("roles." + kind, Field::valueOf).values())
        .containsAnyOf(Field.ID, Field.SOURCE);
  }
}
