package org.seisemble.cli;

import java.io.PrintWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seisemble.io.Location;
import org.seisemble.study.PreparedJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Run a job, or resume it.")
final class RunCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private JobArguments job;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The result folder.")
  private String out;

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "The Spark master. Default: spark-submit's, or else local[*].")
  private @Nullable String master;

  @Option(names = "--overwrite", description = "Start afresh, replacing the results in DIR.")
  private boolean overwrite;

  @Override
  public void run() {
    PrintWriter console = command.commandLine().getOut();
    PreparedJob.Finished finished;
    try (ConsoleProgress progress =
        new ConsoleProgress(console, Boolean.getBoolean("seisemble.terminal"), System::nanoTime)) {
      finished =
          job.prepare().run(Location.of(out), Optional.ofNullable(master), overwrite, progress);
    }
    console.println();
    console.println(finished.verdict().text());
    finished.warnings().forEach(warning -> console.println("Warning: " + warning));
    console.println("Report: " + finished.report());
  }
}
