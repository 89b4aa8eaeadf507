package org.beerpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a command writes: results, whose loss is an error, and messages. Both are UTF-8. */
final class Terminal {
  /** Whoever read the results has gone, as {@code head} does. That needs no message. */
  static final class OutputClosed extends IOException {
    private static final long serialVersionUID = 1;
  }

  /** How the library names options: "the option `join 2`", or "the options `a`, `b`". */
  private static final Pattern OPTIONS =
      Pattern.compile("the options? `([a-z][^`\\n]*+(?:`, `[a-z][^`\\n]*+)*)`");

  private final OutputStream out;
  private final PrintWriter err;
  private final boolean interactive;

  Terminal(OutputStream out, OutputStream err, boolean interactive) {
    this.out = new Results(out);
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    this.interactive = interactive;
  }

  /** Java cannot tell whether stderr alone is a terminal, so the launcher says. */
  static boolean isInteractive() {
    String told = System.getProperty("beerpath.terminal");
    Console console = told == null ? System.console() : null;
    if (console == null) {
      return Boolean.parseBoolean(told);
    }
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJdk22) {
      return true; // there, only a terminal has a console
    }
  }

  OutputStream out() {
    return out;
  }

  /** A new buffered writer of results, which the caller flushes. */
  Writer writer() {
    return new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
  }

  PrintWriter help() {
    return new PrintWriter(new OutputStreamWriter(out, UTF_8), true);
  }

  PrintWriter err() {
    return err;
  }

  /** Respells the options that a text of the library names as the command's flags. */
  static String withFlags(String text) {
    return OPTIONS
        .matcher(text)
        .replaceAll(
            options -> Matcher.quoteReplacement("--" + options.group(1).replace("`, `", " --")));
  }

  void say(String message) {
    err.println("beerpath: " + withFlags(message).replaceAll("\\p{Cc}", " "));
  }

  void note(String message) {
    say("note: " + message);
  }

  /**
   * Starts to show progress, if stderr is a terminal.
   *
   * @param total the steps to come, or {@link Progress#UNKNOWN}
   */
  Progress progress(String task, long total) {
    return new Progress(task, total, interactive ? err : null);
  }

  /** Progress of writing results, which is not shown among them. */
  Progress rowProgress(long total) {
    boolean resultsOnScreen = Boolean.getBoolean("beerpath.stdout.terminal");
    return new Progress("Answering", total, interactive && !resultsOnScreen ? err : null);
  }

  private static final class Results extends OutputStream {
    private final OutputStream out;

    Results(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
      try {
        out.write(bytes, offset, count);
      } catch (IOException e) {
        if (String.valueOf(e.getMessage()).contains("pipe")) {
          throw new OutputClosed();
        }
        throw new IOException("the results cannot be written: " + e.getMessage(), e);
      }
    }
  }
}
