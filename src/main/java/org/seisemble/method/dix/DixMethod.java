package org.seisemble.method.dix;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.method.velan.VelanStudy;
import org.seisemble.run.LegacyMethod;
import org.seisemble.run.LegacyStudy;

/** Interval velocities and depths, with error bars, from rms picks. */
public final class DixMethod implements LegacyMethod {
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
  public LegacyStudy prepare(Job job) {
    return new DixStudy(job);
  }
}
