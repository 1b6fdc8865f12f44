package org.seisemble.survey.gather;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SpsHeaders;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.io.sps.SpsFile;
import org.seisemble.io.sps.SpsGeometry;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.spark.HeaderTable;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.TraceSelection;

/** Gives pre-stack traces the geometry of a job's SPS files. */
final class SpsInput {
  private static final Key<Location> RECEIVERS =
      Key.of("sps.receivers", Value::file)
          .about(
              "The R file of an [SPS geometry](segy.md#geometry-from-sps-files), which replaces the headers'.");
  private static final Key<Location> SOURCES =
      Key.of("sps.sources", Value::file).about("The S file.");
  private static final Key<Location> RELATIONS =
      Key.of("sps.relations", Value::file).about("The X file.");
  private static final Key<HeaderKey> RECORD =
      Key.of("sps.record", SegyKeys::header)
          .or("fldr")
          .about("The header that holds the relations' field record number.");
  private static final Key<HeaderKey> CHANNEL =
      Key.of("sps.channel", SegyKeys::header)
          .or("tracf")
          .about("The one that holds their channel.");

  static final List<Key<?>> KEYS = List.of(RECEIVERS, SOURCES, RELATIONS, RECORD, CHANNEL);

  /** The header that is 1 for a trace that has been placed. */
  static final HeaderKey PLACED = HeaderField.COUNIT.key();

  private static final double FOOT = 0.3048;

  private SpsInput() {}

  static boolean isGiven(Job job) {
    return KEYS.stream().anyMatch(job::has);
  }

  /**
   * Returns the file with that geometry in its headers. Lengths in feet stay in feet, and any
   * others become metres.
   *
   * @param feet whether lengths are in feet where the SPS files do not say
   */
  static SegyFile apply(Job job, SegyFile file, boolean feet, Notes notes) {
    Map<Location, SpsFile> read = new HashMap<>();
    SpsFile receivers = read.computeIfAbsent(job.get(RECEIVERS), SpsFile::read);
    SpsFile sources = read.computeIfAbsent(job.get(SOURCES), SpsFile::read);
    SpsFile relations = read.computeIfAbsent(job.get(RELATIONS), SpsFile::read);
    double[] stated =
        job.has(PrestackKeys.UNIT)
            ? new double[0]
            : Stream.of(receivers, sources)
                .flatMapToDouble(each -> each.metres().stream())
                .toArray();
    double metres = stated.length > 0 ? stated[0] : feet ? FOOT : 1;
    if (stated.length > 1 && Math.abs(stated[1] / metres - 1) > 1e-4) {
      throw job.fault(
          SOURCES,
          "its unit of length differs from that of sps.receivers",
          "Export both in one unit, or set segy.length-unit if a header is wrong");
    }
    boolean inFeet = Math.abs(metres / FOOT - 1) < 1e-4;
    SpsGeometry geometry = SpsGeometry.of(sources, receivers, relations, inFeet ? 1 : metres);
    notes.say(
        Wording.format(
            "The geometry comes from SPS revision %s, in %s: %s, %s and %s, joined by %s and %s.",
            relations.revision(),
            inFeet ? "feet" : "metres",
            Wording.count(sources.sources().size(), "source"),
            Wording.count(receivers.receivers().size(), "receiver"),
            Wording.count(relations.relations().size(), "relation"),
            job.get(RECORD),
            job.get(CHANNEL)));
    if (stated.length > 0 && metres != 1) {
      notes.warn(
          "The SPS grid is not in metres, and elevations and depths are taken to be in its unit too. The standard has elevations in metres, so check which these are.");
    }
    if (Stream.concat(sources.sources().stream(), receivers.receivers().stream())
        .anyMatch(point -> point.fieldStatic() != 0)) {
      notes.warn("The SPS files hold field statics, which are not applied.");
    }
    return file.inFeet(inFeet).with(SpsHeaders.of(geometry, job.get(RECORD), job.get(CHANNEL)));
  }

  /**
   * Warns of the traces that have no place, or throws the input error if none has one.
   *
   * @param used how many have
   */
  static void reportUnplaced(Job job, SegyFile file, HeaderRows rows, int used, Notes notes) {
    HeaderTable table = rows.table();
    IntSummaryStatistics lost =
        table
            .blocks()
            .each(
                block -> {
                  int[][] columns = table.wholes(block, table.wholes());
                  return TraceSelection.used(rows.codes(), columns[0]).stream()
                      .filter(t -> columns[columns.length - 1][t] == 0)
                      .map(t -> block * table.split() + t);
                })
            .flatMapToInt(traces -> traces)
            .summaryStatistics();
    if (lost.getCount() == 0) {
      return;
    }
    String first;
    try (TraceReader reader = file.reader()) {
      TraceHeader header = reader.header(lost.getMin());
      first =
          Wording.format(
              "trace %d, with field record %d and channel %d",
              lost.getMin() + 1, header.get(job.get(RECORD)), header.get(job.get(CHANNEL)));
    }
    if (used == 0) {
      throw job.fault(
          RELATIONS,
          "the SPS files place none of the traces, such as " + first,
          "Give this survey's files, or set sps.record and sps.channel to the headers that hold those numbers");
    }
    notes.warn(
        file.location(),
        Wording.format(
            "%d of %d traces are left out, since the SPS files have no relation, source or receiver for them. The first is %s",
            lost.getCount(), lost.getCount() + used, first));
  }
}
