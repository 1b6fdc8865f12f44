package org.seisemble.survey.gather;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.Projection;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegySummary;
import org.seisemble.job.Job;
import org.seisemble.spark.HeaderIndex;
import org.seisemble.spark.HeaderScan;
import org.seisemble.survey.ArrayKeys;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.TraceSelection;
import org.seisemble.survey.stack.TimeAxes;

/**
 * What the trace headers of a pre-stack file say of its geometry.
 *
 * @param index holds what is worked out from them
 * @param rows each trace's values
 * @param delays the range of the traces' first times
 * @param remarks how the headers were understood, which {@link Gathers#of} passes on
 */
public record Headers(
    SegyFile file,
    HeaderIndex index,
    HeaderRows rows,
    HeaderFacts facts,
    DoubleSummaryStatistics delays,
    Notes remarks) {
  /** The records that executors need to index a large survey. */
  public static final List<Class<?>> RECORDS =
      List.of(
          HeaderFacts.Count.class,
          CmpSort.class,
          ElevationStatics.Lookup.class,
          StationTable.Search.class,
          SortedStations.Lookup.class);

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
    HeaderScan.Scanned scanned = job.headers().read(file, wholes, PrestackKeys.coordinates(job));
    TraceSelection selection =
        TraceSelection.of(job, file, TraceSelection.Role.GATHERS, scanned.table(), notes);
    if (file.recording().spreadingCorrected()
        && job.has(PrestackKeys.TIME_POWER)
        && job.get(PrestackKeys.TIME_POWER) > 0) {
      notes.warn(
          file.location(),
          "traces.time-power gains traces whose spherical divergence is already corrected, by byte 3253");
    }
    // Whatever field records hold in these headers, it is no CMP number, so midpoints are binned.
    boolean numbered = !surveyed || job.has(SegyKeys.POSITION) || job.has(SegyKeys.INLINE);
    var rows =
        new HeaderRows(
            scanned.table(), selection.codes(), surveyed, numbered, Optional.empty(), metres);
    HeaderFacts facts = HeaderFacts.of(scanned.index(), rows);
    if (surveyed) {
      SpsInput.reportUnplaced(job, file, rows, facts.used(), notes);
    }
    Optional<Projection> projection =
        surveyed
            ? Optional.empty()
            : AngularCoordinates.find(job, file, rows, facts.located(), notes);
    return new Headers(
        projection.map(selection.file()::with).orElse(selection.file()),
        scanned.index(),
        rows.projected(projection),
        facts,
        scanned.table().delays(),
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
    Set<List<Integer>> triples = new HashSet<>();
    Set<Integer> inlines = new HashSet<>();
    Set<Integer> crosslines = new HashSet<>();
    rows.blocks()
        .forEach(
            b -> {
              b.seismic().stream()
                  .forEach(
                      t -> triples.add(List.of(b.cdps()[t], b.inlines()[t], b.crosslines()[t])));
              Arrays.stream(b.inlines()).forEach(inlines::add);
              Arrays.stream(b.crosslines()).forEach(crosslines::add);
            });
    return facts.crosslines()
        && triples.stream().map(each -> each.get(0)).distinct().count() == triples.size()
        && triples.stream().map(each -> each.subList(1, 3)).distinct().count() == triples.size()
        && (long) inlines.size() * crosslines.size() < 4L * triples.size();
  }

  /** Returns the metres in the file's unit of length. */
  public double metres() {
    return rows.metres();
  }

  /** Tells whether both the shots and the receivers have coordinates. */
  public boolean located() {
    return facts.shots() && facts.receivers();
  }

  /** Returns the error for geometry that is missing, with the headers that could stand in. */
  public InputException lacking(String problem, String cure) {
    return new InputException(
        file.location().name(), problem, cure + ". " + SegySummary.varyingInWords(file));
  }
}
