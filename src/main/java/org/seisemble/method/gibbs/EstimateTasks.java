package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.seisemble.engine.poststack.BlockEstimator;
import org.seisemble.engine.poststack.BlockTrace;
import org.seisemble.engine.poststack.EstimatedTrace;
import org.seisemble.engine.poststack.FlatAxis;
import org.seisemble.engine.poststack.Hole;
import org.seisemble.engine.poststack.LateralRanges;
import org.seisemble.engine.poststack.SmoothEvidence;
import org.seisemble.engine.poststack.SmoothModel;
import org.seisemble.engine.well.SectionTie;
import org.seisemble.engine.well.TieProblem;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.Store;
import org.seisemble.survey.stack.Panel;
import org.seisemble.survey.stack.PlacedWell;
import org.seisemble.survey.stack.TiedStack;
import org.seisemble.survey.stack.TraceGrid;
import org.seisemble.survey.stack.TrendModel;

/**
 * Reads blocks of traces with their ages, and stores and finds their estimates. One task estimates
 * a strip: a panel of a line, or some inlines of a volume, block by block. Each block has a halo.
 *
 * @param panels the panels of the results
 */
record EstimateTasks(
    TiedStack section,
    TraceGrid grid,
    Optional<TrendModel> trend,
    FrameStages.Frame frame,
    List<Panel> panels,
    Store store) {
  private static final int LINE_HALO = 48;
  private static final int VOLUME_HALO = 16;
  private static final int STRIP_LINES = 32;
  private static final int BLOCK_COLUMNS = 64;

  private static final int RUNS = 6;
  private static final int RUN_TRACES = 400;

  private int halo() {
    return section.lines().size() > 1 ? VOLUME_HALO : LINE_HALO;
  }

  private int panelsAStrip() {
    return section.lines().size() > 1 ? STRIP_LINES : 1;
  }

  List<PieceId> strips() {
    return IntStream.range(0, (panels.size() - 1) / panelsAStrip() + 1)
        .mapToObj(EstimateTasks::strip)
        .toList();
  }

  private static PieceId strip(int index) {
    return new PieceId("estimate", 0, index);
  }

  /** Reads what the model is fitted to: some runs of traces, and those beside the wells. */
  SmoothEvidence evidence(TieProblem problem, SectionTie tie, SmoothEvidence.Settings settings) {
    List<SmoothEvidence.Surroundings> wells = new ArrayList<>();
    for (PlacedWell well : section.wells()) {

      Function<Function<BlockTrace, float[]>, float[]> along =
          values -> well.along(at -> values.apply(read(at.panel()).get(0)));
      BlockTrace hole =
          new BlockTrace(
              grid.row(well.line()),
              grid.column(well.line(), well.trace()),
              along.apply(BlockTrace::data),
              Hole.rising(along.apply(BlockTrace::ages)),
              along.apply(BlockTrace::trend),
              along.apply(BlockTrace::doubt));
      wells.add(
          new SmoothEvidence.Surroundings(
              hole,
              read(grid.around(List.of(well.panel())).widened(0, LateralRanges.NOISE_REACH))));
    }
    return SmoothEvidence.of(
        problem,
        tie,
        grid.runs(RUNS, RUN_TRACES).stream().map(this::read).toList(),
        wells,
        FlatAxis.spanning(frame.first(), frame.last()),
        settings);
  }

  private List<BlockTrace> read(TraceGrid.Box box) {
    return grid.within(box).stream().flatMap(panel -> read(panel).stream()).toList();
  }

  private List<BlockTrace> read(Panel panel) {
    float[][] data = section.traces().window().read(section.part(panel).traces());
    float[][] ages = frame.ages(panel);
    float[][] none = new float[data.length][];
    Arrays.fill(none, new float[data[0].length]);
    float[][] values = trend.map(model -> model.logarithms(panel)).orElse(none);
    float[][] doubts = trend.flatMap(model -> model.relativeDeviations(panel)).orElse(none);
    return IntStream.range(0, data.length)
        .mapToObj(
            j ->
                new BlockTrace(
                    grid.row(panel.line()),
                    grid.column(panel.line(), panel.from() + j),
                    data[j],
                    ages[j],
                    values[j],
                    doubts[j]))
        .toList();
  }

  /** Returns a strip's estimates, trace by trace. */
  float[][] estimate(SmoothModel model, int strip) {
    List<Panel> own =
        panels.subList(
            strip * panelsAStrip(), Math.min(panels.size(), (strip + 1) * panelsAStrip()));
    TraceGrid.Box whole = grid.around(own);
    boolean volume = section.lines().size() > 1;
    int width = volume ? BLOCK_COLUMNS : Integer.MAX_VALUE / 2;
    BlockEstimator estimator = new BlockEstimator(model);
    Map<Cell, EstimatedTrace> estimates = new HashMap<>();
    for (int first = whole.firstColumn(); first <= whole.lastColumn(); first += width) {
      TraceGrid.Box kept =
          new TraceGrid.Box(
              whole.firstRow(),
              whole.lastRow(),
              first,
              Math.min(whole.lastColumn(), first + width - 1));
      estimates.putAll(estimate(estimator, kept));
    }
    return own.stream()
        .flatMap(
            panel ->
                IntStream.range(panel.from(), panel.to())
                    .mapToObj(trace -> cell(panel.line(), trace)))
        .flatMap(cell -> Objects.requireNonNull(estimates.get(cell)).rows().stream())
        .toArray(float[][]::new);
  }

  private record Cell(int row, int column) {}

  private Cell cell(int line, int trace) {
    return new Cell(grid.row(line), grid.column(line, trace));
  }

  private Map<Cell, EstimatedTrace> estimate(BlockEstimator estimator, TraceGrid.Box kept) {
    int halo = halo();
    List<BlockTrace> traces =
        read(kept.widened((int) Math.min(2 * halo, Math.ceil(halo / grid.aspect())), halo));
    Predicate<BlockTrace> wanted = trace -> kept.holds(trace.row(), trace.column());
    Map<Cell, EstimatedTrace> estimates = new HashMap<>();
    if (traces.stream().anyMatch(wanted)) {
      Iterator<EstimatedTrace> found = estimator.estimate(traces, wanted).iterator();
      traces.stream()
          .filter(wanted)
          .forEach(trace -> estimates.put(new Cell(trace.row(), trace.column()), found.next()));
    }
    return estimates;
  }

  /** Returns the stored estimates of traces that lie in one of the results' panels. */
  List<EstimatedTrace> stored(Panel part) {
    int index =
        IntStream.range(0, panels.size())
            .filter(p -> panels.get(p).line() == part.line() && panels.get(p).to() > part.from())
            .findFirst()
            .orElseThrow();
    int strip = index / panelsAStrip();
    int first =
        panels.subList(strip * panelsAStrip(), index).stream().mapToInt(Panel::size).sum()
            + part.from()
            - panels.get(index).from();
    Iterator<float[]> rows =
        List.of(
                store
                    .file(strip(strip))
                    .rows(EstimatedTrace.ROWS * first, EstimatedTrace.ROWS * (first + part.size())))
            .iterator();
    List<EstimatedTrace> traces = new ArrayList<>();
    for (int trace = part.from(); trace < part.to(); trace++) {
      traces.add(
          EstimatedTrace.of(
              grid.column(part.line(), trace), grid.row(part.line()) * grid.aspect(), rows));
    }
    return traces;
  }

  /** Returns a well's hole, from the stored estimates. */
  Hole storedHole(PlacedWell well) {
    return new Hole(
        well.crossings().stream().map(at -> stored(at.panel()).get(0)).toList(), well.crossed());
  }

  /** Returns a well's hole under a model that has no stored estimates. */
  Hole hole(SmoothModel model, int well) {
    List<PlacedWell> crossings = section.wells().get(well).crossings();
    Map<Cell, EstimatedTrace> estimates =
        estimate(
            new BlockEstimator(model),
            grid.around(crossings.stream().map(PlacedWell::panel).toList()));
    return new Hole(
        crossings.stream()
            .map(at -> Objects.requireNonNull(estimates.get(cell(at.line(), at.trace()))))
            .toList(),
        section.wells().get(well).crossed());
  }
}
