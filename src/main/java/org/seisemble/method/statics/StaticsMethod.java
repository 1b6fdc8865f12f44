package org.seisemble.method.statics;

import java.util.List;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.run.LegacyMethod;
import org.seisemble.run.LegacyStudy;

/** Surface-consistent residual statics by annealing. */
public final class StaticsMethod implements LegacyMethod {
  @Override
  public String name() {
    return "statics";
  }

  @Override
  public List<Key<?>> keys() {
    return StaticsKeys.ALL;
  }

  @Override
  public List<Class<?>> records() {
    return List.of(TraceOutput.Export.class, Posterior.Shared.class);
  }

  @Override
  public LegacyStudy prepare(Job job) {
    return new StaticsStudy(job);
  }
}
