package org.seisemble.study.reflectivity;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.study.JobKeys;
import org.seisemble.study.Method;
import org.seisemble.study.Study;
import org.seisemble.study.Synthetic;
import org.seisemble.study.job.Job;
import org.seisemble.study.job.Key;
import org.seisemble.study.marine.MarineInput;

/** A marine gather from elastic layers. */
public final class ReflectivityMethod implements Method {
  @Override
  public String name() {
    return "reflectivity";
  }

  @Override
  public List<Key<?>> keys() {
    return Stream.concat(MarineInput.KEYS.stream(), ReflectivityStudy.KEYS.stream()).toList();
  }

  @Override
  public Key<Integer> members() {
    return JobKeys.ONE_MEMBER;
  }

  @Override
  public List<Class<?>> records() {
    return List.of(ReflectivityStudy.Plan.class);
  }

  @Override
  public Study prepare(Job job) {
    return new ReflectivityStudy(job);
  }

  @Override
  public List<Synthetic> synthetics() {
    return List.of();
  }
}
