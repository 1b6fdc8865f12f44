package org.seisemble.method.depth;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.run.Grading;
import org.seisemble.run.Method;
import org.seisemble.run.Outcome;
import org.seisemble.spark.Cost;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;

/** From raw gathers to depths, in one ensemble. */
public final class DepthMethod implements Method<DepthInputs, DepthResult> {
  @Override
  public String name() {
    return "depth";
  }

  @Override
  public String description() {
    return "Takes raw gathers to velocities and depths, tied to wells.";
  }

  @Override
  public int revision() {
    return 4;
  }

  @Override
  public List<Key<?>> keys() {
    return DepthKeys.ALL;
  }

  @Override
  public Key<Integer> members() {
    return DepthKeys.MEMBERS;
  }

  @Override
  public List<Class<?>> records() {
    return Stream.concat(DepthStages.RECORDS.stream(), DepthTables.RECORDS.stream()).toList();
  }

  @Override
  public DepthInputs read(Job job, Notes notes) {
    return DepthInputs.read(job, notes);
  }

  @Override
  public List<String> resultNames(DepthInputs inputs) {
    return DepthTables.names(inputs);
  }

  @Override
  public Cost cost(DepthInputs inputs) {
    return DepthStages.cost(inputs);
  }

  @Override
  public DepthResult run(DepthInputs inputs, RunResources resources) {
    return DepthStages.run(inputs, resources);
  }

  @Override
  public Outcome publish(DepthInputs inputs, DepthResult result, RunResources resources) {
    DepthTables.write(inputs, result, resources);
    DepthSummary summary = DepthSummary.of(inputs, result);
    Grading grading = summary.grade(inputs, result);
    return new Outcome(
        "Depths from " + inputs.file().fileName(),
        grading.verdict(),
        grading.warnings(),
        summary.facts(),
        DepthFigures.chapters(inputs, result),
        summary);
  }
}
