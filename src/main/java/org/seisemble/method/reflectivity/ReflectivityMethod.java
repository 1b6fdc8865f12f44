package org.seisemble.method.reflectivity;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.job.Key;
import org.seisemble.run.LegacyMethod;
import org.seisemble.run.LegacyStudy;
import org.seisemble.survey.marine.MarineInput;

/** A marine gather from elastic layers. */
public final class ReflectivityMethod implements LegacyMethod {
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
  public LegacyStudy prepare(Job job) {
    return new ReflectivityStudy(job);
  }
}
