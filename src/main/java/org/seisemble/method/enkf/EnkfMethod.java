package org.seisemble.method.enkf;

import java.util.List;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.run.Method;
import org.seisemble.run.Outcome;
import org.seisemble.spark.Cost;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;

/** Ensemble Kalman inversion of marine CMP gathers. */
public final class EnkfMethod implements Method<EnkfInputs, EnkfResult> {
  @Override
  public String name() {
    return "enkf";
  }

  @Override
  public String description() {
    return "Inverts marine waveforms for velocity against depth.";
  }

  @Override
  public int revision() {
    return 4;
  }

  @Override
  public List<Key<?>> keys() {
    return EnkfKeys.ALL;
  }

  @Override
  public Key<Integer> members() {
    return EnkfKeys.MEMBERS;
  }

  @Override
  public List<Class<?>> records() {
    return EnkfStages.RECORDS;
  }

  @Override
  public EnkfInputs read(Job job, Notes notes) {
    return EnkfInputs.read(job, notes);
  }

  @Override
  public List<String> resultNames(EnkfInputs inputs) {
    return List.of(EnkfTables.PROFILE, EnkfTables.CYCLES, EnkfTables.ENSEMBLES);
  }

  @Override
  public Cost cost(EnkfInputs inputs) {
    return EnkfStages.cost(inputs);
  }

  @Override
  public EnkfResult run(EnkfInputs inputs, RunResources resources) {
    return EnkfStages.run(inputs, resources);
  }

  @Override
  public Outcome publish(EnkfInputs inputs, EnkfResult result, RunResources resources) {
    return EnkfSummary.publish(inputs, result, resources.folder());
  }
}
