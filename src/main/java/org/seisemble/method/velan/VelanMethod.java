package org.seisemble.method.velan;

import java.util.List;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.job.Key;
import org.seisemble.run.Grading;
import org.seisemble.run.Method;
import org.seisemble.run.Outcome;
import org.seisemble.spark.Cost;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;

/** Velocity spectra, automatic picks and the stack. */
public final class VelanMethod implements Method<VelanInputs, VelanResult> {
  @Override
  public String name() {
    return "velan";
  }

  @Override
  public String description() {
    return "Picks NMO velocities on gathers, and stacks them.";
  }

  @Override
  public int revision() {
    return 3;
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
    return VelanStages.RECORDS;
  }

  @Override
  public VelanInputs read(Job job, Notes notes) {
    return VelanInputs.read(job, notes);
  }

  @Override
  public List<String> resultNames(VelanInputs inputs) {
    return VelanStages.files(inputs);
  }

  @Override
  public Cost cost(VelanInputs inputs) {
    return VelanStages.cost(inputs);
  }

  @Override
  public VelanResult run(VelanInputs inputs, RunResources resources) {
    return VelanStages.run(inputs, resources);
  }

  @Override
  public Outcome publish(VelanInputs inputs, VelanResult result, RunResources resources) {
    Grading grading = VelanSummary.grade(result.quality());
    return new Outcome(
        "Velocity analysis of " + inputs.file().fileName(),
        grading.verdict(),
        grading.warnings(),
        VelanFigures.facts(result.quality()),
        VelanFigures.chapters(result),
        result.quality());
  }
}
