package org.seisemble.survey.gather;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.statics.solve.Correction;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.numeric.Fourier;
import org.seisemble.spark.Blocks;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;

/**
 * A file's shots and receivers, numbered together with the shots first.
 *
 * @param rows the headers in which a trace's stations are looked up
 * @param places each station's coordinates in the file's unit, or else its header's value and 0
 * @param labels each station's header value, or its count from 1 where coordinates tell it apart
 */
public record Stations(
    HeaderRows rows,
    StationTable shotTable,
    StationTable receiverTable,
    Places places,
    int[] labels) {
  private static final Key<HeaderKey> SHOT =
      Key.of("segy.shot", SegyKeys::header)
          .about("The header that numbers these stations. If unset: coordinates tell them apart.");
  private static final Key<HeaderKey> RECEIVER =
      Key.of("segy.receiver", SegyKeys::header)
          .about("The header that numbers these stations. If unset: coordinates tell them apart.");

  /** The keys that name headers to tell stations apart by. */
  public static final List<Key<?>> KEYS = List.of(SHOT, RECEIVER);

  private static final String CURE =
      "Set segy.shot and segy.receiver to headers that number the stations, or segy.shot-x and segy.receiver-x to their coordinates, or give SPS files under sps";

  /** Returns the headers that {@link #of} needs among the extras. */
  public static List<HeaderKey> extras(Job job) {
    return Stream.of(SHOT, RECEIVER).flatMap(key -> job.find(key).stream()).toList();
  }

  /**
   * Tells the stations apart, or throws the input error.
   *
   * @param skipped how many extra headers come before those of {@link #extras}
   */
  public static Stations of(Job job, Headers headers, int skipped, Notes notes) {
    StationTable shots = table(headers, true, job.has(SHOT) ? skipped : -1);
    StationTable receivers =
        table(headers, false, job.has(RECEIVER) ? skipped + extras(job).size() - 1 : -1);
    notes.say(
        Wording.format(
            "%s, told apart by %s, and %s, by %s.",
            Wording.count(shots.count(), "shot"),
            job.find(SHOT).map(HeaderKey::toString).orElse("their coordinates"),
            Wording.count(receivers.count(), "receiver"),
            job.find(RECEIVER).map(HeaderKey::toString).orElse("their coordinates")));
    Places first = headers.facts().shots() ? shots.places() : shots.keys();
    Places second = headers.facts().receivers() ? receivers.places() : receivers.keys();
    return new Stations(
        headers.rows(),
        shots,
        receivers,
        new Places(joined(first.x(), second.x()), joined(first.y(), second.y())),
        IntStream.concat(labels(shots), labels(receivers)).toArray());
  }

  private static StationTable table(Headers headers, boolean shots, int extra) {
    StationTable table = StationTable.of(headers, new StationTable.Kind(shots, extra));
    if (table.count() < 2) {
      throw headers.lacking(
          "every trace has the same "
              + (shots ? "shot" : "receiver")
              + (extra >= 0 ? " number" : " coordinates")
              + ", so there is no geometry for statics",
          CURE);
    }
    return table;
  }

  private static IntStream labels(StationTable table) {
    return IntStream.range(0, table.count())
        .map(k -> table.kind().extra() < 0 ? k + 1 : (int) table.keys().x()[k]);
  }

  /** Returns how many of the stations are shots. */
  public int shots() {
    return shotTable.count();
  }

  int shot(HeaderRows.Block block, int t) {
    return shotTable.of(block, t);
  }

  int receiver(HeaderRows.Block block, int t) {
    return shots() + receiverTable.of(block, t);
  }

  /** Takes a trace by its index in the file, with its stations; -1 for a trace that is not used. */
  @FunctionalInterface
  public interface Writer {
    void write(int trace, int shot, int receiver) throws IOException;
  }

  /** Gives a writer a range of the file's traces, in order. */
  public void each(int from, int to, Writer writer) throws IOException {
    for (int trace = from; trace < to; ) {
      HeaderRows.Block block = rows.block(trace / rows.table().split());
      for (int t = trace - block.first(); t < block.size() && trace < to; t++) {
        boolean used = block.seismic().get(t);
        writer.write(trace++, used ? shot(block, t) : -1, used ? receiver(block, t) : -1);
      }
    }
  }

  private static double[] joined(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }

  public int count() {
    return labels.length;
  }

  /**
   * Returns the stations of the traces in use, or throws the input error where they fix no statics.
   */
  public SortedStations spread(Gathers gathers, Headers headers, Notes notes) {
    int traces = gathers.size();
    if (gathers.mostFold() < 2) {
      throw headers.lacking(
          "each CMP has one trace, so there is nothing to align",
          "Give pre-stack traces and a wider offset range, or set segy.position or bins.size");
    }
    if (gathers.cmps() < 2) {
      throw headers.lacking(
          "all traces lie in one CMP, and statics need stations that several CMPs share",
          "Give a whole line, or set segy.position or bins.size");
    }
    CmpPages order = gathers.order();
    Blocks blocks =
        headers
            .index()
            .blocks(
                "Numbering stations",
                new SortedStations.Lookup(this, order),
                order.blocks().count(),
                SortedStations.Lookup::page);
    CmpPages pages = new CmpPages(blocks, order.pages(), order.starts());
    BitSet seen = new BitSet();
    blocks
        .each(page -> blocks.read(page, SortedStations.USED, SortedStations.USED + 1)[0])
        .flatMapToInt(Arrays::stream)
        .forEach(seen::set);
    int used = seen.cardinality();
    if (used >= traces) {
      throw headers.lacking(
          traces + " traces have " + used + " stations, so a station is hardly ever used twice",
          CURE);
    }
    if (traces < 3 * gathers.cmps()) {
      notes.warn(
          Wording.format(
              "The mean fold is only %.1f, so the statics rest on little.",
              (double) traces / gathers.cmps()));
    }
    return new SortedStations(pages, shots(), places);
  }

  /** Writes a range of the file's traces without their stations' delays and phases. */
  public void writeCorrected(
      Gathers gathers, Correction correction, int from, int to, OutputStream out)
      throws IOException {
    SegyFile file = gathers.source().file();
    double interval = gathers.window().step();
    Fourier fourier = new Fourier(file.samples());

    try (TraceReader reader = file.reader()) {
      each(
          from,
          to,
          (t, shot, receiver) -> {
            TraceHeader header = reader.header(t);
            Axis time = new Axis(header.delay(), interval, file.samples());
            float[] samples = reader.samples(t);
            if (shot >= 0) {
              for (int i = 0; i < samples.length; i++) {
                samples[i] = Float.isFinite(samples[i]) ? samples[i] : 0;
              }
              samples = correction.apply(samples, shot, receiver, interval, fourier);
              double atShot = correction.statics()[shot];
              double atReceiver = correction.statics()[receiver];
              header = less(header, HeaderField.SSTAT, atShot);
              header = less(header, HeaderField.GSTAT, atReceiver);
              header = less(header, HeaderField.TSTAT, atShot + atReceiver);
            }
            SegyWriter.writeTrace(out, header, time, samples);
          });
    }
  }

  /** Headers take tenths of a millisecond, which leaves room for delays and mutes of over 3 s. */
  private static TraceHeader less(TraceHeader header, HeaderField field, double delay) {
    return header.withTime(field, Math.rint(1e4 * (header.time(field) - delay)) / 1e4);
  }
}
