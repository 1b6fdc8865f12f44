package org.seisemble.method.gibbs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seisemble.Field;
import org.seisemble.Place;
import org.seisemble.Results;
import org.seisemble.TraceFile;
import org.seisemble.cli.Exit;
import org.seisemble.core.RandomStream;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.gibbs.ZeroOffset;
import org.seisemble.io.Location;
import org.seisemble.job.Job;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;

/** Writes a job's inputs from a known earth, and runs the job. */
record Survey(Path folder, Earth earth, List<Place> places) {
  static final Wavelet RICKER = Wavelet.ricker(30, TraceFile.INTERVAL);

  /** The share of the recorded energy that is noise. */
  static final double NOISE = 0.1;

  /** Writes a section, its wavelet, wells at some places, and a job that names the three. */
  static Survey of(Path folder, Earth earth, List<Place> places, Place... wells) {
    Survey survey = new Survey(folder, earth, places);
    survey.write(
        "job.conf",
        """
        method = gibbs
        members = 4
        input { section = section.sgy, wavelet = wavelet.csv, wells = wells.csv }
        gibbs.block { sweeps = 24, blind-members = 0 }
        """);
    survey.section(place -> survey.recorded(place, RICKER));
    survey.wavelet(RICKER);
    survey.wells(
        Arrays.stream(wells)
            .map(well -> survey.rows(well, survey.truth(well)))
            .toArray(String[]::new));
    return survey;
  }

  /** Writes a line of 40 traces with wells at CDPs 8, 20 and 33. */
  static Survey shortLine(Path folder) {
    return of(folder, Earth.BLOCKY, Place.line(40), Place.cdp(8), Place.cdp(20), Place.cdp(33));
  }

  float[] truth(Place place) {
    return earth.column(place.inline(), place.position());
  }

  /** Returns the noisy trace that a wavelet gives at a place. */
  float[] recorded(Place place, Wavelet wavelet) {
    float[] trace = ZeroOffset.trace(truth(place), wavelet);
    double level = Math.sqrt(Traces.energy(trace) / trace.length * NOISE / (1 - NOISE));
    RandomStream random = new RandomStream(place.inline(), place.position(), "noise");
    for (int i = 0; i < trace.length; i++) {
      trace[i] += (float) (level * random.nextGaussian());
    }
    return trace;
  }

  void section(Function<Place, float[]> traces) {
    segy("section.sgy", places, 0, traces);
  }

  void segy(String name, List<Place> at, double delay, Function<Place, float[]> traces) {
    TraceFile file = new TraceFile();
    at.forEach(place -> file.add(place.header(), delay, traces.apply(place)));
    file.write(folder.resolve(name));
  }

  void wavelet(Wavelet wavelet) {
    write(
        "wavelet.csv",
        IntStream.range(0, wavelet.samples().length)
            .mapToObj(i -> 4 * (i - wavelet.zero()) + "," + wavelet.samples()[i] + "\n")
            .collect(Collectors.joining("", "time_ms,amplitude\n", "")));
  }

  void wells(String... rows) {
    write("wells.csv", "well,inline,crossline,time_ms,velocity\n" + String.join("", rows));
  }

  String rows(Place place, float[] log) {
    return rows("W" + place.position(), place, log, 0);
  }

  /** Returns a well's rows of the table, without its NaNs, from a first time in milliseconds. */
  String rows(String name, Place place, float[] log, int first) {
    return IntStream.range(0, log.length)
        .filter(i -> !Float.isNaN(log[i]))
        .mapToObj(
            i ->
                name
                    + ","
                    + place.inline()
                    + ","
                    + place.position()
                    + ","
                    + (first + 4 * i)
                    + ","
                    + log[i]
                    + "\n")
        .collect(Collectors.joining());
  }

  void write(String name, String text) {
    try {
      Files.createDirectories(folder);
      Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads and ties the inputs, without Spark. */
  GibbsInputs read(Notes notes, String... settings) {
    return GibbsInputs.read(
        Job.read(Location.of(folder.resolve("job.conf")), List.of(settings)), notes);
  }

  Exit attempt(String out, String... settings) {
    return Exit.ofJob(folder, out, settings);
  }

  Results run(String out, String... settings) {
    attempt(out, settings).succeeded();
    return new Results(folder.resolve(out));
  }

  /** Returns the rms error of a field that starts at time zero. */
  double error(Field field) {
    return field.rmsFrom(this::truth);
  }
}
