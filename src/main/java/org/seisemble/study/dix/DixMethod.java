package org.seisemble.study.dix;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.study.Method;
import org.seisemble.study.Study;
import org.seisemble.study.Synthetic;
import org.seisemble.study.job.Job;
import org.seisemble.study.job.Key;
import org.seisemble.study.velan.VelanStudy;

/** Interval velocities and depths, with error bars, from rms picks. */
public final class DixMethod implements Method {
  @Override
  public String name() {
    return "dix";
  }

  @Override
  public List<Key<?>> keys() {
    return DixKeys.ALL;
  }

  @Override
  public Key<Integer> members() {
    return DixKeys.MEMBERS;
  }

  @Override
  public List<Class<?>> records() {
    return Stream.concat(
            VelanStudy.RECORDS.stream(),
            Stream.<Class<?>>of(
                LateralTasks.Shared.class,
                FieldOutput.Shared.class,
                FieldOutput.File.class,
                HorizonDepths.class))
        .toList();
  }

  @Override
  public Study prepare(Job job) {
    return new DixStudy(job);
  }

  @Override
  public List<Synthetic> synthetics() {
    return List.of(new SyntheticPicks());
  }
}
