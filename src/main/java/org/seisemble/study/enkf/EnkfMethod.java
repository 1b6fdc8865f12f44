package org.seisemble.study.enkf;

import java.util.List;
import org.seisemble.study.Method;
import org.seisemble.study.Study;
import org.seisemble.study.Synthetic;
import org.seisemble.study.job.Job;
import org.seisemble.study.job.Key;

/** Ensemble Kalman inversion of marine CMP gathers. */
public final class EnkfMethod implements Method {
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
  public Study prepare(Job job) {
    return new EnkfStudy(job);
  }

  @Override
  public List<Synthetic> synthetics() {
    return List.of(SyntheticGather.SMALL);
  }
}
