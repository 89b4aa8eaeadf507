package org.beerpath.spark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.apache.spark.sql.api.java.UDF1;

/**
 * Passes its argument through. The first task to get some way into its rows writes its process id
 * to a file and hangs, so the job can end only if that executor dies.
 */
final class Tripwire implements UDF1<Integer, Integer> {
  private static final long serialVersionUID = 1;

  private final String signal;
  private int rowsLeft;

  Tripwire(Path signal, int rows) {
    this.signal = signal.toString();
    rowsLeft = rows;
  }

  /** Packs this class alone, for the executors. */
  static Path jarIn(Path folder) throws IOException {
    Path jar = folder.resolve("tripwire.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        InputStream in = Tripwire.class.getResourceAsStream("Tripwire.class")) {
      out.putNextEntry(new JarEntry(Tripwire.class.getName().replace('.', '/') + ".class"));
      in.transferTo(out);
    }
    return jar;
  }

  @Override
  public Integer call(Integer value) throws IOException, InterruptedException {
    if (--rowsLeft == 0 && isFirst()) {
      Thread.sleep(Long.MAX_VALUE);
    }
    return value;
  }

  private boolean isFirst() throws IOException {
    String pid = Long.toString(ProcessHandle.current().pid());
    try {
      Files.writeString(Path.of(signal), pid, StandardOpenOption.CREATE_NEW);
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    }
  }
}
