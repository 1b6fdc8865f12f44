package org.seisemble.method.gibbs;

import java.util.List;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.run.Method;
import org.seisemble.run.Outcome;
import org.seisemble.spark.Cost;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;

/** Gibbs inversion of a post-stack section with wells. */
public final class GibbsMethod implements Method<GibbsInputs, GibbsResult> {
  @Override
  public String name() {
    return "gibbs";
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public List<Key<?>> keys() {
    return GibbsKeys.ALL;
  }

  @Override
  public List<Class<?>> records() {
    return GibbsStages.RECORDS;
  }

  @Override
  public GibbsInputs read(Job job, Notes notes) {
    return GibbsInputs.read(job, notes);
  }

  @Override
  public List<String> resultNames(GibbsInputs inputs) {
    return GibbsTables.names(inputs);
  }

  @Override
  public Cost cost(GibbsInputs inputs) {
    return GibbsStages.cost(inputs);
  }

  @Override
  public GibbsResult run(GibbsInputs inputs, RunResources resources) {
    return GibbsStages.run(inputs, resources);
  }

  @Override
  public Outcome publish(GibbsInputs inputs, GibbsResult result, RunResources resources) {
    GibbsTables.write(inputs, result, resources.folder());
    Outcome outcome = GibbsSummary.outcome(inputs, result, GibbsFigures.of(inputs, result));
    result.fields().discard();
    return outcome;
  }
}
