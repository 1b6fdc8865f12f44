package org.seisemble.run;

import java.util.ArrayList;
import java.util.List;
import org.seisemble.io.Location;
import org.seisemble.job.Job;
import org.seisemble.job.Setting;
import org.seisemble.job.Sweep;
import org.seisemble.spark.Application;

/**
 * Runs the jobs of a sweep one after another, each into a folder of its own. One that fails does
 * not stop the rest.
 */
public final class SweptJob {
  private static final List<Setting> IDENTITY = List.of(new Setting("sweep", "runs", true));

  private final Sweep sweep;
  private final List<Method<?, ?>> methods;

  public SweptJob(Sweep sweep, List<Method<?, ?>> methods) {
    this.sweep = sweep;
    this.methods = methods;
    requireKnownKeys(sweep, methods);
  }

  /**
   * Throws the input error for a misspelt method or key, which is a fault of the job and not of one
   * input.
   */
  public static void requireKnownKeys(Sweep sweep, List<Method<?, ?>> methods) {
    for (Sweep.Run run : sweep.runs()) {
      Job job = run.job().get();
      job.refuseOthers(PreparedJob.keys(PreparedJob.method(job, methods)));
    }
  }

  /**
   * Runs what is left to do, and writes the comparison. The folder gets _SUCCESS only if every run
   * finished.
   */
  public Comparison run(Location out, Application spark, boolean overwrite) {
    try (RunLock lock = RunLock.take(out, spark.progress())) {
      ResultFolder folder = new ResultFolder(out);
      folder.claim(1, IDENTITY, List.of(Comparison.TABLE), List.of(), overwrite);
      folder.write(ResultFolder.JOB, sweep.resolved());
      List<Comparison.Entry> entries = new ArrayList<>();
      for (Sweep.Run run : sweep.runs()) {
        lock.requireHeld();
        spark
            .progress()
            .note("Run " + (entries.size() + 1) + " of " + sweep.runs().size() + ": " + run.name());
        entries.add(attempt(run, out, spark, overwrite));
      }
      lock.requireHeld();
      Comparison comparison = new Comparison(sweep, entries);
      comparison.writeTable(out.resolve(Comparison.TABLE));
      folder.write(ResultFolder.SUMMARY, Json.of(comparison.summary()));
      folder.write(ResultFolder.REPORT, new ComparisonPage(comparison).report().html());
      if (comparison.exitCode() == 0) {
        folder.finish();
      }
      return comparison;
    }
  }

  private Comparison.Entry attempt(
      Sweep.Run run, Location out, Application spark, boolean overwrite) {
    try {
      return Comparison.Entry.done(
          run,
          new PreparedJob(run.job().get(), methods)
              .run(out.resolve(Comparison.folder(run.name())), spark, overwrite));
    } catch (RuntimeException | OutOfMemoryError fault) {
      Failure failure = Failure.of(fault);
      spark.progress().note(run.name() + " did not finish: " + failure.message());
      return Comparison.Entry.unfinished(run, failure);
    }
  }
}
