package org.beerpath.io.internal.model;

import static org.beerpath.internal.binary.ArrayReader.require;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;

/**
 * Ids that are mostly whole numbers, as OpenStreetMap's are. Those are held in order and found by
 * binary search, with no text and no hash table. An id's <em>rank</em> is its place among them; the
 * other ids, such as "12#2", are held as text and have the ranks that follow. Immutable.
 */
final class SortedIds implements Ids {
  private final Longs values;
  private final ListedIds others;
  private final Longs numberAt;
  private final int[] rankOf;

  private SortedIds(Longs values, ListedIds others, Longs numberAt) {
    this.values = values;
    this.others = others;
    this.numberAt = numberAt;
    rankOf = new int[numberAt.size()];
    Arrays.fill(rankOf, ABSENT);
    numberAt.forEach((rank, number) -> rankOf[(int) number] = rank);
  }

  /** The same ids, sorted if that takes less room. */
  static Ids of(ListedIds ids) {
    long[] value = new long[ids.isConsecutive() ? 0 : ids.size()];
    Arrays.setAll(value, number -> ListedIds.wholeNumber(ids.get(number)));
    int[] whole = IntStream.range(0, value.length).filter(number -> value[number] >= 0).toArray();
    if (whole.length <= value.length / 2) {
      return ids;
    }
    LongArrays.radixSortIndirect(whole, value, /* stable= */ false);
    int[] rest = IntStream.range(0, value.length).filter(number -> value[number] < 0).toArray();
    ListedIds others = new ListedIds();
    IntStream.of(rest).mapToObj(ids::get).forEach(others::add);
    return new SortedIds(
        Longs.of(whole.length, rank -> value[whole[rank]]),
        others,
        Longs.of(value.length, at -> at < whole.length ? whole[at] : rest[at - whole.length]));
  }

  @Override
  public int size() {
    return rankOf.length;
  }

  @Override
  public String get(int number) {
    int rank = rankOf[number];
    return rank < values.size()
        ? Long.toString(values.get(rank))
        : others.get(rank - values.size());
  }

  @Override
  public int find(String id) {
    return findAll(List.of(id))[0];
  }

  @Override
  public int[] findAll(List<String> ids) {
    long[] numbers = new long[ids.size()];
    Arrays.setAll(numbers, i -> ListedIds.wholeNumber(ids.get(i)));
    int[] found = values.search(numbers);
    for (int i = 0; i < found.length; i++) {
      int other = numbers[i] < 0 ? others.find(ids.get(i)) : ABSENT;
      int rank = other == ABSENT ? found[i] : values.size() + other;
      found[i] = rank == ABSENT ? ABSENT : numberAt.getInt(rank);
    }
    return found;
  }

  @Override
  public boolean isConsecutive() {
    return false;
  }

  @Override
  public boolean haveCommas() {
    return others.haveCommas();
  }

  @Override
  public void write(ArrayWriter out) throws IOException {
    out.writeFlag(true);
    values.write(out);
    others.writeList(out);
    numberAt.write(out);
  }

  static SortedIds read(ArrayReader in) throws IOException {
    Longs values = Longs.read(in);
    ListedIds others = ListedIds.read(in);
    Longs numberAt = Longs.read(in);
    require(
        numberAt.size() == (long) values.size() + others.size()
            && numberAt.isWithin(0, numberAt.size()),
        "the order of the ids");
    SortedIds ids = new SortedIds(values, others, numberAt);
    for (int rank : ids.rankOf) {
      require(rank != ABSENT, "a junction with no id");
    }
    return ids;
  }
}
