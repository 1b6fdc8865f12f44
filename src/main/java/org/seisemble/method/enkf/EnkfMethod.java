package org.seisemble.method.enkf;

import java.util.List;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.run.LegacyMethod;
import org.seisemble.run.LegacyStudy;

/** Ensemble Kalman inversion of marine CMP gathers. */
public final class EnkfMethod implements LegacyMethod {
  @Override
  public String name() {
    return "enkf";
  }

  @Override
  public List<Key<?>> keys() {
    return EnkfKeys.ALL;
  }

  @Override
  public Key<Integer> members() {
    return EnkfKeys.MEMBERS;
  }

  @Override
  public List<Class<?>> records() {
    return List.of(CycleTasks.Round.class);
  }

  @Override
  public LegacyStudy prepare(Job job) {
    return new EnkfStudy(job);
  }
}
