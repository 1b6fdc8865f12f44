package org.seisemble.method.fill;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.fill.solve.Known;
import org.seisemble.io.Location;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;

/** The data that a job fills in, on their grid. */
record Input(Canvas canvas, Known data) {
  private static final int FEWEST_CELLS = 5;

  /** Reads whichever input the job names, or throws the input error. */
  static Input read(Job job, Notes notes) {
    List<Key<Location>> named =
        Stream.of(FillKeys.POINTS, FillKeys.GRID, FillKeys.SECTION).filter(job::has).toList();
    if (named.size() != 1) {
      throw job.fault(
          named.isEmpty() ? FillKeys.POINTS : named.get(1),
          named.isEmpty() ? "this key is missing" : named.get(0).name() + " is set too",
          "Give one of input.points, input.grid and input.section");
    }
    Key<Location> key = named.get(0);
    boolean section = key.equals(FillKeys.SECTION);
    Stream.of(
            key.equals(FillKeys.POINTS) ? List.<Key<?>>of() : FillKeys.OF_POINTS,
            section ? List.<Key<?>>of(FillKeys.FORMAT, FillKeys.FACTORS) : SegyKeys.ALL,
            section ? List.<Key<?>>of() : List.<Key<?>>of(FillKeys.STEP))
        .flatMap(List::stream)
        .filter(job::has)
        .findFirst()
        .ifPresent(
            idle -> {
              throw job.fault(idle, "this does not apply to " + key.name(), "Remove it");
            });
    Input input =
        section
            ? SectionInput.read(job, notes)
            : key.equals(FillKeys.GRID) ? MapInput.grid(job, notes) : MapInput.points(job, notes);
    Known data =
        job.find(FillKeys.NOISE).map(noise -> input.data.withNoise(noise, true)).orElse(input.data);
    String file = job.get(key).name();
    if (data.count() < FEWEST_CELLS) {
      throw new InputException(
          file,
          "only "
              + Wording.count(data.count(), "cell")
              + " of the grid "
              + (data.count() == 1 ? "has" : "have")
              + " data, and judging their spread takes "
              + FEWEST_CELLS,
          "Give more data, or smaller cells");
    }
    var range = Arrays.stream(data.values()).summaryStatistics();
    if (range.getMax() - range.getMin() <= 1e-9 * Math.abs(range.getMax())) {
      throw new InputException(
          file,
          "every value is "
              + Wording.digits(range.getMax(), 9)
              + ", so there is no variation to fill in or to put error bars on",
          "Check that this is the file and the column that you meant");
    }
    if (data.count() == data.size() && !data.noiseStated()) {
      throw new InputException(
          file,
          section ? "no trace is dead or absent" : "every cell of the grid has data",
          section
              ? "To put traces between these, set fill.position-step below their spacing"
              : "Check the null value, or choose smaller cells; or set fill.noise to have the data smoothed");
    }
    return new Input(input.canvas, data);
  }
}
