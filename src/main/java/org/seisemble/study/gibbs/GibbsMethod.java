package org.seisemble.study.gibbs;

import java.util.List;
import org.seisemble.study.Method;
import org.seisemble.study.Study;
import org.seisemble.study.Synthetic;
import org.seisemble.study.job.Job;
import org.seisemble.study.job.Key;

/** Gibbs inversion of a post-stack section with wells. */
public final class GibbsMethod implements Method {
  @Override
  public String name() {
    return "gibbs";
  }

  @Override
  public List<Key<?>> keys() {
    return GibbsKeys.ALL;
  }

  @Override
  public List<Class<?>> records() {
    return List.of(SingleSiteEnsemble.Plan.class, BlockPlan.Stored.class);
  }

  @Override
  public Study prepare(Job job) {
    return new GibbsStudy(job);
  }

  @Override
  public List<Synthetic> synthetics() {
    return SyntheticModels.ALL;
  }
}
