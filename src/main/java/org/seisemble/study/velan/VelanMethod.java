package org.seisemble.study.velan;

import java.util.List;
import org.seisemble.study.JobKeys;
import org.seisemble.study.Method;
import org.seisemble.study.Notes;
import org.seisemble.study.Study;
import org.seisemble.study.Synthetic;
import org.seisemble.study.job.Job;
import org.seisemble.study.job.Key;

/** Velocity spectra, automatic picks and the stack. */
public final class VelanMethod implements Method {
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
  public Study prepare(Job job) {
    return new VelanStudy(job, new Notes());
  }

  @Override
  public List<Synthetic> synthetics() {
    return List.of(new SyntheticGathers());
  }
}
