package org.seisemble.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.seisemble.io.Location;
import org.seisemble.job.Job;
import org.seisemble.job.Sweep;
import org.seisemble.run.Comparison;
import org.seisemble.run.PreparedJob;
import org.seisemble.run.SweptJob;
import org.seisemble.spark.Application;
import org.seisemble.spark.HeaderScan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Run a job, or resume it.")
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private JobArguments arguments;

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
  public Integer call() {
    PrintWriter console = command.commandLine().getOut();
    Location folder = Location.of(out);
    try (var progress =
            new ConsoleProgress(
                console, Boolean.getBoolean("seisemble.terminal"), System::nanoTime);
        var spark = new Application(Optional.ofNullable(master), Methods.records(), progress)) {
      Job job = arguments.read(HeaderScan.on(spark));
      Optional<Sweep> sweep = Sweep.of(job);
      if (sweep.isPresent()) {
        Comparison comparison =
            new SweptJob(sweep.get(), Methods.ALL).run(folder, spark, overwrite);
        end(comparison.inWords(), List.of(), folder);
        comparison
            .faults()
            .forEach(fault -> command.commandLine().getErr().println("seisemble: " + fault));
        return comparison.exitCode();
      }
      PreparedJob.Finished finished =
          new PreparedJob(job, Methods.ALL).run(folder, spark, overwrite);
      end(finished.verdict().text(), finished.warnings(), folder);
      return 0;
    }
  }

  private void end(String verdict, List<String> warnings, Location folder) {
    PrintWriter console = command.commandLine().getOut();
    console.println();
    console.println(verdict);
    warnings.forEach(warning -> console.println("Warning: " + warning));
    console.println("Report: " + folder.resolve("report.html"));
    console.flush();
  }
}
