package org.beerpath.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command such as {@code route}, which runs once picocli has set its options. */
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  /** Does the work, and returns the exit code. */
  abstract int run(Terminal terminal) throws IOException, InterruptedException;

  @Override
  public Integer call() throws IOException, InterruptedException {
    return run((Terminal) spec.root().userObject());
  }
}
