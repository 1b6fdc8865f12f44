package org.seisemble.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.seisemble.core.InputException;
import org.seisemble.spark.RunException;
import org.seisemble.study.PreparedJob;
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
    if (fault instanceof InputException) {
      err.println("seisemble: " + fault.getMessage());
      return 2;
    }
    if (fault instanceof UncheckedIOException || fault instanceof RunException) {
      err.println("seisemble: " + fault.getMessage());
    } else if (ranOutOfMemory(fault)) {
      err.println("seisemble: Java ran out of memory. Give it more with --memory, such as 8g.");
    } else {
      fault.printStackTrace(err);
    }
    return 1;
  }

  private static boolean ranOutOfMemory(Throwable fault) {
    return fault instanceof OutOfMemoryError
        || (fault.getCause() != null && ranOutOfMemory(fault.getCause()));
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Seisemble " + PreparedJob.VERSION};
    }
  }
}
