package org.beerpath.io.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.beerpath.internal.binary.ArrayReader.require;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.beerpath.BeerGraph;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;

/**
 * Ids in the order of their numbers, to which more can be added.
 *
 * <p>While the ids are consecutive whole numbers, as in DIMACS files, only the first is kept and a
 * lookup is a subtraction. Otherwise id i is the UTF-8 in {@code text[start[i]..start[i+1])}, found
 * through an open-addressing table.
 */
final class ListedIds implements Ids {
  private static final int MAX_TEXT = Integer.MAX_VALUE - 16;
  private static final int MAX_DIGITS = 18;
  private static final long PAST_MAX_DIGITS = 1_000_000_000_000_000_000L;

  /** Differs between runs, so that no fixed set of ids collides. Numbering ignores it. */
  private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

  private int size;
  private long first;
  private boolean consecutive = true;
  private byte[] text = {};
  private int[] start = {0};

  /**
   * At most half full, and zero where free. The low bits of a hash choose the slot, and the rest
   * are kept in it, so a search seldom reads the text of another id:
   *
   * <pre>
   *   | high bits of the hash | the id's number + 1 |
   * </pre>
   */
  private int[] table = {};

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isConsecutive() {
    return consecutive;
  }

  @Override
  public String get(int number) {
    return consecutive
        ? Long.toString(first + number)
        : new String(text, start[number], start[number + 1] - start[number], UTF_8);
  }

  @Override
  public int find(String id) {
    if (consecutive) {
      long value = wholeNumber(id);
      return value >= first && value - first < size ? (int) (value - first) : ABSENT;
    }
    byte[] bytes = id.getBytes(UTF_8);
    int number = find(bytes);
    boolean isAscii = bytes.length == id.length();
    return number != ABSENT || isAscii ? number : find(Ids.composed(id).getBytes(UTF_8));
  }

  /**
   * Each loop takes one step for all ids, so that their cache misses overlap: hash it, read its
   * slot, find the likely number's text, and compare.
   */
  @Override
  public int[] findAll(List<String> ids) {
    if (consecutive) {
      return ids.stream().mapToInt(this::find).toArray();
    }
    byte[][] bytes = new byte[ids.size()][];
    int[] found = new int[bytes.length];
    for (int i = 0; i < found.length; i++) {
      bytes[i] = ids.get(i).getBytes(UTF_8);
      found[i] = hash(bytes[i], 0, bytes[i].length);
    }
    int[] entries = new int[found.length];
    for (int i = 0; i < found.length; i++) {
      entries[i] = table[found[i] & mask()];
    }
    for (int i = 0; i < found.length; i++) {
      boolean atHome = ((entries[i] ^ found[i]) & ~mask()) == 0;
      found[i] = atHome ? (entries[i] & mask()) - 1 : numberAt(candidate(found[i], found[i]));
    }
    int[] from = new int[found.length];
    int[] to = new int[found.length];
    for (int i = 0; i < found.length; i++) {
      from[i] = start[Math.max(0, found[i])];
      to[i] = start[found[i] + 1];
    }
    for (int i = 0; i < found.length; i++) {
      if (!Arrays.equals(text, from[i], to[i], bytes[i], 0, bytes[i].length)) {
        found[i] = find(ids.get(i)); // absent, spelled with other accents, or a rare collision
      }
    }
    return found;
  }

  private int find(byte[] id) {
    return numberAt(slot(id, hash(id, 0, id.length)));
  }

  private int mask() {
    return table.length - 1;
  }

  private int numberAt(int slot) {
    return (table[slot] & mask()) - 1;
  }

  private void put(int slot, int hash, int number) {
    table[slot] = (hash & ~mask()) | (number + 1);
  }

  /** The first slot from one on that is free, or has the high bits of a hash. */
  private int candidate(int hash, int from) {
    int slot = from & mask();
    while (table[slot] != 0 && ((table[slot] ^ hash) & ~mask()) != 0) {
      slot = (slot + 1) & mask();
    }
    return slot;
  }

  @Override
  public boolean haveCommas() {
    for (int i = 0; !consecutive && i < start[size]; i++) {
      if (text[i] == ',') {
        return true;
      }
    }
    return false;
  }

  private boolean isSpelled(int number, byte[] id) {
    return Arrays.equals(text, start[number], start[number + 1], id, 0, id.length);
  }

  /** The number of an id, which is added if it is new. */
  int add(String id) {
    if (consecutive) {
      long value = wholeNumber(id);
      if (size == 0 && value >= 0) {
        first = value;
      }
      if (value >= first && value - first <= size) {
        size = Math.max(size, (int) (value - first) + 1);
        return (int) (value - first);
      }
      spellOut();
    }
    byte[] bytes = id.getBytes(UTF_8);
    int hash = hash(bytes, 0, bytes.length);
    int slot = slot(bytes, hash);
    if (table[slot] != 0) {
      return numberAt(slot);
    }
    append(size, bytes);
    put(slot, hash, size++);
    if (size > table.length / 2) {
      rehash();
    }
    return size - 1;
  }

  private void spellOut() {
    for (int i = 0; i < size; i++) {
      append(i, get(i).getBytes(UTF_8));
    }
    consecutive = false;
    rehash();
  }

  private void append(int number, byte[] bytes) {
    long end = (long) start[number] + bytes.length;
    if (end > MAX_TEXT) {
      throw new IllegalArgumentException("the ids of a network take at most 2 GB in all");
    }
    text = ByteArrays.grow(text, (int) end);
    start = IntArrays.grow(start, number + 2);
    System.arraycopy(bytes, 0, text, start[number], bytes.length);
    start[number + 1] = (int) end;
  }

  private void rehash() {
    table = new int[Integer.highestOneBit(Math.max(size, 4)) * 4];
    for (int i = 0; i < size; i++) {
      int hash = hash(text, start[i], start[i + 1]);
      int slot = hash & mask();
      while (table[slot] != 0) {
        slot = (slot + 1) & mask();
      }
      put(slot, hash, i);
    }
  }

  /** The slot that holds an id, or the free one where it belongs. */
  private int slot(byte[] id, int hash) {
    int slot = candidate(hash, hash);
    while (table[slot] != 0 && !isSpelled(numberAt(slot), id)) {
      slot = candidate(hash, slot + 1);
    }
    return slot;
  }

  /** Gives 31 well-mixed bits. */
  private int hash(byte[] bytes, int from, int to) {
    long hash = 1;
    for (int i = from; i < to; i++) {
      hash = (hash ^ (hash >>> 29) ^ bytes[i]) * multiplier;
    }
    return (int) (((hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L) >>> 33);
  }

  /** The value of plain digits with no leading zero, else -1: "007" is not the id "7". */
  static long wholeNumber(String id) {
    int length = id.length();
    if (length == 0 || length > MAX_DIGITS || (length > 1 && id.charAt(0) == '0')) {
      return -1;
    }
    long value = 0;
    for (int i = 0; i < length; i++) {
      int digit = id.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }

  @Override
  public void write(ArrayWriter out) throws IOException {
    out.writeFlag(false); // not sorted
    writeList(out);
  }

  void writeList(ArrayWriter out) throws IOException {
    out.writeFlag(consecutive);
    if (consecutive) {
      out.writeLong(first);
      out.writeInt(size);
    } else {
      out.write(Arrays.copyOf(text, start[size]));
      out.write(Arrays.copyOf(start, size + 1));
    }
  }

  static ListedIds read(ArrayReader in) throws IOException {
    ListedIds ids = new ListedIds();
    ids.consecutive = in.readFlag();
    if (ids.consecutive) {
      ids.first = in.readLong();
      ids.size = in.readInt();
      require(
          ids.first >= 0 && ids.size >= 0 && ids.first <= PAST_MAX_DIGITS - ids.size,
          "the range of ids");
      return ids;
    }
    ids.text = in.readBytes();
    ids.start = in.readInts();
    ids.size = ids.start.length - 1;
    require(
        Longs.of(ids.start.length, i -> ids.start[i]).areOffsets(ids.text.length),
        "the offsets of the ids");
    require(ids.size <= BeerGraph.MAX_VERTICES, "too many vertices");
    ids.rehash();
    return ids;
  }
}
