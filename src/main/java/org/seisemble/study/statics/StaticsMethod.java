package org.seisemble.study.statics;

import java.util.List;
import org.seisemble.study.Method;
import org.seisemble.study.Study;
import org.seisemble.study.Synthetic;
import org.seisemble.study.job.Job;
import org.seisemble.study.job.Key;

/** Surface-consistent residual statics by annealing. */
public final class StaticsMethod implements Method {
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
  public Study prepare(Job job) {
    return new StaticsStudy(job);
  }

  @Override
  public List<Synthetic> synthetics() {
    return List.of(
        SyntheticLine.SEVERE, SyntheticLine.LONG, SyntheticLine.MILLION, new SyntheticLandLine());
  }
}
