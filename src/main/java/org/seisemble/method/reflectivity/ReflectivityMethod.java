package org.seisemble.method.reflectivity;

import java.util.List;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.job.Key;
import org.seisemble.run.Method;
import org.seisemble.run.Outcome;
import org.seisemble.spark.Cost;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;

/** A marine gather from elastic layers. */
public final class ReflectivityMethod implements Method<ReflectivityInputs, ReflectivityResult> {
  @Override
  public String name() {
    return "reflectivity";
  }

  @Override
  public String description() {
    return "Models a marine gather over elastic layers.";
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public List<Key<?>> keys() {
    return ReflectivityKeys.ALL;
  }

  @Override
  public Key<Integer> members() {
    return JobKeys.ONE_MEMBER;
  }

  @Override
  public List<Class<?>> records() {
    return ReflectivityStages.RECORDS;
  }

  @Override
  public ReflectivityInputs read(Job job, Notes notes) {
    return ReflectivityInputs.read(job, notes);
  }

  @Override
  public List<String> resultNames(ReflectivityInputs inputs) {
    return List.of(ReflectivitySummary.GATHER);
  }

  @Override
  public Cost cost(ReflectivityInputs inputs) {
    return ReflectivityStages.cost(inputs);
  }

  @Override
  public ReflectivityResult run(ReflectivityInputs inputs, RunResources resources) {
    return ReflectivityStages.run(inputs, resources);
  }

  @Override
  public Outcome publish(
      ReflectivityInputs inputs, ReflectivityResult result, RunResources resources) {
    return ReflectivitySummary.publish(inputs, result, resources.folder());
  }
}
