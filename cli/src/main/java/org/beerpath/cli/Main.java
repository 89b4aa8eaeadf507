package org.beerpath.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Starts a command, and turns whatever goes wrong into one message and an exit code. */
public final class Main {
  static final int DONE = 0;

  /** There is no beer path, or some places were unknown. */
  static final int INCOMPLETE = 1;

  static final int BAD_INPUT = 2;
  private static final int INTERNAL_ERROR = 70;
  private static final int BROKEN_PIPE = 141;

  private static final List<Map.Entry<String, Class<?>>> COMMANDS =
      List.of(
          Map.entry("route", RouteCommand.class),
          Map.entry("batch", BatchCommand.class),
          Map.entry("tree", TreeCommand.class),
          Map.entry("matrix", MatrixCommand.class),
          Map.entry("catchment", CatchmentCommand.class),
          Map.entry("sites", SitesCommand.class),
          Map.entry("corridor", CorridorCommand.class),
          Map.entry("info", InfoCommand.class),
          Map.entry("build", BuildCommand.class),
          Map.entry("update", UpdateCommand.class),
          Map.entry("serve", ServeCommand.class));

  private Main() {}

  /** Runs the command that the arguments name, and exits. */
  public static void main(String[] args) {
    // One route is over before vector loops are compiled, and until then they are the slower.
    if (args.length > 0 && !args[0].equals("route")) {
      VectorModule.load();
    }
    Terminal terminal =
        new Terminal(
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Terminal.isInteractive());
    System.exit(run(terminal, args));
  }

  static int run(Terminal terminal, String... args) {
    try {
      CommandLine line = commandLine(terminal, args.length == 0 ? "" : args[0]);
      if (args.length == 0) {
        line.usage(terminal.err());
        return BAD_INPUT;
      }
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      return fail(terminal, e);
    }
  }

  /** Only the named command is inspected, if there is one: that saves a fifth of a quick route. */
  static CommandLine commandLine(Terminal terminal, String named) {
    CommandSpec root = CommandSpec.wrapWithoutInspection(terminal).name("beerpath");
    root.usageMessage()
        .description("Finds the best route from A to B that stops at any one of a set of stores.")
        .synopsisSubcommandLabel("COMMAND")
        .footer(
            "%nExamples:",
            "  beerpath route edges.csv --stores pubs.csv --from A --to B",
            "  beerpath build city.osm.pbf --stores amenity=pub,bar -o city.beer",
            "  beerpath batch city.beer --pairs trips.csv > answers.csv",
            "%nEach command has its own --help.");
    CommandLine line = new CommandLine(withHelp(root));
    boolean known = COMMANDS.stream().anyMatch(command -> command.getKey().equals(named));
    for (Map.Entry<String, Class<?>> command : COMMANDS) {
      if (!known || command.getKey().equals(named)) {
        CommandLine subcommand = new CommandLine(command.getValue());
        withHelp(subcommand.getCommandSpec())
            .usageMessage()
            .abbreviateSynopsis(true)
            .sortOptions(false);
        line.addSubcommand(command.getKey(), subcommand);
      }
    }
    return line.setOut(terminal.help())
        .setErr(terminal.err())
        .setExpandAtFiles(false) // an id may start with @
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setParameterExceptionHandler((e, args) -> misuse(terminal, e))
        .setExecutionExceptionHandler((e, command, parsed) -> fail(terminal, e));
  }

  private static CommandSpec withHelp(CommandSpec command) {
    return command.mixinStandardHelpOptions(true).versionProvider(Main::version);
  }

  private static String[] version() {
    ResourceBundle built = ResourceBundle.getBundle("org.beerpath.cli.version");
    return new String[] {"beerpath " + built.getString("version")};
  }

  private static int misuse(Terminal terminal, ParameterException e) {
    terminal.say(String.valueOf(e.getMessage()));
    UnmatchedArgumentException.printSuggestions(e, terminal.err());
    terminal
        .err()
        .println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int fail(Terminal terminal, Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        terminal.say(
            "not enough memory in a heap of "
                + megabytes
                + " MB; give Java more, as with JAVA_OPTS=-Xmx"
                + (megabytes / 512 + 1)
                + "g, or ask for a smaller index with --memory min");
        return BAD_INPUT;
      }
      if (cause instanceof Terminal.OutputClosed) {
        return BROKEN_PIPE;
      }
    }
    Throwable cause = failure instanceof UncheckedIOException io ? io.getCause() : failure;
    if (cause instanceof IOException || cause instanceof IllegalArgumentException) {
      terminal.say(String.valueOf(cause.getMessage()));
      return BAD_INPUT;
    }
    terminal.say("internal error; please report it with what follows");
    failure.printStackTrace(terminal.err());
    return INTERNAL_ERROR;
  }
}
