package org.seisemble.method.dix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.table.CsvWriter;
import org.seisemble.job.Job;
import org.seisemble.method.velan.VelanKeys;
import org.seisemble.method.velan.VelanStudy;
import org.seisemble.report.Chapter;
import org.seisemble.run.Grading;
import org.seisemble.run.LegacyStudy;
import org.seisemble.run.Outcome;
import org.seisemble.spark.Cost;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;
import org.seisemble.survey.picks.PickInput;
import org.seisemble.survey.picks.Sites;

/**
 * The stages of a Dix job: any velocity analysis, each CMP alone, any coupling, and the results.
 */
final class DixStudy implements LegacyStudy {
  static final String FLAGGED = "flagged.csv";
  private static final double SECONDS_A_SAMPLE = 1e-7;
  private static final int TRIAL_CMPS = 100;

  /** A realization costs about as much as inverting each of its CMPs this many times. */
  private static final int LATERAL_COST = 25;

  private final Notes notes = new Notes();
  private final Settings settings;
  private final Optional<VelanStudy> velan;
  private final Optional<Inputs> given;

  DixStudy(Job job) {
    if (job.has(VelanKeys.GATHERS) && (job.has(PickInput.PICKS) || job.has(DixKeys.STACK))) {
      throw job.fault(
          VelanKeys.GATHERS,
          "gathers make their own picks and stack",
          "Remove this, or input.picks and input.stack");
    }
    settings = Settings.read(job, notes);
    velan = job.has(VelanKeys.GATHERS) ? Optional.of(new VelanStudy(job, notes)) : Optional.empty();
    given = velan.isPresent() ? Optional.empty() : Optional.of(Inputs.read(job, settings, notes));
    velan
        .map(VelanStudy::gathers)
        .ifPresent(
            gathers ->
                settings
                    .horizons()
                    .forEach(
                        each ->
                            Inputs.requireSameNumbers(
                                job,
                                DixKeys.HORIZONS,
                                new Sites(each.inlines(), each.cdps()),
                                new Sites(gathers.inlines(), gathers.cdps()),
                                notes)));
    Axis time =
        given
            .map(Inputs::time)
            .orElseGet(
                () ->
                    settings.time(
                        velan.orElseThrow().gathers().window().last(),
                        velan.orElseThrow().gathers().window().step()));
    notes.say(
        "The results run from "
            + Wording.span(time)
            + ", every "
            + Wording.time(time.step())
            + ".");
  }

  @Override
  public Notes notes() {
    return notes;
  }

  @Override
  public boolean hasMembers() {
    return settings.lateral();
  }

  private List<FieldOutput.File> files(List<Integer> members) {
    return FieldOutput.files(
        settings.depthStep() > 0, settings.keepMembers() ? members : List.of());
  }

  @Override
  public List<String> resultNames() {
    return Stream.of(
            velan.stream().flatMap(study -> study.resultNames().stream()),
            files(IntStream.range(0, settings.members()).boxed().toList()).stream()
                .map(FieldOutput.File::name),
            Stream.of(FLAGGED),
            Stream.of(HorizonDepths.FILE).filter(unused -> !settings.horizons().isEmpty()))
        .flatMap(names -> names)
        .toList();
  }

  @Override
  public Cost cost() {
    if (given.isEmpty()) {
      Cost scans = velan.orElseThrow().cost();
      double members = settings.lateral() ? settings.members() : 0;
      return new Cost(
          scans.tasks(),
          scans.engineSeconds() + 0.005 * members * velan.get().gathers().cmps(),
          scans.taskBytes(),
          (long) ((6 + members / 2) * scans.diskBytes()));
    }
    Inputs inputs = given.get();
    DixPlan plan = settings.plan(inputs.source(), inputs.time(), List.of());
    int analysed = inputs.source().sites().count();
    double each = SECONDS_A_SAMPLE * plan.axis().count();
    List<Tile> tiles = settings.lateral() ? Tile.over(inputs.source().sites()) : List.of();
    long coupled =
        tiles.stream().mapToLong(tile -> (long) tile.across().count() * tile.along().count()).sum();
    long bytes = 4L * plan.axis().count();
    return new Cost(
        Columns.tasks(inputs.source()) + (long) tiles.size() * settings.members(),
        each * (2 * analysed + LATERAL_COST * coupled * (settings.members() + 25.0)),
        8 * bytes * Columns.MOST_IN_A_TASK,
        bytes * (Nodes.ROWS * (long) analysed + coupled * settings.members())
            + (bytes + TraceHeader.BYTES)
                * inputs.grid().sites().count()
                * (resultNames().size() - 1));
  }

  @Override
  public Outcome run(RunResources stages) {
    Optional<VelanStudy.Found> found = velan.map(study -> study.analyse(stages));
    Inputs inputs =
        given.orElseGet(
            () ->
                Inputs.of(
                    velan.orElseThrow().gathers(), found.orElseThrow(), stages.folder(), settings));
    DixPlan plan = settings.plan(inputs.source(), inputs.time(), inputs.found());
    Columns columns = Columns.run(plan, stages);
    if (columns.nodes().sites().count() == 0) {
      throw new InputException(
          inputs.file().name(),
          "no pick lies within dix.velocity",
          "Check the bounds and the picks' unit");
    }
    Optional<Lateral> lateral =
        settings.lateral()
            ? Optional.of(
                Lateral.run(plan, settings, columns.nodes().sites(), inputs.stack(), stages))
            : Optional.empty();
    var stored =
        new Profiles.Stored(
            lateral.map(Lateral::nodes).orElse(columns.nodes()),
            stages.store(),
            plan.axis(),
            settings.bounds(),
            settings.smoothing(),
            settings.shared());
    var output =
        new FieldOutput.Shared(
            stored, inputs.grid(), inputs.time(), depths(stored, inputs), stages.folder());
    List<Integer> members = lateral.map(Lateral::members).orElse(List.of());
    stages.cluster().run("Writing SEG-Y", output, files(members), FieldOutput::write);
    Sites sites = inputs.source().sites();
    boolean volume = sites.volume();
    CsvWriter.write(
        stages.folder().resolve(FLAGGED),
        Sites.header(volume, "time_ms", "velocity", "weight"),
        () ->
            columns.flags().stream()
                .map(
                    flag ->
                        Sites.row(
                            volume,
                            sites.inlines()[flag.site()],
                            sites.cdps()[flag.site()],
                            1000 * flag.pick().time(),
                            flag.pick().velocity(),
                            flag.pick().weight()))
                .iterator());
    DixSummary summary =
        DixSummary.of(
            inputs.grid(), inputs.source(), columns, lateral, found.map(VelanStudy.Found::summary));
    Grading judgement = summary.judge(settings);
    List<Chapter> chapters = new ArrayList<>();
    if (inputs.grid().sites().count() > 1) {
      chapters.add(DixFigures.sections(output, members));
    }
    chapters.add(DixFigures.profile(stored, inputs.source()));
    if (!settings.horizons().isEmpty()) {
      chapters.add(horizons(stages, stored, volume, judgement));
    }
    if (!columns.flags().isEmpty()) {
      chapters.add(DixFigures.flags(sites, columns.flags()));
    }
    found.ifPresent(analysis -> chapters.addAll(analysis.chapters()));
    return new Outcome(
        "Interval velocities from " + inputs.file().fileName(),
        judgement.verdict(),
        judgement.warnings(),
        summary.facts(),
        chapters,
        summary);
  }

  private Chapter horizons(
      RunResources stages, Profiles.Stored stored, boolean volume, Grading judgement) {
    List<HorizonDepths> depths =
        stages.cluster().run("Horizons", stored, settings.horizons(), HorizonDepths::of);
    HorizonDepths.write(stages.folder(), depths, volume);
    long below =
        depths.stream()
            .flatMapToDouble(each -> Arrays.stream(each.depths()))
            .filter(Double::isNaN)
            .count();
    if (below > 0) {
      judgement.warn(
          "The horizons have "
              + Wording.count(below, "point")
              + " below the last pick, with no depth. A later dix.end-time extends the trend to them.");
    }
    return DixFigures.horizons(depths);
  }

  /** The depths reach the last time at the deepest of some CMPs. */
  private Axis depths(Profiles.Stored stored, Inputs inputs) {
    Profiles profiles = new Profiles(stored, -1);
    Sites sites = stored.nodes().sites();
    double step = Math.max(1, settings.depthStep());
    double deepest =
        IntStream.range(0, settings.depthStep() > 0 ? TRIAL_CMPS : 0)
            .map(n -> (int) ((long) n * sites.count() / TRIAL_CMPS))
            .mapToDouble(
                k ->
                    profiles.at(sites.inlines()[k], sites.cdps()[k])
                        .depth()[inputs.time().count() - 1])
            .max()
            .orElse(0);
    return new Axis(0, step / 1000, (int) (deepest / step) + 2);
  }
}
