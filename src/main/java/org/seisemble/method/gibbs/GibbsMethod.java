package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.report.Chapter;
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
  public String description() {
    return "Inverts a stack for impedance or velocity. Values are in kg/(m2 s) or m/s.";
  }

  @Override
  public int revision() {
    return 3;
  }

  @Override
  public List<Key<?>> keys() {
    return Stream.concat(GibbsKeys.ALL.stream(), IntervalKeys.ALL.stream()).distinct().toList();
  }

  @Override
  public List<Class<?>> records() {
    return Stream.concat(GibbsStages.RECORDS.stream(), IntervalStages.RECORDS.stream()).toList();
  }

  @Override
  public GibbsInputs read(Job job, Notes notes) {
    return GibbsInputs.read(job, notes);
  }

  @Override
  public List<String> resultNames(GibbsInputs inputs) {
    return Stream.concat(
            GibbsTables.names(inputs).stream(),
            inputs.intervals().map(given -> IntervalTables.INTERVALS).stream())
        .toList();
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
    List<Chapter> chapters = new ArrayList<>(GibbsFigures.of(inputs, result));
    List<IntervalSummary.Totals> totals = List.of();
    if (inputs.intervals().isPresent()) {
      IntervalInputs intervals = inputs.intervals().get();
      IntervalResult found =
          IntervalStages.run(intervals, result.panels(), inputs.members(), resources);
      new IntervalTables(intervals, found).write(resources.folder());
      totals = IntervalSummary.totals(intervals, found);
      chapters.add(1, new IntervalFigures(intervals, found, inputs.property()).chapter(totals));
      found.discard();
    }
    Outcome outcome = GibbsSummary.outcome(inputs, result, chapters);
    result.fields().discard();
    return IntervalSummary.addedTo(outcome, totals);
  }
}
