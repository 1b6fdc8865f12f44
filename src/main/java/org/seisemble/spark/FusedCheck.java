package org.seisemble.spark;

import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.LongAccumulator;
import org.seisemble.numeric.Kernels;

/**
 * Warns once if tasks run on a processor without fused multiply-add. It does so as soon as that is
 * known, since such a run may take too long to end.
 */
final class FusedCheck {
  private static final boolean FUSED = Kernels.fused();

  private final LongAccumulator unfused;
  private final AtomicBoolean warned = new AtomicBoolean();

  FusedCheck(JavaSparkContext spark) {
    unfused = spark.sc().longAccumulator();
    if (spark.isLocal()) {
      count(unfused);
    }
  }

  /** Returns the count of such tasks, for each task to take along. */
  LongAccumulator unfused() {
    return unfused;
  }

  /** Counts a task if its own process lacks the instruction. */
  static void count(LongAccumulator unfused) {
    if (!FUSED) {
      unfused.add(1);
    }
  }

  void warnOnce(Progress progress) {
    if (unfused.sum() > 0 && !warned.getAndSet(true)) {
      progress.note("Warning: " + Kernels.UNFUSED);
    }
  }
}
