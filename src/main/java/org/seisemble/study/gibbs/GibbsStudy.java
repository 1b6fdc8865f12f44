package org.seisemble.study.gibbs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.report.Chapter;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.Receipt;
import org.seisemble.stats.Statistic;
import org.seisemble.study.JobKeys;
import org.seisemble.study.Notes;
import org.seisemble.study.Outcome;
import org.seisemble.study.Stages;
import org.seisemble.study.Study;
import org.seisemble.study.job.Job;

/** The stages of a Gibbs job: members, their statistics, the result files and the report. */
final class GibbsStudy implements Study {
  private static final int HEAP_BYTES_A_CELL = 100;

  private final Notes notes = new Notes();
  private final GibbsInputs inputs;
  private final Ensemble ensemble;
  private final List<Statistic> statistics;
  private final int members;
  private final boolean keepMembers;

  GibbsStudy(Job job) {
    members = job.get(JobKeys.MEMBERS);
    keepMembers = job.get(JobKeys.KEEP_MEMBERS);
    inputs = GibbsInputs.read(job, notes);
    ensemble =
        switch (job.get(GibbsKeys.SAMPLER)) {
          case SINGLE_SITE -> new SingleSiteEnsemble(inputs.inversion(), SingleSiteKeys.read(job));
        };
    statistics = Statistic.FIELDS;
  }

  @Override
  public List<String> inputs() {
    return notes.facts();
  }

  @Override
  public List<String> warnings() {
    return notes.warnings();
  }

  @Override
  public List<String> resultNames() {
    List<String> names = new ArrayList<>();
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
        (long) members * ensemble.panels().size(),
        members * ensemble.secondsPerMember(),
        widest * inputs.inversion().traces().time().count() * HEAP_BYTES_A_CELL,
        inputs.stack().traces()
            * (members * traceBytes + resultNames().size() * (240 + traceBytes)));
  }

  @Override
  public Outcome run(Stages stages) {
    List<List<Receipt>> receipts = ensemble.run(stages, members);
    List<Integer> survivors = stages.runner().survivors(members);
    FieldStages fields =
        new FieldStages(stages.cluster(), stages.store(), grid(), survivors, statistics);
    fields.export(stages.folder(), keepMembers);
    Display display = new Display(inputs, ensemble.panels(), fields);
    List<List<MemberFit>> fits =
        survivors.stream()
            .map(m -> receipts.get(m).stream().map(r -> MemberFit.read(r.figures())).toList())
            .toList();
    Findings findings = new Findings(inputs, fits);
    List<Chapter> chapters = new ArrayList<>();
    chapters.add(ResultFigures.sections(inputs, display));
    chapters.add(
        ResultFigures.convergence(
            inputs, fits.stream().map(f -> f.get(display.firstPanel())).toList()));
    chapters.add(TieFigures.chapter(inputs));
    fields.discard();
    return new Outcome(
        "Gibbs inversion of " + inputs.stack().file().location().fileName(),
        findings.verdict(),
        findings.warnings(),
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
