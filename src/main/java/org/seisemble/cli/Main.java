package org.seisemble.cli;

import java.io.PrintWriter;
import org.seisemble.run.Failure;
import org.seisemble.run.PreparedJob;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. It exits with 0 when done, 2 for a bad job or input, and otherwise 1. */
@Command(
    name = "seisemble",
    description = "Seismic inversion on Apache Spark, with error bars that have been checked.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    subcommands = {RunCommand.class, CheckCommand.class, InspectCommand.class, SynthCommand.class})
public final class Main {
  private Main() {}

  /** Runs one command. */
  public static void main(String[] words) {
    CommandLine line = commandLine();
    int code;
    try {
      code = line.execute(words);
    } catch (OutOfMemoryError e) {
      code = explain(e, line.getErr());
    }
    line.getOut().flush();
    line.getErr().flush();
    // YARN takes any call of exit in a driver for a failure.
    if (code != 0) {
      System.exit(code);
    }
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler((fault, line, unused) -> explain(fault, line.getErr()));
  }

  private static int explain(Throwable fault, PrintWriter err) {
    Failure failure = Failure.of(fault);
    if (failure.foreseen()) {
      err.println("seisemble: " + failure.message());
    } else {
      fault.printStackTrace(err);
    }
    return failure.code();
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Seisemble " + PreparedJob.VERSION};
    }
  }
}
