package org.beerpath.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An argument of {@code serve} that is {@code FILE} or {@code NAME=FILE}.
 *
 * @param name that of a network; null if none is given
 */
record NamedFile(@Nullable String name, Path file) {
  private static final Pattern NAMED = Pattern.compile("([^=/\\\\]+)=(.+)");

  /** A file that exists is taken whole, even with an equals sign in its name. */
  static NamedFile of(Path argument) {
    Matcher parts = NAMED.matcher(argument.toString());
    return parts.matches() && !Files.exists(argument)
        ? new NamedFile(parts.group(1), Path.of(parts.group(2)))
        : new NamedFile(null, argument);
  }
}
