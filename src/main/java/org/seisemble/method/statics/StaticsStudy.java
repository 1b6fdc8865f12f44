package org.seisemble.method.statics;

import java.util.ArrayList;
import java.util.List;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.report.Chapter;
import org.seisemble.run.LegacyStudy;
import org.seisemble.run.Outcome;
import org.seisemble.spark.Cost;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.gather.Headers;

/** The stages of a statics job: the search, the posterior, the result files and the report. */
final class StaticsStudy implements LegacyStudy {
  /** For one byte of the tables. */
  private static final double SECONDS_A_SAMPLE = 1e-10;

  private final Notes notes = new Notes();
  private final Stations stations;
  private final Plan plan;
  private final int members;
  private final boolean phases;

  StaticsStudy(Job job) {
    members = job.get(JobKeys.MEMBERS);
    phases = job.get(StaticsKeys.KNOTS) > 0;
    if (job.get(JobKeys.KEEP_MEMBERS)) {
      notes.warn(
          "keep-members does nothing for statics: chain_spread_ms in statics.csv says how the chains differ.");
    }
    Headers headers =
        Headers.read(job, SegyKeys.open(job, StaticsKeys.TRACES), Stations.extras(job));
    Gathers gathers = Gathers.of(job, headers, notes);
    stations = Stations.of(job, headers, notes);
    plan = Plan.read(job, gathers, stations.spread(gathers, headers, notes), notes);
  }

  @Override
  public Notes notes() {
    return notes;
  }

  @Override
  public List<String> resultNames() {
    List<String> names =
        new ArrayList<>(
            List.of(
                StationTables.STATICS,
                StationTables.HISTOGRAMS,
                TraceOutput.CORRECTED,
                TraceOutput.STACK));
    if (phases) {
      names.add(StationTables.PHASES);
    }
    return names;
  }

  @Override
  public Cost cost() {
    Spread spread = plan.spread();
    long tables = plan.patches().stream().mapToLong(plan::tableBytes).sum();
    SegyFile file = plan.processing().gathers().source().file();
    return new Cost(
        (members + 3L) * plan.patches().size(),
        tables
            * (SECONDS_A_SAMPLE * plan.processing().gathers().window().count()
                + (members + 1) * plan.solver().secondsAByte()),
        3 * plan.patches().stream().mapToLong(plan::tableBytes).max().orElseThrow(),
        (file.traces() + 3L * spread.cmps()) * (TraceHeader.BYTES + 4L * file.samples()));
  }

  @Override
  public Outcome run(RunResources stages) {
    Searcher.Found found = new Searcher(plan, stages, members).run();
    double[] statics = found.join().seconds(plan);
    Correction correction =
        phases
            ? PhaseFit.run(plan, stages, statics, members)
            : new Correction(statics, new double[0][]);
    StationTables tables =
        new StationTables(
            stations, new Posterior(plan, stages, found, members), correction, plan.processing());
    tables.write(stages.folder());
    TraceOutput output =
        new TraceOutput(
            new Plan.Stage(plan, stages.store(), correction, List.of()), stations, stages, members);

    StaticsSummary summary = StaticsSummary.of(plan, found, tables, output.gain());
    StaticsFindings findings = new StaticsFindings(summary, !plan.solver().refines());
    Gathers gathers = plan.processing().gathers();
    List<Chapter> chapters =
        new ArrayList<>(
            List.of(
                StaticsFigures.stacks(gathers, output.shown()),
                StaticsFigures.stations(stations, tables, summary)));
    StaticsFigures.annealing(found.histories(), summary).ifPresent(chapters::add);
    return new Outcome(
        "Residual statics of " + gathers.source().file().location().fileName(),
        findings.judgement().verdict(),
        findings.judgement().warnings(),
        findings.facts(),
        chapters,
        summary);
  }
}
