package org.beerpath.io.internal.model;

import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;

/**
 * Text ids, numbered from 0 in the order of their first appearance, with no object for each.
 * Threads may share them once nothing more is added.
 */
public sealed interface Ids permits ListedIds, SortedIds {
  /** In place of a number, for an id that is not there. */
  int ABSENT = -1;

  int size();

  String get(int number);

  /** The number of an id, or {@link #ABSENT}. */
  int find(String id);

  /** Like {@link #find} for a block of ids, and faster. */
  int[] findAll(List<String> ids);

  /** Whether the ids are whole numbers that rise by one. */
  boolean isConsecutive();

  /** Whether any id has a comma, as a coordinate does. It takes time linear in their text. */
  boolean haveCommas();

  void write(ArrayWriter out) throws IOException;

  /** Reads what {@link #write} wrote, in any format: formats 1 and 2 have no sorted ids. */
  static Ids read(ArrayReader in, int format) throws IOException {
    return format > 2 && in.readFlag() ? SortedIds.read(in) : ListedIds.read(in);
  }

  /** A name with its accents in the form that readers give, however it was typed. */
  static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
