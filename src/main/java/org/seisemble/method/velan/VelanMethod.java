package org.seisemble.method.velan;

import java.util.List;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.job.Key;
import org.seisemble.run.LegacyMethod;
import org.seisemble.run.LegacyStudy;
import org.seisemble.survey.Notes;

/** Velocity spectra, automatic picks and the stack. */
public final class VelanMethod implements LegacyMethod {
  @Override
  public String name() {
    return "velan";
  }

  @Override
  public List<Key<?>> keys() {
    return VelanKeys.ALL;
  }

  @Override
  public Key<Integer> members() {
    return JobKeys.ONE_MEMBER;
  }

  @Override
  public List<Class<?>> records() {
    return VelanStudy.RECORDS;
  }

  @Override
  public LegacyStudy prepare(Job job) {
    return new VelanStudy(job, new Notes());
  }
}
