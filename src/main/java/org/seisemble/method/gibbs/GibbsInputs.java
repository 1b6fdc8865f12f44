package org.seisemble.method.gibbs;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.engine.gibbs.SingleSiteSettings;
import org.seisemble.engine.gibbs.block.Prior;
import org.seisemble.engine.gibbs.block.PriorFit;
import org.seisemble.engine.poststack.Calibration;
import org.seisemble.engine.poststack.SmoothEvidence;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.job.Key;
import org.seisemble.stats.Statistic;
import org.seisemble.survey.Exports;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.stack.PlacedWell;
import org.seisemble.survey.stack.Property;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.StackReader;
import org.seisemble.survey.stack.TiedStack;
import org.seisemble.survey.stack.TraceGrid;
import org.seisemble.survey.stack.TrendModel;

/**
 * A Gibbs job's inputs, read, checked against each other and tied.
 *
 * @param section the traces, the wavelet and the tied logs, which every task needs
 * @param statistics the fields to give
 */
public record GibbsInputs(
    Stack stack,
    TieInputs ties,
    TiedStack section,
    Optional<TrendModel> trend,
    Sampler sampler,
    List<Statistic> statistics,
    Optional<IntervalInputs> intervals,
    int members,
    boolean keepMembers,
    Exports exports) {
  /** How members are drawn. */
  public sealed interface Sampler {}

  /** The sampler as published. */
  public record SingleSite(SingleSiteSettings settings) implements Sampler {}

  /**
   * The sampler under the blocky prior.
   *
   * @param blindPriors for each well, the prior from the other wells
   * @param panelTraces the most traces of a line that one task gives
   * @param blindMembers how many members each blind-well test has
   */
  public record Block(
      Prior prior, List<Prior> blindPriors, int sweeps, int panelTraces, int blindMembers)
      implements Sampler {}

  /**
   * The sampler under the smooth prior.
   *
   * @param scale the wavelet's, where the job states it
   * @param onLevels whether members are put on the levels
   */
  public record Smooth(
      FrameInputs frame,
      TraceGrid grid,
      SmoothEvidence.Settings settings,
      Optional<Double> scale,
      boolean onLevels,
      int panelTraces,
      int blindMembers)
      implements Sampler {}

  public Property property() {
    return ties.wells().property();
  }

  public Calibration calibration() {
    return ties.calibration();
  }

  /** Reads a job's files, and ties its wells. */
  public static GibbsInputs read(Job job, Notes notes) {
    boolean block = job.get(GibbsKeys.SAMPLER) == GibbsKeys.Sampler.BLOCK;
    warnOfIdleKeys(job, block ? GibbsKeys.SINGLE_SITE : GibbsKeys.BLOCK, notes);
    Stack stack = StackReader.read(job, SegyKeys.open(job, GibbsKeys.SECTION), notes);
    Geometry geometry = Geometry.of(stack, notes);
    TieInputs ties = TieInputs.read(job, stack, geometry, notes);
    Optional<TrendModel> trend =
        TrendModel.read(
            job,
            new TrendModel.Keys(GibbsKeys.TREND, GibbsKeys.TREND_DEVIATION),
            stack,
            ties.traces().time(),
            ties.wells().property(),
            notes);
    Calibration calibration = ties.calibration();
    Levels levels =
        LevelInputs.read(job, ties, trend.map(TrendModel::sample).orElse(List.of()), notes);
    TiedStack section =
        new TiedStack(
            ties.traces(),
            stack.window(),
            stack.lines(),
            calibration.tie().wavelet(),
            calibration.noise().total(),
            levels,
            ties.tied(),
            job.get(GibbsKeys.WELL_TOLERANCE),
            job.get(JobKeys.SEED));
    Sampler sampler = block ? block(job, section, ties, trend, notes) : singleSite(job);
    if (sampler instanceof Block chosen && chosen.prior.kind() == Prior.Kind.SMOOTH) {
      sampler = SmoothInputs.read(job, stack, geometry, ties, chosen, notes);
    } else if (block) {
      SmoothInputs.warnOfIdleKeys(job, notes);
    }
    boolean onLevels = !(sampler instanceof Smooth smooth) || smooth.onLevels;
    if (onLevels) {
      LevelInputs.describe(levels, ties.wells().property(), notes);
    }
    return new GibbsInputs(
        stack,
        ties,
        section,
        trend,
        sampler,
        LevelInputs.statistics(job, levels, onLevels),
        IntervalInputs.read(job, stack, ties.wells().property(), notes),
        job.get(JobKeys.MEMBERS),
        job.get(JobKeys.KEEP_MEMBERS),
        Exports.read(job, false));
  }

  private static void warnOfIdleKeys(Job job, List<Key<?>> others, Notes notes) {
    String idle = others.stream().filter(job::has).map(Key::name).collect(Collectors.joining(", "));
    if (!idle.isEmpty()) {
      notes.warn(
          "With gibbs.sampler = "
              + Wording.spelling(job.get(GibbsKeys.SAMPLER))
              + ", these keys do nothing: "
              + idle
              + ".");
    }
  }

  private static SingleSite singleSite(Job job) {
    return new SingleSite(
        new SingleSiteSettings(
            job.get(GibbsKeys.ORDER),
            job.get(GibbsKeys.RHO),
            job.get(GibbsKeys.P),
            job.get(GibbsKeys.EPSILON),
            job.get(GibbsKeys.T0),
            job.get(GibbsKeys.BETA0),
            job.get(GibbsKeys.BETA_A),
            job.get(GibbsKeys.BETA_B),
            job.get(GibbsKeys.RAMP),
            job.get(GibbsKeys.MOST_SWEEPS)));
  }

  private static Block block(
      Job job, TiedStack section, TieInputs ties, Optional<TrendModel> trend, Notes notes) {
    Calibration calibration = ties.calibration();
    Function<List<PlacedWell>, Prior> fit =
        wells ->
            PriorFit.of(
                wells.stream().map(PlacedWell::log).toList(),
                trend.map(model -> wells.stream().map(model::at).toList()),
                section.levels(),
                job.find(GibbsKeys.CONTINUITY).orElse(calibration.lateral()),
                calibration.reflectivity());
    Prior fitted = fit.apply(section.wells());
    // Real logs may look blocky, but their beds do not keep one level from well to well.
    boolean field = ties.wells().fromDepth() || calibration.noise().coherent() > 0;
    Prior prior =
        fitted.as(job.find(GibbsKeys.PRIOR).orElse(field ? Prior.Kind.SMOOTH : fitted.kind()));
    notes.say(
        Wording.format(
            "The prior is %s. Values scatter by %s about the trend, and correlate by %.2f from sample to sample and by %.3f from trace to trace.",
            Wording.spelling(prior.kind()),
            Wording.percent(prior.texture().deviation()),
            prior.texture().vertical(),
            prior.texture().lateral()));
    List<Prior> blind =
        IntStream.range(0, section.wells().size())
            .mapToObj(section::without)
            .map(
                others ->
                    others.wells().isEmpty() ? prior : fit.apply(others.wells()).as(prior.kind()))
            .toList();
    return new Block(
        prior,
        blind,
        job.get(GibbsKeys.SWEEPS),
        job.get(GibbsKeys.PANEL),
        job.get(GibbsKeys.BLIND));
  }
}
