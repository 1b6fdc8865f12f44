package org.seisemble.survey.grid;

import java.math.BigInteger;
import java.util.Arrays;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.fill.solve.KnownCells;
import org.seisemble.io.grid.Grid;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.job.Job;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.stack.Line;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.StackReader;
import org.seisemble.survey.stack.TraceWindow;

/** Reads a section, and finds its dead and absent traces. */
final class SectionReader {
  private static final int FEWEST_LIVE = 6;
  private static final int FEWEST_SAMPLES = 32;

  private SectionReader() {}

  static GriddedData read(Job job, Notes notes) {
    Stack stack = StackReader.image(job, SegyKeys.open(job, GridKeys.SECTION), notes);
    SegyFile file = stack.file();
    String name = file.location().name();
    if (stack.lines().size() > 1) {
      throw new InputException(
          name,
          "this is a volume of " + stack.lines().size() + " inlines, and fill takes one section",
          "Set window.first-inline and window.last-inline to the same inline");
    }
    Line line = stack.lines().get(0);
    int[] positions = line.positions();
    long spacing =
        Math.max(
            1,
            Arrays.stream(positions)
                .mapToObj(position -> BigInteger.valueOf((long) position - positions[0]))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue());
    int step = job.find(GridKeys.STEP).orElse((int) spacing);
    if (spacing % step != 0) {
      throw job.fault(
          GridKeys.STEP,
          "the traces' positions differ by multiples of " + spacing,
          "Give a number that divides " + spacing);
    }
    long length = (long) positions[line.size() - 1] - positions[0];
    long columns = Math.abs(length) / step + 1;
    int rows = stack.window().count();
    Grid.requireWithinLimit(
        name,
        (double) columns,
        rows,
        "Fill it in parts with the window keys, and check that segy.position counts the traces");
    int[] traces = new int[(int) columns];
    Arrays.fill(traces, -1);
    double[] field = new double[traces.length * rows];
    Arrays.fill(field, Double.NaN);
    float[][] samples = new TraceWindow(file, stack.window()).read(line.traces());
    int live = 0;
    for (int k = 0; k < samples.length; k++) {
      int column = Math.abs(positions[k] - positions[0]) / step;
      traces[column] = line.traces()[k];
      if (Traces.energy(samples[k]) > 0) {
        System.arraycopy(Traces.widen(samples[k]), 0, field, column * rows, rows);
        live++;
      }
    }
    if (live < FEWEST_LIVE || rows < FEWEST_SAMPLES) {
      throw new InputException(
          name,
          Wording.format(
              "there are %s of %d samples, and estimating a filter takes %d of %d",
              Wording.count(live, "live trace"), rows, FEWEST_LIVE, FEWEST_SAMPLES),
          "Widen the window, or give another section");
    }
    notes.say(
        Wording.format(
            "Of %d positions, %d have a live trace, %d a dead one and %d none.",
            columns, live, line.size() - live, columns - line.size()));
    KnownCells data = KnownCells.of(traces.length, field, 1, true);
    if (data.isolatedTraces()) {
      notes.warn(
          "Hardly any live traces are neighbours, so the dips between them come from the low frequencies and no held-back trace can test them. The bands may be too narrow where aliased events cross, and too wide elsewhere.");
    }
    return new GriddedData(
        new SectionLayout(
            file,
            stack.window(),
            stack.position(),
            positions[0],
            length < 0 ? -step : step,
            traces),
        data);
  }
}
