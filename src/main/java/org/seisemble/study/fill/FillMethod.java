package org.seisemble.study.fill;

import java.util.List;
import org.seisemble.study.Method;
import org.seisemble.study.Study;
import org.seisemble.study.Synthetic;
import org.seisemble.study.job.Job;
import org.seisemble.study.job.Key;

/** Missing data on maps and sections, with equiprobable realizations. */
public final class FillMethod implements Method {
  @Override
  public String name() {
    return "fill";
  }

  @Override
  public List<Key<?>> keys() {
    return FillKeys.ALL;
  }

  @Override
  public List<Class<?>> records() {
    return List.of(Draws.class, Fields.class);
  }

  @Override
  public Study prepare(Job job) {
    return new FillStudy(job);
  }

  @Override
  public List<Synthetic> synthetics() {
    return List.of(new SyntheticMap(), new SyntheticTraces());
  }
}
