package org.seisemble.survey.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.fill.solve.KnownCells;
import org.seisemble.io.Location;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.survey.ArrayKeys;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;

/**
 * Data with gaps, on the cells of a map or a section.
 *
 * @param factors the user's factor on sigma at each cell; empty where there is none
 */
public record GriddedData(CellLayout layout, KnownCells data, float[] factors) {
  private static final int FEWEST_CELLS = 5;

  GriddedData(CellLayout layout, KnownCells data) {
    this(layout, data, new float[0]);
  }

  /** Reads whichever input the job names, or throws the input error. */
  public static GriddedData read(Job job, Notes notes) {
    List<Key<Location>> named =
        Stream.of(GridKeys.POINTS, GridKeys.GRID, GridKeys.SECTION).filter(job::has).toList();
    if (named.size() != 1) {
      throw job.fault(
          named.isEmpty() ? GridKeys.POINTS : named.get(1),
          named.isEmpty() ? "this key is missing" : named.get(0).name() + " is set too",
          "Give one of input.points, input.grid and input.section");
    }
    Key<Location> key = named.get(0);
    boolean section = key.equals(GridKeys.SECTION);
    Stream.of(
            key.equals(GridKeys.POINTS) ? ArrayKeys.ALL : GridKeys.OF_POINTS,
            section
                ? List.<Key<?>>of(GridKeys.FORMAT, GridKeys.FACTORS, GridKeys.FAULTS)
                : SegyKeys.OF_TRACES,
            section ? List.<Key<?>>of() : List.<Key<?>>of(GridKeys.STEP))
        .flatMap(List::stream)
        .filter(job::has)
        .findFirst()
        .ifPresent(
            idle -> {
              throw job.fault(idle, "this does not apply to " + key.name(), "Remove it");
            });
    GriddedData input =
        section
            ? SectionReader.read(job, notes)
            : key.equals(GridKeys.GRID) ? MapReader.grid(job, notes) : MapReader.points(job, notes);
    KnownCells data =
        job.find(GridKeys.NOISE).map(noise -> input.data.withNoise(noise, true)).orElse(input.data);
    String file = job.get(key).name();
    if (data.count() < FEWEST_CELLS) {
      throw new InputException(
          file,
          Wording.format(
              "only %s of the grid %s data, and judging their spread takes %d",
              Wording.count(data.count(), "cell"),
              data.count() == 1 ? "has" : "have",
              FEWEST_CELLS),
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
    int cutOff = data.cutOff().length;
    if (cutOff > 0) {
      notes.say(
          "The results have holes in "
              + Wording.count(cutOff, "cell")
              + " that the faults cut off from all data.");
    }
    if (data.count() + cutOff == data.size() && !data.noiseStated()) {
      throw new InputException(
          file,
          section
              ? "no trace is dead or absent"
              : "every cell of the grid has data"
                  + (cutOff > 0 ? ", or is cut off from them by faults" : ""),
          section
              ? "To put traces between these, set fill.position-step below their spacing"
              : "Check the null value, or choose smaller cells; or set fill.noise to have the data smoothed");
    }
    Optional<Location> factors = job.find(GridKeys.FACTORS);
    return factors.isPresent() && input.layout instanceof MapLayout map
        ? new GriddedData(map, data, MapReader.factors(factors.get(), map.lattice()))
        : new GriddedData(input.layout, data);
  }
}
