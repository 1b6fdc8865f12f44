package org.seisemble.method.dix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.picks.Horizon;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.io.text.Numbers;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.method.velan.VelanStudy;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.picks.PickInput;
import org.seisemble.survey.picks.Sites;
import org.seisemble.survey.stack.Line;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.StackReader;

/**
 * The picks to invert, and the CMPs and times of the results.
 *
 * @param stack a stack to take dips from
 * @param found any interfaces that came with the picks
 */
record Inputs(
    Location file,
    Source source,
    Grid grid,
    Axis time,
    Optional<Stack> stack,
    List<Horizon> found) {
  /**
   * A field's traces were interpolated from far fewer, so they would count many times over when
   * coupled.
   */
  private static final int LATERAL_EVERY = 20;

  private static final int SAMPLED_TRACES = 20;

  static Inputs read(Job job, Settings settings, Notes notes) {
    Location file =
        job.find(PickInput.PICKS)
            .orElseThrow(
                () ->
                    job.fault(
                        PickInput.PICKS,
                        "this key is missing",
                        "Give picks, an rms field, or else input.gathers to pick"));
    Optional<Stack> stack =
        job.find(DixKeys.STACK)
            .map(each -> StackReader.whole(job, SegyFile.open(each, ReadOptions.DEFAULT), notes));
    Inputs inputs;
    if (SegyFile.looksLike(file)) {
      Stack field = StackReader.read(job, SegyKeys.open(job, PickInput.PICKS), notes);
      Grid grid = Grid.of(field);
      Grid ordered = grid.only(grid.sites().order());
      Grid analysed =
          ordered.only(
              ordered
                  .sites()
                  .every(job.find(DixKeys.EVERY).orElse(settings.lateral() ? LATERAL_EVERY : 1)));
      Source source =
          new Source.Field(
              field.file(),
              field.window(),
              analysed.sites(),
              analysed.traces(),
              factor(job, analysed, notes));
      inputs =
          new Inputs(
              file,
              source,
              stack.map(Grid::of).orElse(grid),
              settings.time(source.end(), field.window().step()),
              stack,
              List.of());
    } else {
      Source source = Source.Listed.of(PickInput.read(job, file, notes));
      inputs =
          new Inputs(
              file,
              source,
              stack.map(Grid::of).orElseGet(() -> Grid.between(job, source.sites(), notes)),
              settings.time(source.end(), 0),
              stack,
              List.of());
    }
    stack.ifPresent(
        unused ->
            requireSameNumbers(
                job, DixKeys.STACK, inputs.grid.sites(), inputs.source.sites(), notes));
    settings
        .horizons()
        .forEach(
            each ->
                requireSameNumbers(
                    job,
                    DixKeys.HORIZONS,
                    new Sites(each.inlines(), each.cdps()),
                    inputs.source.sites(),
                    notes));
    return inputs;
  }

  /** Returns the inputs that a velocity analysis has just made. */
  static Inputs of(Gathers gathers, VelanStudy.Found found, Location folder, Settings settings) {
    SegyFile file = SegyFile.open(folder.resolve(VelanStudy.STACK), ReadOptions.DEFAULT);
    Sites sites = new Sites(gathers.inlines(), gathers.cdps());
    List<Line> lines =
        IntStream.range(0, sites.count())
            .boxed()
            .collect(
                Collectors.groupingBy(k -> sites.inlines()[k], TreeMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(
                line ->
                    new Line(
                        line.getKey(),
                        line.getValue().stream().mapToInt(k -> k).toArray(),
                        line.getValue().stream().mapToInt(k -> sites.cdps()[k]).toArray()))
            .toList();
    Stack stack =
        new Stack(
            file,
            gathers.source().time(),
            gathers.window(),
            lines,
            HeaderField.CDP.key(),
            sites.volume());
    return new Inputs(
        gathers.source().file().location(),
        Source.Listed.of(found.picks()),
        Grid.of(stack),
        settings.time(gathers.window().last(), gathers.window().step()),
        Optional.of(stack),
        List.of(found.interfaces()));
  }

  private static double factor(Job job, Grid field, Notes notes) {
    SegyFile file = field.file().get(0);
    int count = Math.min(SAMPLED_TRACES, field.traces().length);
    try (TraceReader reader = file.reader()) {
      double[] samples =
          IntStream.range(0, count)
              .mapToObj(
                  n ->
                      reader.samples(
                          field.traces()[(int) ((n + 0.5) * field.traces().length / count)]))
              .flatMapToDouble(trace -> Arrays.stream(Traces.widen(trace)))
              .toArray();
      long positive = Arrays.stream(samples).filter(v -> v > 0).count();
      if (positive == 0
          || Arrays.stream(samples).filter(v -> v < 0 && !Numbers.isNullValue(v)).count()
              > positive / 4) {
        throw job.fault(
            PickInput.PICKS,
            "the samples are zero or often negative, so they are no rms velocities",
            "Give a velocity field here; seismic traces go in input.gathers");
      }
      List<String> remarks = new ArrayList<>();
      double factor = PickInput.units(job).toMetresASecond(file.location(), samples, remarks);
      notes.say(file.location(), remarks);
      return factor;
    }
  }

  static void requireSameNumbers(Job job, Key<?> key, Sites own, Sites picked, Notes notes) {
    if (picked.count() > 1 && own.volume() != picked.volume()) {
      throw job.fault(
          key,
          own.volume()
              ? "this has inlines, and the picks have none"
              : "the picks have inlines, and this has none",
          "Number both in the same way; picks.crosslines turns running CDPs into inlines and crosslines");
    }
    var range = Arrays.stream(picked.cdps()).summaryStatistics();
    var other = Arrays.stream(own.cdps()).summaryStatistics();
    if (picked.count() > 1
        && (other.getMax() < range.getMin() || other.getMin() > range.getMax())) {
      notes.warn(
          Wording.format(
              "CDPs %d to %d of %s lie outside the picks' %d to %d, so the nearest picks serve them all.",
              other.getMin(), other.getMax(), key.name(), range.getMin(), range.getMax()));
    }
  }
}
