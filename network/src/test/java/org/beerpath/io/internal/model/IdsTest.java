package org.beerpath.io.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IdsTest {
  @Test
  void consecutiveNumbersTakeNoRoomAndStayText() {
    Ids ids = new Ids();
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
  void numbersIdsAsAMapWould() {
    Random random = new Random(1);
    Ids ids = new Ids();
    Map<String, Integer> expected = new HashMap<>();
    for (int i = 0; i < 20_000; i++) {
      String id = i < 100 ? "" + i : List.of("", "é", "東").get(i % 3) + random.nextInt(5000);
      expected.putIfAbsent(id, expected.size());
      assertThat(ids.add(id)).isEqualTo(expected.get(id));
    }
    Ids copy = Ids.of(ids.text(), ids.starts());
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

  /** So many that some pairs share all 31 bits of their hash. */
  @Test
  void tellsApartIdsWhoseHashesAreEqual() {
    List<String> names = IntStream.range(0, 400_000).mapToObj(i -> "n" + i).toList();
    Ids ids = new Ids();
    int[] numbers = IntStream.range(0, names.size()).toArray();
    assertThat(names.stream().mapToInt(ids::add).toArray()).isEqualTo(numbers);
    assertThat(ids.findAll(names)).isEqualTo(numbers);
  }

  @Test
  void findsAnAccentHoweverItWasTyped() {
    Ids ids = new Ids();
    ids.add("café");
    assertThat(ids.find("cafe" + (char) 0x301)).isZero();
  }
}
