package org.beerpath.io.internal.format.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * A named input, compressed or not: a file, which can be read again and again, or a stream, which
 * can be peeked at and then read once.
 */
public final class Source {
  private static final int BUFFER = 1 << 16;

  /** What to do before waiting for a pipe. */
  public interface Pause {
    void begin() throws IOException;
  }

  private final Path path;
  private boolean file;
  private final ReadOptions options;
  private final Consumer<String> notes;
  private final Map<String, String> facts = new LinkedHashMap<>();
  private @Nullable InputStream stream;
  private @Nullable Pause pause;
  private ObjDoubleConsumer<String> progress = (name, share) -> {};
  private String stage = "Reading";
  private boolean sharesColumns;
  private Map<String, Boolean> knownAttributes = Map.of();

  /** The decompressed bytes, where a peek has opened them and no reader has taken them yet. */
  private @Nullable InputStream peeked;

  private Source(
      Path path, @Nullable InputStream stream, ReadOptions options, Consumer<String> notes) {
    this.path = path;
    this.file = stream == null;
    this.stream = stream;
    this.options = options;
    this.notes = notes;
  }

  /**
   * Returns a file, or standard input for {@code -}.
   *
   * @param options gives the encoding and the columns that the user has named
   * @param notes takes a line for each guess that the user should know of
   */
  public static Source of(Path path, ReadOptions options, Consumer<String> notes) {
    return new Source(path, isStandardInput(path) ? System.in : null, options, notes);
  }

  private static boolean isStandardInput(Path path) {
    return path.equals(Path.of("-"));
  }

  /** Returns a file whose bytes have been read already. */
  public static Source of(Path path, byte[] content, ReadOptions options, Consumer<String> notes) {
    return new Source(path, new ByteArrayInputStream(content), options, notes);
  }

  /** Returns a stream whose notes are dropped. */
  public static Source of(String name, InputStream stream, ReadOptions options) {
    return new Source(Path.of(name), stream, options, note -> {});
  }

  /**
   * If this is a pipe, reads no further ahead than its writer has written, and calls back whenever
   * all that has arrived is used up. Its writer may then wait for an answer to each line.
   */
  public void converse(Pause beforeWaiting) {
    pause = isPipe() ? beforeWaiting : null;
  }

  /** From now on tells a listener the stage of the work, and the share of the file that is read. */
  public void watch(ObjDoubleConsumer<String> listener) {
    progress = listener;
  }

  /** Names what the reader does next. */
  public void stage(String name) {
    stage = name;
    progress.accept(name, Double.NaN);
  }

  /** Returns whether {@link #converse} has taken effect. */
  public boolean isConversing() {
    return pause != null;
  }

  /** Says that the columns which the user named may be those of another file of this kind. */
  public void shareColumns() {
    sharesColumns = true;
  }

  public boolean sharesColumns() {
    return sharesColumns;
  }

  /** Says which attributes the network's stores have already, and whether each is shown. */
  public void knowAttributes(Map<String, Boolean> keys) {
    knownAttributes = keys;
  }

  public Map<String, Boolean> knownAttributes() {
    return knownAttributes;
  }

  /** Records how this input was read, for {@code info}. */
  public void fact(String key, String value) {
    facts.put(key, value);
  }

  public Map<String, String> facts() {
    return Collections.unmodifiableMap(facts);
  }

  /** Returns whether the input is a stream, standard input or a named pipe. */
  public boolean isPipe() {
    return !file || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }

  /** Returns the file that this input is, unless it is a stream or a pipe. */
  public Optional<Path> file() {
    return isRepeatable() ? Optional.of(path) : Optional.empty();
  }

  /** Makes this input, under its own name, a stream of what it was converted to. */
  public void replaceContent(InputStream converted) {
    file = false;
    stream = converted;
    peeked = null;
  }

  /** Returns this input, which must be unread, with other options. */
  public Source with(ReadOptions others) {
    return new Source(path, stream, others, notes);
  }

  /** Returns what the user has said of the inputs. */
  public ReadOptions options() {
    return options;
  }

  /** Returns whether an input that starts with these bytes would be decompressed. */
  public static boolean isCompressed(byte[] head) {
    return Decompressor.isCompressed(head);
  }

  /** Returns the name by which messages call this input. */
  public String name() {
    return isStandardInput(path) ? "standard input" : path.toString();
  }

  /** Returns whether the input can be opened more than once, as a pipe cannot. */
  public boolean isRepeatable() {
    return file && Files.isRegularFile(path);
  }

  /** Tells the user something about this input that is not an error. */
  public void note(String message) {
    report(name() + ": " + message);
  }

  /** Like {@link #note}, for a sentence that names the input itself. */
  public void report(String sentence) {
    notes.accept(sentence);
  }

  /** Returns an error about the input as a whole. */
  public InputException error(String cause) {
    return new InputException(path, cause);
  }

  /** Returns an error about a line, counted from 1; about the whole input if the line is less. */
  public InputException error(long line, String cause) {
    return new InputException(path, Math.max(line, 0), cause);
  }

  /** Returns the input error that a library has wrapped, or else one that gives its message. */
  public InputException error(long line, String context, Exception failure) {
    Throwable root = failure;
    for (Throwable t = failure; t != null; t = t.getCause()) {
      if (t instanceof InputException known) {
        return known;
      }
      root = t;
    }
    String message = String.valueOf(root.getMessage()).lines().findFirst().orElse("");
    return error(line, context + ": " + message);
  }

  /** Returns up to so many of the first decompressed bytes, which a reader will still see. */
  public byte[] peek(int count) throws IOException {
    InputStream in = bytes();
    byte[] head = head(in, count);
    if (isRepeatable()) {
      in.close();
    } else {
      peeked = in;
    }
    return head;
  }

  /** Opens the bytes, decompressed. The stream supports marks. */
  public InputStream bytes() throws IOException {
    InputStream in = peeked;
    peeked = null;
    if (in != null) {
      return in;
    }
    in = new BufferedInputStream(pause == null ? raw() : new Conversation(raw(), pause), BUFFER);
    try {
      byte[] head = head(in, Decompressor.HEAD);
      return isCompressed(head)
          ? new BufferedInputStream(new Decompressor(this, in, head), BUFFER)
          : in;
    } catch (IOException e) {
      in.close();
      throw error(0, "cannot be read", e);
    }
  }

  /** Opens the text, without its byte-order mark. */
  public Reader text() throws IOException {
    return text(null);
  }

  /** Opens the text of a file that declares its own encoding, unless the user has named one. */
  public Reader text(@Nullable Charset declared) throws IOException {
    InputStream in = bytes();
    try {
      byte[] head = head(in, Signs.HEAD);
      Signs.refuseBinary(this, head);
      return new Decoder(this, in, Signs.encoding(head).or(options::encoding).orElse(declared));
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private byte[] head(InputStream in, int count) throws IOException {
    in.mark(count);
    int wanted = count;
    if (pause != null) {
      wanted = Math.min(count, in.readNBytes(2).length + in.available());
      in.reset();
    }
    byte[] head = in.readNBytes(wanted);
    in.reset();
    return head;
  }

  private InputStream raw() throws InputException {
    if (!file) {
      InputStream once = stream;
      stream = null;
      if (once == null) {
        throw error("can be read only once; save it to a file");
      }
      return once;
    }
    if (Files.isDirectory(path)) {
      throw error("this is a directory, not a file");
    }
    try {
      // A channel's stream fails when it is asked how much a named pipe holds.
      return isPipe() ? new FileInputStream(path.toFile()) : new Watched(path);
    } catch (IOException e) {
      throw InputException.of(path, e);
    }
  }

  /** A file that reports how far it has been read. */
  private final class Watched extends FilterInputStream {
    private final double size;
    private long done;

    Watched(Path regular) throws IOException {
      super(Files.newInputStream(regular));
      size = (double) Files.size(regular);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = in.read(into, offset, length);
      if (count > 0) {
        done += count;
        progress.accept(stage, Math.min(1, (double) done / size));
      }
      return count;
    }
  }

  /** A pipe that calls back before each read that would wait. */
  private static final class Conversation extends FilterInputStream {
    private final Pause pause;

    Conversation(InputStream in, Pause pause) {
      super(in);
      this.pause = pause;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (in.available() == 0) {
        pause.begin();
      }
      return in.read(into, offset, length);
    }
  }
}
