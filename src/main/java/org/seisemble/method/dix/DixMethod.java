package org.seisemble.method.dix;

import java.util.List;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.run.Grading;
import org.seisemble.run.Method;
import org.seisemble.run.Outcome;
import org.seisemble.spark.Cost;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;

/** Interval velocities and depths, with error bars, from rms picks. */
public final class DixMethod implements Method<DixInputs, DixResult> {
  @Override
  public String name() {
    return "dix";
  }

  @Override
  public String description() {
    return "Turns rms picks into interval velocities and depths. Give `input.picks`, or `input.gathers` to run `velan` first.";
  }

  @Override
  public int revision() {
    return 3;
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
    return DixStages.RECORDS;
  }

  @Override
  public DixInputs read(Job job, Notes notes) {
    return DixInputs.read(job, notes);
  }

  @Override
  public List<String> resultNames(DixInputs inputs) {
    return DixTables.names(inputs);
  }

  @Override
  public boolean hasMembers(DixInputs inputs) {
    return inputs.solver().lateral();
  }

  @Override
  public Cost cost(DixInputs inputs) {
    return DixStages.cost(inputs);
  }

  @Override
  public DixResult run(DixInputs inputs, RunResources resources) {
    return DixStages.run(inputs, resources);
  }

  @Override
  public Outcome publish(DixInputs inputs, DixResult result, RunResources resources) {
    DixTables.write(inputs, result, resources);
    DixSummary summary = DixSummary.of(result);
    Grading grading = summary.grade(inputs, result);
    return new Outcome(
        "Interval velocities from " + inputs.file().fileName(),
        grading.verdict(),
        grading.warnings(),
        summary.facts(),
        DixFigures.chapters(inputs, result),
        summary);
  }
}
