package org.seisemble.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Heap;
import org.seisemble.job.Job;
import org.seisemble.job.Sweep;
import org.seisemble.run.Estimate;
import org.seisemble.run.PreparedJob;
import org.seisemble.run.Study;
import org.seisemble.run.SweptJob;
import org.seisemble.spark.Cost;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = "Validate a job, describe its inputs, and estimate its time and memory.")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private JobArguments arguments;

  @Override
  public Integer call() {
    PrintWriter out = command.commandLine().getOut();
    Job job = arguments.read(Optional.empty(), Optional.empty());
    Optional<Sweep> sweep = Sweep.of(job);
    if (sweep.isEmpty()) {
      print(check(job, out), out);
      out.println("The job is valid.");
      return 0;
    }
    SweptJob.requireKnownKeys(sweep.get(), Methods.ALL);
    List<Estimate> estimates = new ArrayList<>();
    for (Sweep.Run run : sweep.get().runs()) {
      out.println("Run " + run.name());
      out.flush();
      try {
        estimates.add(check(run.job().get(), out));
      } catch (InputException e) {
        command.commandLine().getErr().println("seisemble: " + run.name() + ": " + e.getMessage());
      }
    }
    if (!estimates.isEmpty()) {
      print(Estimate.together(estimates, Runtime.getRuntime().availableProcessors()), out);
    }
    out.println("Valid runs: " + estimates.size() + " of " + sweep.get().runs().size() + ".");
    return estimates.size() == sweep.get().runs().size() ? 0 : 2;
  }

  private static Estimate check(Job job, PrintWriter out) {
    long start = System.nanoTime();
    Study<?, ?> study = new PreparedJob(job, Methods.ALL).study();
    study.notes().facts().forEach(out::println);
    study.notes().warnings().forEach(warning -> out.println("Warning: " + warning));
    return Estimate.of(study, (System.nanoTime() - start) / 1e9);
  }

  private static void print(Estimate estimate, PrintWriter out) {
    Cost cost = estimate.cost();
    out.printf(
        Locale.ROOT,
        "Estimate: %s, %s of CPU time, %s of heap a task, %s of disk.%nOn %s here: %s, and %s of memory.%n",
        Wording.count(cost.tasks(), "task"),
        ConsoleProgress.duration(cost.engineSeconds()),
        Heap.size(cost.taskBytes()),
        Heap.size(cost.diskBytes()),
        Wording.count(estimate.cores(), "core"),
        ConsoleProgress.duration(estimate.seconds()),
        Heap.size(estimate.memoryBytes()));
  }
}
