package org.seisemble.survey.gather;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.Projection;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegySummary;
import org.seisemble.job.Job;
import org.seisemble.spark.HeaderScan;
import org.seisemble.survey.ArrayKeys;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.TraceSelection;
import org.seisemble.survey.stack.TimeAxes;

/**
 * What the trace headers of a pre-stack file say of its geometry.
 *
 * @param seismic which traces are used: one component's, without auxiliary ones such as time breaks
 * @param shots each trace's source coordinates, in the file's unit
 * @param receivers its receiver coordinates
 * @param metres the metres in that unit
 * @param offsets its stated offset, in that unit
 * @param cdps its CMP number
 * @param grid its inline and crossline
 * @param extras its value of each further header that was asked for
 * @param delays the range of the traces' first times
 * @param remarks how the headers were understood, which {@link Gathers#of} passes on
 */
public record Headers(
    SegyFile file,
    BitSet seismic,
    Places shots,
    Places receivers,
    double metres,
    int[] offsets,
    int[] cdps,
    Places grid,
    int[][] extras,
    DoubleSummaryStatistics delays,
    Notes remarks) {
  private static final int HEAP_A_TRACE = 200;
  private static final int NUMBERING = 4;

  /** Reads every trace header once. */
  public static Headers read(Job job, SegyFile stored, List<HeaderKey> extras) {
    TimeAxes.requireTraces(stored);
    ArrayKeys.requireOffsets(job, stored);
    Notes notes = new Notes();
    boolean feet =
        job.find(PrestackKeys.UNIT)
            .map(unit -> unit == PrestackKeys.LengthUnit.FT)
            .orElse(stored.feet());
    boolean surveyed = SpsInput.isGiven(job);
    SegyFile file = surveyed ? SpsInput.apply(job, stored, feet, notes) : stored;
    double metres = (surveyed ? file.feet() : feet) ? 0.3048 : 1;
    List<HeaderKey> wholes =
        Stream.of(
                TraceSelection.HEADERS,
                numbering(job),
                extras,
                surveyed ? List.of(SpsInput.PLACED) : List.<HeaderKey>of())
            .flatMap(List::stream)
            .toList();
    HeaderScan.Columns columns =
        job.headers().read(file, wholes, PrestackKeys.coordinates(job), HEAP_A_TRACE);
    TraceSelection selection =
        TraceSelection.of(job, file, TraceSelection.Role.GATHERS, columns.wholes(), notes);
    if (file.recording().spreadingCorrected()
        && job.has(PrestackKeys.TIME_POWER)
        && job.get(PrestackKeys.TIME_POWER) > 0) {
      notes.warn(
          file.location(),
          "traces.time-power gains traces whose spherical divergence is already corrected, by byte 3253");
    }
    int[][] read =
        Arrays.copyOfRange(columns.wholes(), TraceSelection.HEADERS.size(), wholes.size());
    if (surveyed) {
      SpsInput.dropUnplaced(job, file, read[read.length - 1], selection.used(), notes);
    }
    if (surveyed && !job.has(SegyKeys.POSITION) && !job.has(SegyKeys.INLINE)) {
      // Whatever field records hold here, it is no CMP number, so the midpoints are binned.
      Arrays.stream(read, 1, NUMBERING).forEach(column -> Arrays.fill(column, 0));
    }
    double[][] places = columns.coordinates();
    Optional<Projection> projection =
        surveyed
            ? Optional.empty()
            : AngularCoordinates.find(job, file, selection.used(), places, read[0], metres, notes);
    Places shots = new Places(places[0], places[1]);
    Places receivers = new Places(places[2], places[3]);
    if (surveyed && shots.vary(selection.used()::get) && receivers.vary(selection.used()::get)) {
      // The header's offset is rounded to a whole unit, and the coordinates give it exactly.
      Arrays.fill(read[0], 0);
    }
    return new Headers(
        projection.map(selection.file()::with).orElse(selection.file()),
        selection.used(),
        projection.map(shots::projected).orElse(shots),
        projection.map(receivers::projected).orElse(receivers),
        metres,
        read[0],
        read[1],
        Places.of(read[2], read[3]),
        Arrays.copyOfRange(read, NUMBERING, NUMBERING + extras.size()),
        columns.delays(),
        notes);
  }

  /** Returns the headers of the offset, the CMP number, the inline and the crossline. */
  private static List<HeaderKey> numbering(Job job) {
    Optional<HeaderKey> position = job.find(SegyKeys.POSITION);
    return List.of(
        job.get(PrestackKeys.OFFSET),
        position.orElse(HeaderField.CDP.key()),
        job.find(SegyKeys.INLINE).orElse(HeaderField.INLINE.key()),
        position.orElse(HeaderField.CROSSLINE.key()));
  }

  /** Tells whether each CDP number has one inline and crossline, and each of those one number. */
  boolean griddedByCdp() {
    Places.Numbering cells = grid.number(seismic::get);
    return new Places(new double[cdps.length], grid.y()).vary(seismic::get)
        && seismic.stream().allMatch(t -> cdps[t] == cdps[cells.firsts()[cells.numbers()[t]]])
        && seismic.stream().map(t -> cdps[t]).distinct().count() == cells.count()
        && Arrays.stream(grid.x()).distinct().count() * Arrays.stream(grid.y()).distinct().count()
            < 4L * cells.count();
  }

  /** Returns these without the first few extras. */
  public Headers withoutExtras(int count) {
    return new Headers(
        file,
        seismic,
        shots,
        receivers,
        metres,
        offsets,
        cdps,
        grid,
        Arrays.copyOfRange(extras, count, extras.length),
        delays,
        remarks);
  }

  /** Tells whether both the shots and the receivers have coordinates. */
  public boolean located() {
    return shots.vary(seismic::get) && receivers.vary(seismic::get);
  }

  /** Returns each trace's midpoint, in the file's unit. */
  Places midpoints() {
    Places midpoints = Places.ofSize(cdps.length);
    Arrays.setAll(midpoints.x(), t -> (shots.x()[t] + receivers.x()[t]) / 2);
    Arrays.setAll(midpoints.y(), t -> (shots.y()[t] + receivers.y()[t]) / 2);
    return midpoints;
  }

  /** Returns each trace's distance in metres: as stated, or from the coordinates where none is. */
  float[] distances() {
    boolean stated = Arrays.stream(offsets).anyMatch(offset -> offset != 0) || !located();
    float[] distances = new float[offsets.length];
    for (int t = 0; t < distances.length; t++) {
      distances[t] =
          (float)
              (metres
                  * (stated
                      ? Math.abs((double) offsets[t])
                      : StrictMath.hypot(
                          shots.x()[t] - receivers.x()[t], shots.y()[t] - receivers.y()[t])));
    }
    return distances;
  }

  /** Returns the error for geometry that is missing, with the headers that could stand in. */
  public InputException lacking(String problem, String cure) {
    return new InputException(
        file.location().name(), problem, cure + ". " + SegySummary.varyingInWords(file));
  }
}
