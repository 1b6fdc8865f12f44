package org.seisemble.method.statics;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.run.Method;
import org.seisemble.run.Outcome;
import org.seisemble.spark.Cost;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;

/** Surface-consistent residual statics by annealing. */
public final class StaticsMethod implements Method<StaticsInputs, StaticsResult> {
  @Override
  public String name() {
    return "statics";
  }

  @Override
  public String description() {
    return "Finds residual shot and receiver statics.";
  }

  @Override
  public int revision() {
    return 3;
  }

  @Override
  public List<Key<?>> keys() {
    return StaticsKeys.ALL;
  }

  @Override
  public List<Class<?>> records() {
    return Stream.concat(StaticsStages.RECORDS.stream(), Stream.of(StaticsTables.class)).toList();
  }

  @Override
  public StaticsInputs read(Job job, Notes notes) {
    return StaticsInputs.read(job, notes);
  }

  @Override
  public List<String> resultNames(StaticsInputs inputs) {
    return StaticsTables.names(inputs);
  }

  @Override
  public Cost cost(StaticsInputs inputs) {
    return StaticsStages.cost(inputs);
  }

  @Override
  public StaticsResult run(StaticsInputs inputs, RunResources resources) {
    return StaticsStages.run(inputs, resources);
  }

  @Override
  public Outcome publish(StaticsInputs inputs, StaticsResult result, RunResources resources) {
    StaticsTables.write(inputs, result, resources);
    return StaticsSummary.outcome(inputs, result);
  }
}
