package org.seisemble.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.job.Job;
import org.seisemble.job.Sweep;
import org.seisemble.run.Comparison;
import org.seisemble.run.Failure;
import org.seisemble.run.FailureFile;
import org.seisemble.run.PreparedJob;
import org.seisemble.run.SweptJob;
import org.seisemble.spark.Application;
import org.seisemble.spark.SparkSettings;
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

  @Option(
      names = "--parallel",
      paramLabel = "N",
      description = "The most runs of a sweep at a time. Default: one for each of Spark's cores.")
  private @Nullable Integer parallel;

  @Option(
      names = "--exit-file",
      paramLabel = "FILE",
      description = "Write the exit code to FILE, where spark-submit does not pass it on.")
  private @Nullable String exitFile;

  @Override
  public Integer call() {
    Optional<ExitFile> told = Optional.ofNullable(exitFile).map(Location::of).map(ExitFile::new);
    told.ifPresent(ExitFile::clear);
    int code;
    try {
      code = runOrLeaveTheReason(Location.of(out));
    } catch (RuntimeException | Error fault) {
      try {
        told.ifPresent(file -> file.write(Failure.of(fault).code()));
      } catch (UncheckedIOException | InputException unwritable) {
        fault.addSuppressed(unwritable);
      }
      throw fault;
    }
    told.ifPresent(file -> file.write(code));
    return code;
  }

  /** Under spark-submit the driver's output may be out of sight, so even a refusal is recorded. */
  private int runOrLeaveTheReason(Location folder) {
    try (var progress =
            new ConsoleProgress(
                command.commandLine().getOut(),
                Boolean.getBoolean("seisemble.terminal"),
                System::nanoTime);
        var spark = new Application(Optional.ofNullable(master), Methods.records(), progress)) {
      return run(folder, spark);
    } catch (RuntimeException | Error fault) {
      FailureFile.leave(folder, Failure.of(fault), SparkSettings.submitted());
      throw fault;
    }
  }

  private int run(Location folder, Application spark) {
    if (parallel != null && parallel < 1) {
      throw new InputException("--parallel", parallel + " is no count of runs", "Give 1 or more");
    }
    if (SparkSettings.insideYarn()) {
      // YARN fails a driver that has no Spark after 100 s, or that ends without one.
      spark.cluster();
    }
    Job job = arguments.read(Optional.of(spark), Optional.of(folder));
    Optional<Sweep> sweep = Sweep.of(job);
    if (sweep.isEmpty()) {
      PreparedJob.Finished finished =
          new PreparedJob(job, Methods.ALL).run(folder, spark, overwrite);
      end(finished.verdict().text(), finished.warnings(), folder);
      return 0;
    }
    OptionalInt width = parallel == null ? OptionalInt.empty() : OptionalInt.of(parallel);
    Comparison comparison =
        new SweptJob(sweep.get(), Methods.ALL, width).run(folder, spark, overwrite);
    end(comparison.inWords(), List.of(), folder);
    comparison
        .faults()
        .forEach(fault -> command.commandLine().getErr().println("seisemble: " + fault));
    if (comparison.exitCode() != 0) {
      String reasons = String.join("\n", comparison.faults());
      FailureFile.leave(folder, new Failure(comparison.exitCode(), reasons, ""), true);
    }
    return comparison.exitCode();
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
