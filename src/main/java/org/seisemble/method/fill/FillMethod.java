package org.seisemble.method.fill;

import java.util.List;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.run.LegacyMethod;
import org.seisemble.run.LegacyStudy;

/** Missing data on maps and sections, with equiprobable realizations. */
public final class FillMethod implements LegacyMethod {
  @Override
  public String name() {
    return "fill";
  }

  @Override
  public List<Key<?>> keys() {
    return FillKeys.ALL;
  }

  @Override
  public List<Class<?>> records() {
    return List.of(Draws.class, Fields.class);
  }

  @Override
  public LegacyStudy prepare(Job job) {
    return new FillStudy(job);
  }
}
