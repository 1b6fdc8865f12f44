package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.report.Chapter;
import org.seisemble.run.LegacyStudy;
import org.seisemble.run.Outcome;
import org.seisemble.spark.Cost;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.RunResources;
import org.seisemble.stats.Statistic;
import org.seisemble.survey.Notes;

/** The stages of a Gibbs job: members, their statistics, the result files and the report. */
final class GibbsStudy implements LegacyStudy {
  private static final int HEAP_BYTES_A_CELL = 300;

  private final Notes notes = new Notes();
  private final GibbsInputs inputs;
  private final Ensemble ensemble;
  private final List<Statistic> statistics;
  private final int members;
  private final boolean keepMembers;

  GibbsStudy(Job job) {
    members = job.get(JobKeys.MEMBERS);
    keepMembers = job.get(JobKeys.KEEP_MEMBERS);
    GibbsKeys.Sampler sampler = job.get(GibbsKeys.SAMPLER);
    warnOfIdleKeys(job, sampler);
    inputs = GibbsInputs.read(job, notes);
    ensemble =
        switch (sampler) {
          case BLOCK -> new BlockEnsemble(inputs, BlockSettings.read(job), notes);
          case SINGLE_SITE -> new SingleSiteEnsemble(inputs.inversion(), SingleSiteKeys.read(job));
        };
    statistics = statistics(job, inputs.inversion().levels());
  }

  private void warnOfIdleKeys(Job job, GibbsKeys.Sampler sampler) {
    Stream<Key<?>> others =
        sampler == GibbsKeys.Sampler.BLOCK
            ? SingleSiteKeys.ALL.stream()
            : Stream.concat(BlockSettings.KEYS.stream(), Stream.of(TrendInput.FILE));
    String idle = others.filter(job::has).map(Key::name).collect(Collectors.joining(", "));
    if (!idle.isEmpty()) {
      notes.warn(
          "With gibbs.sampler = "
              + Value.spelling(sampler)
              + ", these keys do nothing: "
              + idle
              + ".");
    }
  }

  private static List<Statistic> statistics(Job job, Levels levels) {
    List<Statistic> statistics = new ArrayList<>(Statistic.FIELDS);
    statistics.add(Statistic.MODE);
    if (job.has(GibbsKeys.RANGE_MIN) || job.has(GibbsKeys.RANGE_MAX)) {
      double low = job.find(GibbsKeys.RANGE_MIN).orElse(levels.min());
      double high = job.find(GibbsKeys.RANGE_MAX).orElse(levels.max());
      if (IntStream.range(0, levels.count())
          .mapToDouble(levels::value)
          .noneMatch(v -> (float) v >= (float) low && (float) v <= (float) high)) {
        throw job.fault(
            job.has(GibbsKeys.RANGE_MIN) ? GibbsKeys.RANGE_MIN : GibbsKeys.RANGE_MAX,
            "no level lies in this range",
            Wording.format(
                "Give a range that holds one: they run from %s to %s in steps of %s",
                Wording.digits(levels.min(), 4),
                Wording.digits(levels.max(), 4),
                Wording.digits(levels.step(), 4)));
      }
      statistics.add(new Statistic("probability", Statistic.Kind.SHARE_WITHIN, low, high));
    }
    return statistics;
  }

  @Override
  public Notes notes() {
    return notes;
  }

  @Override
  public List<String> resultNames() {
    List<String> names = new ArrayList<>(List.of(ResultTables.WAVELET, ResultTables.BLIND_WELLS));
    statistics.forEach(statistic -> names.add(statistic.name() + ".sgy"));
    IntStream.range(0, keepMembers ? members : 0)
        .forEach(m -> names.add(FieldStages.memberFile(m)));
    return names;
  }

  @Override
  public Cost cost() {
    long traceBytes = 4L * inputs.stack().window().count();
    long widest = ensemble.panels().stream().mapToInt(Panel::size).max().orElseThrow();
    return new Cost(
        ensemble.tasks(members),
        ensemble.seconds(members),
        widest * inputs.inversion().traces().time().count() * HEAP_BYTES_A_CELL,
        inputs.stack().traces()
            * (members * traceBytes
                + (statistics.size() + (keepMembers ? members : 0)) * (240 + traceBytes)));
  }

  @Override
  public Outcome run(RunResources stages) {
    Ensemble.Sampled sampled = ensemble.run(stages, members);
    List<Integer> survivors = stages.runner().survivors(members);
    FieldStages fields =
        new FieldStages(stages.cluster(), stages.store(), grid(), survivors, statistics);
    fields.export(stages.folder(), keepMembers);
    Display display = new Display(inputs, ensemble.panels(), fields);
    List<Chapter> chapters = new ArrayList<>();
    chapters.add(ResultFigures.sections(inputs, display, statistics));
    fields.discard();
    List<BlindWell> blind = sampled.checks().map(Ensemble.Checks::blind).orElse(List.of());
    if (!blind.isEmpty()) {
      ResultTables.writeBlindWells(stages.folder(), blind, inputs.stack().window());
      chapters.add(BlindFigures.chapter(inputs, blind));
    }
    ResultTables.writeWavelet(
        stages.folder(), inputs.inversion().wavelet(), inputs.stack().window().step());
    chapters.add(TieFigures.chapter(inputs));
    List<MemberFit> curves =
        sampled.fits().stream().map(fits -> fits.get(display.firstPanel())).toList();
    if (curves.stream().anyMatch(fit -> fit.sweeps() > 1)) {
      chapters.add(ResultFigures.convergence(inputs, curves));
    }
    Findings findings = new Findings(inputs, sampled);
    return new Outcome(
        "Gibbs inversion of " + inputs.stack().file().location().fileName(),
        findings.judgement().verdict(),
        findings.judgement().warnings(),
        findings.facts(),
        chapters,
        findings.summary());
  }

  private FieldStages.Grid grid() {
    Inversion inversion = inputs.inversion();
    return new FieldStages.Grid(
        inputs.stack().file(),
        inversion.kept(),
        ensemble.panels().stream().map(p -> inversion.part(p).traces()).toArray(int[][]::new),
        List.of(
            "Gibbs inversion for " + inputs.property().noun + " in " + inputs.property().unit,
            "Trace headers are those of the input"));
  }
}
