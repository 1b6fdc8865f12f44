package org.seisemble.method.velan;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.engine.velan.scan.Panel;
import org.seisemble.engine.velan.scan.Picker;
import org.seisemble.io.picks.Horizon;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.table.CsvWriter;
import org.seisemble.job.Job;
import org.seisemble.report.Chapter;
import org.seisemble.run.Grading;
import org.seisemble.run.LegacyStudy;
import org.seisemble.run.Outcome;
import org.seisemble.spark.Cost;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.picks.Sites;

/** The stages of a velocity analysis: the scans, the stack, the result files and the report. */
public final class VelanStudy implements LegacyStudy {
  public static final String STACK = "stack.sgy";
  public static final List<Class<?>> RECORDS = List.of(VelanTasks.Stacks.class);
  private static final double SECONDS_A_SAMPLE = 5e-10;
  private static final String PICKS = "picks.csv";
  private static final String INTERFACES = "interfaces.csv";

  /** A pick marks an interface where MUSIC peaks above this. */
  private static final double LEAST_MUSIC = 1.5;

  /** What an analysis found. The interfaces are in order of place. */
  public record Found(
      List<VelocityFunction> picks,
      Horizon interfaces,
      VelanSummary summary,
      List<Chapter> chapters) {}

  private record Placed(int inline, int cdp, Picker.Event event) {
    double music() {
      return Panel.music((float) event.semblance());
    }
  }

  private final Notes notes;
  private final VelanPlan plan;

  /** Reads the gathers' headers, or throws the input error. */
  public VelanStudy(Job job, Notes notes) {
    this.notes = notes;
    plan = VelanPlan.read(job, notes);
  }

  public Gathers gathers() {
    return plan.gathers();
  }

  @Override
  public Notes notes() {
    return notes;
  }

  @Override
  public List<String> resultNames() {
    return List.of(PICKS, INTERFACES, STACK);
  }

  @Override
  public Cost cost() {
    Gathers gathers = plan.gathers();
    double fold =
        (double) gathers.traces().length
            / gathers.cmps()
            * plan.supergather()
            * (plan.sites().volume() ? plan.supergather() : 1);
    double traceBytes = 4.0 * plan.time().count();
    return new Cost(
        gathers.cmps() / VelanTasks.RUN + 1,
        SECONDS_A_SAMPLE
                * plan.analysed().length
                * (fold + 20)
                * gathers.window().count()
                * plan.logs().count()
            + 5e-9 * traceBytes * gathers.traces().length,
        (long) (traceBytes * (8 * fold + plan.logs().count() + VelanTasks.RUN)),
        (long) (2 * traceBytes * gathers.cmps()));
  }

  @Override
  public Outcome run(RunResources stages) {
    Found found = analyse(stages);
    Grading judgement = new Grading();
    found.summary.judge(judgement);
    return new Outcome(
        "Velocity analysis of " + plan.gathers().source().file().location().fileName(),
        judgement.verdict(),
        judgement.warnings(),
        found.summary.facts(),
        found.chapters,
        found.summary);
  }

  /**
   * Runs the stages and writes the result files. A CMP with no clear event takes its neighbours'
   * velocities.
   */
  public Found analyse(RunResources stages) {
    List<List<Picker.Event>> events =
        stages
            .runner()
            .runAllRaw(
                "Scanning",
                plan,
                VelanTasks.pieces("scan", plan.analysed().length),
                VelanTasks::scan)
            .stream()
            .flatMap(receipt -> Arrays.stream(receipt.figures()))
            .map(VelanTasks::events)
            .toList();
    boolean anyClear = events.stream().flatMap(List::stream).anyMatch(Picker.Event::clear);
    int[] picked =
        IntStream.range(0, events.size())
            .filter(n -> !events.get(n).isEmpty() && (events.get(n).get(0).clear() || !anyClear))
            .toArray();
    if (picked.length == 0) {
      throw new InputException(
          plan.gathers().source().file().location().name(),
          "no scanned CMP has two live traces that agree inside the stretch mute",
          "Check the offsets and their unit, or raise velan.supergather or traces.max-stretch");
    }
    Sites sites = plan.sites().only(plan.analysed());
    List<VelocityFunction> picks =
        Arrays.stream(picked)
            .mapToObj(
                n -> {
                  Function<ToDoubleFunction<Picker.Event>, double[]> column =
                      value -> events.get(n).stream().mapToDouble(value).toArray();
                  return new VelocityFunction(
                      sites.inlines()[n],
                      sites.cdps()[n],
                      column.apply(Picker.Event::time),
                      column.apply(Picker.Event::velocity),
                      column.apply(Picker.Event::weight));
                })
            .toList();
    List<Placed> all =
        Arrays.stream(picked)
            .boxed()
            .flatMap(
                n ->
                    events.get(n).stream()
                        .map(event -> new Placed(sites.inlines()[n], sites.cdps()[n], event)))
            .toList();
    List<Placed> sharp = all.stream().filter(each -> each.music() > LEAST_MUSIC).toList();
    boolean volume = sites.volume();
    CsvWriter.write(
        stages.folder().resolve(PICKS),
        Sites.header(volume, "time_ms", "velocity", "weight"),
        () ->
            all.stream()
                .map(
                    each ->
                        Sites.row(
                            volume,
                            each.inline,
                            each.cdp,
                            1000 * each.event.time(),
                            each.event.velocity(),
                            each.event.weight()))
                .iterator());
    CsvWriter.write(
        stages.folder().resolve(INTERFACES),
        Sites.header(volume, "time_ms", "music"),
        () ->
            sharp.stream()
                .map(
                    each ->
                        Sites.row(
                            volume, each.inline, each.cdp, 1000 * each.event.time(), each.music()))
                .iterator());
    var shared = new VelanTasks.Stacks(plan, picks, stages.store(), stages.folder().resolve(STACK));
    List<PieceId> stacks = VelanTasks.pieces("stack", plan.gathers().cmps());
    stages.runner().runAllRaw("Stacking", shared, stacks, VelanTasks::stack);
    stages.cluster().run("Writing SEG-Y", shared, List.of(stacks), VelanTasks::write);
    int middle = plan.analysed()[picked[picked.length / 2]];
    double beyond;
    try (Analyst analyst = new Analyst(plan)) {
      beyond = analyst.beyond(middle);
    }
    return new Found(
        picks,
        new Horizon(
            "",
            sharp.stream().mapToInt(Placed::inline).toArray(),
            sharp.stream().mapToInt(Placed::cdp).toArray(),
            sharp.stream().mapToDouble(each -> each.event.time()).toArray()),
        VelanSummary.of(
            plan.gathers().cmps(), events, all.stream().map(Placed::event).toList(), beyond),
        VelanFigures.of(shared, middle));
  }
}
