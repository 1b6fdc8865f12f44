package org.seisemble.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.seisemble.study.Study;
import org.seisemble.study.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = "Validate a job, describe its inputs, and estimate its time and memory.")
final class CheckCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private JobArguments job;

  @Override
  public void run() {
    PrintWriter out = command.commandLine().getOut();
    Study study = job.prepare().study();
    study.notes().facts().forEach(out::println);
    study.notes().warnings().forEach(warning -> out.println("Warning: " + warning));
    Study.Cost cost = study.cost();
    long cores = Math.min(cost.tasks(), Runtime.getRuntime().availableProcessors());
    out.printf(
        Locale.ROOT,
        "Estimate: %s, %s of CPU time (%s on %s), %s of heap a task, %s of disk.%n",
        Wording.count(cost.tasks(), "task"),
        ConsoleProgress.duration(cost.engineSeconds()),
        ConsoleProgress.duration(cost.engineSeconds() / cores),
        Wording.count(cores, "core"),
        size(cost.taskBytes()),
        size(cost.diskBytes()));
    out.println("The job is valid.");
  }

  private static String size(long bytes) {
    return bytes < 1e9
        ? (long) Math.ceil(bytes / 1e6) + " MB"
        : String.format(Locale.ROOT, "%.1f GB", bytes / 1e9);
  }
}
