package org.seisemble.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.seisemble.io.Credentials;
import org.seisemble.run.Failure;
import org.seisemble.run.PreparedJob;
import org.seisemble.spark.SparkSettings;
import org.seisemble.spark.SparkWarmUp;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command line. It exits with 0 when done, 2 for a bad job or input, and otherwise 1. */
@Command(
    name = "seisemble",
    description = "Seismic inversion on Apache Spark, with error bars that have been checked.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    subcommands = {
      RunCommand.class,
      CheckCommand.class,
      InspectCommand.class,
      SynthCommand.class,
      HelpCommand.class
    })
public final class Main {
  private Main() {}

  /** Runs one command. */
  public static void main(String[] words) {
    if (words.length > 0 && words[0].equals("run")) {
      SparkWarmUp.start();
    }
    CommandLine line = commandLine();
    StringWriter reason = new StringWriter();
    if (SparkSettings.insideYarn()) {
      line.setErr(new PrintWriter(reason));
    }
    int code;
    try {
      code = line.execute(words);
    } catch (OutOfMemoryError e) {
      code = explain(e, line.getErr());
    }
    line.getOut().flush();
    line.getErr().flush();
    if (code != 0 && SparkSettings.insideYarn()) {
      // YARN passes on what a driver throws, and spark-submit prints it. An exit code is lost.
      throw new IllegalStateException("exit code " + code + ": " + reason);
    }
    // YARN takes any call of exit in a driver for a failure.
    if (code != 0) {
      System.exit(code);
    }
  }

  static CommandLine commandLine() {
    CommandLine main = new CommandLine(new Main());
    IParameterExceptionHandler usual = main.getParameterExceptionHandler();
    return main.setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (fault, words) -> usual.handleParseException(blanked(fault), words))
        .setExecutionExceptionHandler((fault, line, unused) -> explain(fault, line.getErr()));
  }

  /** Picocli quotes the words that it does not know, such as a --conf meant for spark-submit. */
  private static ParameterException blanked(ParameterException fault) {
    String message = Credentials.blanked(String.valueOf(fault.getMessage()));
    return message.equals(fault.getMessage())
        ? fault
        : new ParameterException(fault.getCommandLine(), message);
  }

  private static int explain(Throwable fault, PrintWriter err) {
    Failure failure = Failure.of(fault);
    if (failure.trace().isEmpty()) {
      err.println("seisemble: " + failure.message());
    } else {
      err.print(failure.trace());
      err.flush();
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
