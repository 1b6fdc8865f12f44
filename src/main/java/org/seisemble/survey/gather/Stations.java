package org.seisemble.survey.gather;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.statics.solve.Correction;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.numeric.Fourier;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;

/**
 * A file's shots and receivers, numbered together with the shots first.
 *
 * @param shot each of the file's traces' shot; -1 for an auxiliary trace
 * @param receiver its receiver
 * @param shots how many of the stations are shots
 * @param places each station's coordinates in the file's unit, or else its header's value and 0
 * @param labels each station's header value, or its count from 1 where coordinates tell it apart
 */
public record Stations(int[] shot, int[] receiver, int shots, Places places, int[] labels) {
  private static final Key<HeaderKey> SHOT = Key.of("segy.shot", SegyKeys::header);
  private static final Key<HeaderKey> RECEIVER = Key.of("segy.receiver", SegyKeys::header);

  /** The keys that name headers to tell stations apart by. */
  public static final List<Key<?>> KEYS = List.of(SHOT, RECEIVER);

  private static final String CURE =
      "Set segy.shot and segy.receiver to headers that number the stations, or segy.shot-x and segy.receiver-x to their coordinates, or give SPS files under sps";

  /** Returns the headers that {@link #of} needs among the extras. */
  public static List<HeaderKey> extras(Job job) {
    return Stream.of(SHOT, RECEIVER).flatMap(key -> job.find(key).stream()).toList();
  }

  /** Tells the stations apart, or throws the input error. */
  public static Stations of(Job job, Headers headers, Notes notes) {
    int[][] extras = headers.extras();
    Kind shots = Kind.of("shot", headers, headers.shots(), job.find(SHOT).map(key -> extras[0]));
    Kind receivers =
        Kind.of(
            "receiver",
            headers,
            headers.receivers(),
            job.find(RECEIVER).map(key -> extras[extras.length - 1]));
    int count = shots.labels.length;
    notes.say(
        Wording.format(
            "%s, told apart by %s, and %s, by %s.",
            Wording.count(count, "shot"),
            job.find(SHOT).map(HeaderKey::toString).orElse("their coordinates"),
            Wording.count(receivers.labels.length, "receiver"),
            job.find(RECEIVER).map(HeaderKey::toString).orElse("their coordinates")));
    return new Stations(
        shots.numbers,
        Arrays.stream(receivers.numbers).map(k -> k < 0 ? k : count + k).toArray(),
        count,
        new Places(
            joined(shots.places.x(), receivers.places.x()),
            joined(shots.places.y(), receivers.places.y())),
        IntStream.concat(Arrays.stream(shots.labels), Arrays.stream(receivers.labels)).toArray());
  }

  private record Kind(int[] numbers, Places places, int[] labels) {
    static Kind of(String noun, Headers headers, Places coordinates, Optional<int[]> header) {
      Places keys =
          header.map(values -> Places.of(values, new int[values.length])).orElse(coordinates);
      Places.Numbering numbering = keys.number(headers.seismic()::get);
      if (numbering.count() < 2) {
        throw headers.lacking(
            "every trace has the same "
                + noun
                + (header.isPresent() ? " number" : " coordinates")
                + ", so there is no geometry for statics",
            CURE);
      }
      Places known = coordinates.vary(headers.seismic()::get) ? coordinates : keys;
      int[] firsts = numbering.firsts();
      return new Kind(
          numbering.numbers(),
          known.only(firsts),
          IntStream.range(0, firsts.length)
              .map(k -> header.map(values -> values[firsts[k]]).orElse(k + 1))
              .toArray());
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
  public Spread spread(Gathers gathers, Headers headers, Notes notes) {
    int traces = gathers.traces().length;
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
    Spread spread =
        new Spread(
            Arrays.stream(gathers.traces()).map(t -> shot[t]).toArray(),
            Arrays.stream(gathers.traces()).map(t -> receiver[t]).toArray(),
            gathers.starts(),
            shots,
            places.x(),
            places.y());
    long used = Arrays.stream(spread.tracesOfStations()).filter(own -> own.length > 0).count();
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
    return spread;
  }

  /** Writes a range of the file's traces without their stations' delays and phases. */
  public void writeCorrected(
      Gathers gathers, Correction correction, int from, int to, OutputStream out)
      throws IOException {
    SegyFile file = gathers.source().file();
    double interval = gathers.window().step();
    Fourier fourier = new Fourier(file.samples());

    try (TraceReader reader = file.reader()) {
      for (int t = from; t < to; t++) {
        TraceHeader header = reader.header(t);
        Axis time = new Axis(header.delay(), interval, file.samples());
        float[] samples = reader.samples(t);
        if (shot[t] >= 0) {
          for (int i = 0; i < samples.length; i++) {
            samples[i] = Float.isFinite(samples[i]) ? samples[i] : 0;
          }
          samples = correction.apply(samples, shot[t], receiver[t], interval, fourier);
          double atShot = correction.statics()[shot[t]];
          double atReceiver = correction.statics()[receiver[t]];
          header = less(header, HeaderField.SSTAT, atShot);
          header = less(header, HeaderField.GSTAT, atReceiver);
          header = less(header, HeaderField.TSTAT, atShot + atReceiver);
        }
        SegyWriter.writeTrace(out, header, time, samples);
      }
    }
  }

  /** Headers take tenths of a millisecond, which leaves room for delays and mutes of over 3 s. */
  private static TraceHeader less(TraceHeader header, HeaderField field, double delay) {
    return header.withTime(field, Math.rint(1e4 * (header.time(field) - delay)) / 1e4);
  }
}
