package org.seisemble.run;

import java.util.List;
import java.util.OptionalInt;
import org.seisemble.io.Location;
import org.seisemble.job.Job;
import org.seisemble.job.Setting;
import org.seisemble.job.Sweep;
import org.seisemble.spark.Application;

/**
 * Runs the jobs of a sweep side by side, each into a folder of its own. One that fails does not
 * stop the rest.
 */
public final class SweptJob {
  private static final List<Setting> IDENTITY = List.of(new Setting("sweep", "runs", true));

  private final Sweep sweep;
  private final List<Method<?, ?>> methods;
  private final OptionalInt width;

  public SweptJob(Sweep sweep, List<Method<?, ?>> methods) {
    this(sweep, methods, OptionalInt.empty());
  }

  /** The same, with the most runs that may be at work at a time. */
  public SweptJob(Sweep sweep, List<Method<?, ?>> methods, OptionalInt width) {
    this.sweep = sweep;
    this.width = width;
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
      List<Comparison.Entry> entries =
          new SweepScheduler(sweep.runs(), methods, out, spark, overwrite).run(width, lock);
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
}
