package org.seisemble.method.gibbs;

import java.util.List;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.run.LegacyMethod;
import org.seisemble.run.LegacyStudy;

/** Gibbs inversion of a post-stack section with wells. */
public final class GibbsMethod implements LegacyMethod {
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
  public LegacyStudy prepare(Job job) {
    return new GibbsStudy(job);
  }
}
