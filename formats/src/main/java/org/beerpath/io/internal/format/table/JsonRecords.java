package org.beerpath.io.internal.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.columns.Layers;
import org.beerpath.io.internal.format.text.InputLimits;
import org.beerpath.io.internal.format.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * Reads a list of records, anywhere in a JSON document, as a table. A list is an array of objects
 * or of rows, an object of like objects under their ids, or an object of columns, as pandas writes
 * it. Of several lists, the outermost whose columns suit the kind of file is taken.
 */
final class JsonRecords {
  /** What messages and options call the document itself. */
  private static final String TOP = "$";

  private static final int SAMPLE = 200;

  private final Source source;
  private final InputKind kind;

  /** The records under each path. Lists that lie inside the records of another are joined. */
  private final Map<String, List<JsonTree>> lists = new LinkedHashMap<>();

  private JsonRecords(Source source, InputKind kind) {
    this.source = source;
    this.kind = kind;
  }

  static Rows.Opened open(Source source, InputKind kind) throws IOException {
    JsonTree top = JsonTree.read(source);
    JsonRecords records = new JsonRecords(source, kind);
    records.search(TOP, top, false);
    List<String> suitable = records.suitable();
    if (suitable.isEmpty() && !top.isArray()) { // a lone record, or one line of JSON Lines
      List<JsonTree> lone = List.of(top);
      if (records.lists.isEmpty() || records.fitness(lone) > 0) {
        return records.rows(lone);
      }
    }
    if (records.lists.isEmpty()) {
      if (!top.values().isEmpty()) {
        throw source.error(top.line(), "is JSON, but holds no list of records");
      }
      return records.rows(List.of());
    }
    List<JsonTree> chosen = new ArrayList<>();
    List<String> all = new ArrayList<>(records.lists.keySet());
    all.sort(Comparator.comparingInt(path -> -records.list(path).size()));
    for (String path : new Layers(source, kind, "list", all, suitable).namedOrBest()) {
      chosen.addAll(records.list(path));
    }
    return records.rows(chosen);
  }

  private List<JsonTree> list(String path) {
    return lists.getOrDefault(path, List.of());
  }

  /** Inside a record only arrays count: its like objects are such things as a box's two corners. */
  private void search(String path, JsonTree tree, boolean inRecord) {
    List<JsonTree> records = tree.isArray() ? tree.children(false) : List.of();
    if (records.isEmpty() && !inRecord) {
      records = tree.isArray() ? tree.children(true) : keyed(tree);
    }
    if (!records.isEmpty() && (lists.containsKey(path) || lists.size() < InputLimits.LAYERS)) {
      lists.computeIfAbsent(path, none -> new ArrayList<>()).addAll(records);
    }
    for (JsonTree parent : records.isEmpty() ? List.of(tree) : records) {
      for (int i = 0; i < parent.names().size() && path.length() < SAMPLE; i++) {
        if (parent.values().get(i) instanceof JsonTree child) {
          String name = (path.equals(TOP) ? "" : path + ".") + parent.names().get(i);
          search(name, child, inRecord || !records.isEmpty());
        }
      }
    }
  }

  /** The records of an object that is a table by rows or by columns, or else none. */
  private List<JsonTree> keyed(JsonTree object) {
    if (object.get("columns") instanceof JsonTree head
        && object.get("data") instanceof JsonTree data) {
      return data.children(true).stream().map(row -> withNames(head.texts(), row)).toList();
    }
    List<JsonTree> members = object.children(false);
    boolean arrays = members.isEmpty();
    members = arrays ? object.children(true) : members;
    if (members.size() < 2 || members.size() < object.values().size()) {
      return List.of();
    }
    if (kind.isHeader(new Columns(source, kind, object.names()))
        && members.stream().allMatch(column -> isLike(column, object))) {
      return transposed(object.names(), members);
    }
    Set<String> first = new HashSet<>(members.get(0).names());
    long shared = members.get(1).names().stream().filter(first::contains).count();
    if (shared == 0 || 2 * shared < Math.min(first.size(), members.get(1).names().size())) {
      return List.of();
    }
    List<JsonTree> records = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      JsonTree record = members.get(i);
      // The key comes last, so that an id of the record's own stays.
      records.add(
          new JsonTree(
              record.line(),
              false,
              Stream.concat(record.names().stream(), Stream.of("id")).toList(),
              Stream.concat(record.values().stream(), Stream.of(object.names().get(i))).toList()));
    }
    return records;
  }

  private static JsonTree withNames(List<String> names, JsonTree row) {
    int width = Math.min(names.size(), row.values().size());
    return new JsonTree(row.line(), false, names.subList(0, width), row.values().subList(0, width));
  }

  /** Whether a column has the rows of an object's first, and none of them is a record. */
  private static boolean isLike(JsonTree column, JsonTree object) {
    JsonTree first = (JsonTree) object.values().get(0);
    return column.names().equals(first.names())
        && column.values().size() == first.values().size()
        && column.children(false).isEmpty()
        && column.names().stream().noneMatch(name -> name.matches("(?i)lat(itude)?|y"));
  }

  private static List<JsonTree> transposed(List<String> names, List<JsonTree> columns) {
    List<JsonTree> records = new ArrayList<>();
    for (int i = 0; i < columns.get(0).values().size(); i++) {
      int row = i;
      List<Object> cells = columns.stream().map(column -> column.values().get(row)).toList();
      records.add(new JsonTree(columns.get(0).line(), false, names, cells));
    }
    return records;
  }

  /** The paths of the lists that fit best: the outermost first, and then the longest. */
  private List<String> suitable() throws InputException {
    Map<String, Integer> fitness = new LinkedHashMap<>();
    for (Map.Entry<String, List<JsonTree>> list : lists.entrySet()) {
      fitness.put(list.getKey(), fitness(list.getValue()));
    }
    int best = fitness.values().stream().reduce(1, Math::max);
    fitness.values().removeIf(value -> value < best);
    return fitness.keySet().stream()
        .sorted(
            Comparator.<String>comparingInt(
                    path -> path.equals(TOP) ? 0 : path.split("\\.", -1).length)
                .thenComparingInt(path -> -list(path).size()))
        .toList();
  }

  /** 2 for a list of points where those serve, 1 for another whose columns suit, and else 0. */
  private int fitness(List<JsonTree> records) throws InputException {
    List<JsonTree> sample = records.subList(0, Math.min(SAMPLE, records.size()));
    if (sample.get(0).isArray()) {
      return CsvDialect.ofCells(source, cells(sample), kind).header() == null ? 0 : 1;
    }
    Map<String, String> cells = new LinkedHashMap<>();
    sample.forEach(record -> record.flatten("", cells, new HashMap<>()));
    List<String> names = cells.keySet().stream().limit(InputLimits.COLUMNS).toList();
    Columns columns = new Columns(source, kind, names);
    TableRow row = new TableRow(0, cells.values().toArray(String[]::new));
    boolean located =
        Field.POINTS.stream().anyMatch(columns::has)
            || PointColumns.cellOfPoints(columns, List.of(row)) >= 0;
    boolean ofPoints = kind != InputKind.PAIRS && kind != InputKind.EDGES;
    return located && ofPoints ? 2 : kind.isHeader(columns) ? 1 : 0;
  }

  private Rows.Opened rows(List<JsonTree> records) throws InputException {
    if (!records.isEmpty() && records.get(0).isArray()) {
      return new Rows.Opened(cells(records), CsvDialect.ofCells(source, cells(records), kind));
    }
    Set<String> own = new LinkedHashSet<>();
    Set<String> listed = new LinkedHashSet<>();
    for (JsonTree record : records) {
      Map<String, String> cells = new LinkedHashMap<>();
      Map<String, String> inLists = new LinkedHashMap<>();
      record.flatten("", cells, inLists);
      own.addAll(cells.keySet());
      listed.addAll(inLists.keySet());
      if (own.size() + listed.size() > InputLimits.COLUMNS) {
        throw source.error(
            record.line(), "the records have more fields than the limit of " + InputLimits.COLUMNS);
      }
    }
    own.addAll(listed); // last, so that a record's own field is found first
    Map<String, Integer> columns = new HashMap<>();
    own.forEach(name -> columns.put(name, columns.size()));
    List<TableRow> sample = records.stream().limit(SAMPLE).map(r -> row(r, columns)).toList();
    TableRow header = records.isEmpty() ? null : new TableRow(0, own.toArray(String[]::new));
    return new Rows.Opened(
        cursor(records.stream().map(record -> row(record, columns))),
        new CsvDialect(CsvDialect.CELLS, header, sample, List.of(), 0, 0));
  }

  private static TableRow row(JsonTree record, Map<String, Integer> columns) {
    Map<String, String> cells = new HashMap<>();
    record.flatten("", cells, cells);
    String[] values = new String[columns.size()];
    Arrays.fill(values, "");
    cells.forEach((name, text) -> values[columns.getOrDefault(name, 0)] = text);
    return TableRow.trimmed(record.line(), values);
  }

  /** Arrays are rows, as in a sheet. They may share a line, so they go by their numbers. */
  private Rows cells(List<JsonTree> arrays) throws InputException {
    if (arrays.stream().anyMatch(row -> row.values().size() > InputLimits.COLUMNS)) {
      throw source.error("a row has more cells than the limit of " + InputLimits.COLUMNS);
    }
    return cursor(
        IntStream.range(0, arrays.size())
            .mapToObj(i -> TableRow.trimmed(i + 1, arrays.get(i).texts().toArray(String[]::new))));
  }

  private static Rows cursor(Stream<TableRow> rows) {
    Iterator<TableRow> each = rows.iterator();
    return new Rows() {
      @Override
      public @Nullable TableRow next() {
        return each.hasNext() ? each.next() : null;
      }
    };
  }
}
