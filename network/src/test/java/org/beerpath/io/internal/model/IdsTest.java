package org.beerpath.io.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IdsTest {
  @Test
  void consecutiveNumbersTakeNoRoomAndStayText() {
    ListedIds ids = new ListedIds();
    List.of("7", "8", "7", "9").forEach(ids::add);
    assertThat(ids.isConsecutive()).isTrue();
    assertThat(ids.find("9")).isEqualTo(2);
    for (String other : List.of("6", "10", "08", "+8", "8.0", " 8", "", "-1")) {
      assertThat(ids.find(other)).as(other).isEqualTo(Ids.ABSENT);
    }
    assertThat(ids.add("08")).isEqualTo(3);
    assertThat(List.of(ids.find("8"), ids.find("08"))).containsExactly(1, 3);
  }

  @Test
  void numbersIdsAsAMapWould() throws IOException {
    Random random = new Random(1);
    ListedIds ids = new ListedIds();
    Map<String, Integer> expected = new HashMap<>();
    for (int i = 0; i < 20_000; i++) {
      String id = i < 100 ? "" + i : List.of("", "é", "東").get(i % 3) + random.nextInt(5000);
      expected.putIfAbsent(id, expected.size());
      assertThat(ids.add(id)).isEqualTo(expected.get(id));
    }
    Ids copy = Saved.copy(ids::write, in -> Ids.read(in, 3));
    expected.forEach(
        (id, number) -> {
          assertThat(copy.find(id)).isEqualTo(number);
          assertThat(copy.get(number)).isEqualTo(id);
        });
    List<String> asked =
        random.ints(3000, 0, 9000).mapToObj(n -> (n % 7 == 0 ? "é" : "") + n).toList();
    assertThat(copy.findAll(asked))
        .containsExactly(asked.stream().mapToInt(id -> expected.getOrDefault(id, -1)).toArray());
  }

  @Test
  void sortedNumbersKeepTheirOrderOfAppearanceAndTheirSpelling() throws IOException {
    Random random = new Random(2);
    ListedIds listed = new ListedIds();
    Map<String, Integer> expected = new HashMap<>();
    List<String> odd =
        List.of("007", "0", "-5", "12#2", "1,2", "999999999999999999", "1" + "0".repeat(18));
    for (int i = 0; i < 3000; i++) {
      String id = i % 400 == 0 ? odd.get(i / 400 % 7) : "" + random.nextInt(6000);
      expected.putIfAbsent(id, expected.size());
      listed.add(id);
    }
    Ids ids = Saved.copy(SortedIds.of(listed)::write, in -> Ids.read(in, 3));
    assertThat(ids).isInstanceOf(SortedIds.class);
    assertThat(ids.haveCommas()).isTrue();
    expected.forEach((id, number) -> assertThat(ids.get(number)).isEqualTo(id));
    List<String> asked =
        Stream.concat(odd.stream(), IntStream.range(-9, 6100).mapToObj(n -> "" + n)).toList();
    int[] numbers = asked.stream().mapToInt(id -> expected.getOrDefault(id, -1)).toArray();
    assertThat(ids.findAll(asked)).isEqualTo(numbers);
    assertThat(asked.stream().mapToInt(ids::find).toArray()).isEqualTo(numbers);
  }

  /** So many that some pairs share all 31 bits of their hash. */
  @Test
  void tellsApartIdsWhoseHashesAreEqual() {
    List<String> names = IntStream.range(0, 400_000).mapToObj(i -> "n" + i).toList();
    ListedIds ids = new ListedIds();
    int[] numbers = IntStream.range(0, names.size()).toArray();
    assertThat(names.stream().mapToInt(ids::add).toArray()).isEqualTo(numbers);
    assertThat(ids.findAll(names)).isEqualTo(numbers);
  }

  @Test
  void findsAnAccentHoweverItWasTyped() {
    ListedIds ids = new ListedIds();
    ids.add("café");
    assertThat(ids.find("cafe" + (char) 0x301)).isZero();
  }
}
