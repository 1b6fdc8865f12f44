package org.seisemble.method.fill;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.run.Method;
import org.seisemble.run.Outcome;
import org.seisemble.spark.Cost;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;

/** Missing data on maps and sections, with equiprobable realizations. */
public final class FillMethod implements Method<FillInputs, FillResult> {
  @Override
  public String name() {
    return "fill";
  }

  @Override
  public String description() {
    return "Fills the gaps in a map or a section. Give one of `input.points`, `input.grid` and `input.section`. Coordinates and values are in the file's own units.";
  }

  @Override
  public int revision() {
    return 1;
  }

  @Override
  public List<Key<?>> keys() {
    return FillKeys.ALL;
  }

  @Override
  public List<Class<?>> records() {
    return Stream.concat(FillStages.RECORDS.stream(), Stream.of(FillTables.class)).toList();
  }

  @Override
  public FillInputs read(Job job, Notes notes) {
    return FillInputs.read(job, notes);
  }

  @Override
  public List<String> resultNames(FillInputs inputs) {
    return inputs.files();
  }

  @Override
  public boolean hasMembers(FillInputs inputs) {
    return inputs.members() > 1;
  }

  @Override
  public Cost cost(FillInputs inputs) {
    return FillStages.cost(inputs);
  }

  @Override
  public FillResult run(FillInputs inputs, RunResources resources) {
    return FillStages.run(inputs, resources);
  }

  @Override
  public Outcome publish(FillInputs inputs, FillResult result, RunResources resources) {
    FillTables.write(inputs, result.fields(), resources);
    Outcome outcome = FillSummary.outcome(inputs, result);
    result.fields().discard();
    return outcome;
  }
}
