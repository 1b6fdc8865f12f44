package org.seisemble.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.io.FileAssembly;
import org.seisemble.io.FileSet;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.numeric.Kernels;
import org.seisemble.numeric.Sinc;
import org.seisemble.spark.Cluster;
import org.seisemble.spark.Progress;
import org.seisemble.spark.SegyExport;
import org.seisemble.spark.Store;

/**
 * Takes a land line of short traces in 100 files through velan and statics in a 512 MB heap, and
 * times one writer against two. The arguments are millions of traces, or "writers"; the default is
 * 1, 10 and writers. Needs Linux, and 0.9 GB of disk for each million.
 */
final class SurveyBenchmark {
  private static final Path FOLDER = Path.of("target/benchmark").toAbsolutePath();
  private static final Axis TIME = new Axis(0.8, 0.004, 40);
  private static final int FILES = 100;
  private static final int CHANNELS = 40;
  private static final int SPACING = 5;
  private static final int FINER = 16;
  private static final double VELOCITY = 2500;
  private static final double TICKS_A_SECOND = 100;
  private static final float[] EARTH = earth();

  private SurveyBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    for (String word : arguments.length == 0 ? List.of("1", "10", "writers") : List.of(arguments)) {
      if (word.equals("writers")) {
        writers(survey(1));
        continue;
      }
      Path survey = survey(Integer.parseInt(word));
      run(
          survey,
          "statics",
          "input.traces = shots, members = 1\n"
              + "statics { solver = cross-correlation, max-shift = 8 ms, draws = 10, panel-mb = 20 }");
      run(survey, "velan", "input.gathers = shots, velan { every = 100, moveout = hyperbolic }");
    }
  }

  /** Writes the line anew. Its statics are up to 2 ms, and its noise is as strong as its signal. */
  private static Path survey(int millions) {
    Path folder = FOLDER.resolve("survey-" + millions);
    FileAssembly.removeWork(Location.of(folder));
    int shots = millions * 1_000_000 / CHANNELS;
    RandomStream random = new RandomStream(1, 0, "survey");
    double[] statics =
        IntStream.range(0, 2 * shots + CHANNELS + 1)
            .mapToDouble(k -> 0.004 * random.nextDouble() - 0.002)
            .toArray();
    for (int file = 0; file < FILES; file++) {
      int first = file * (shots / FILES);
      Location.of(folder.resolve("shots/" + file + ".sgy"))
          .write(
              out -> {
                out.write(SegyWriter.fileHeader(List.of(), TIME, false));
                for (int shot = first; shot < first + shots / FILES; shot++) {
                  for (int receiver = shot + 1; receiver <= shot + CHANNELS; receiver++) {
                    double delay = statics[shot] + statics[shots + receiver];
                    trace(out, shot, receiver, delay, random);
                  }
                }
              });
    }
    return folder;
  }

  private static void trace(
      OutputStream out, int shot, int receiver, double statics, RandomStream random)
      throws IOException {
    int offset = SPACING * (receiver - shot);
    double delay = statics + Math.hypot(0.88, offset / VELOCITY) - 0.88;
    TraceHeader header =
        TraceHeader.blank()
            .with(HeaderField.TRID, 1)
            .with(HeaderField.CDP, shot + receiver)
            .with(HeaderField.OFFSET, offset)
            .with(HeaderField.SX, SPACING * shot)
            .with(HeaderField.GX, SPACING * receiver);
    SegyWriter.writeTrace(out, header, TIME, samples(delay, random));
  }

  private static float[] earth() {
    float[] earth = new float[FINER * 3 * TIME.count()];
    for (int i = 0; i < earth.length; i++) {
      for (double event : new double[] {0.031, 0.072, 0.121}) {
        double phase = Math.PI * 35 * ((1.0 * i / FINER - TIME.count()) * TIME.step() - event);
        earth[i] += (float) ((1 - 2 * phase * phase) * Math.exp(-phase * phase));
      }
    }
    return earth;
  }

  /** Returns 40 samples of three delayed events, under noise. */
  static float[] samples(double delay, RandomStream random) {
    int start = (int) (FINER * (TIME.count() - delay / TIME.step()));
    float[] samples = new float[TIME.count()];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = EARTH[start + FINER * i] + (float) (1.4 * (random.nextDouble() - 0.5));
    }
    return samples;
  }

  private static void run(Path survey, String method, String keys)
      throws IOException, InterruptedException {
    Path job =
        Files.writeString(survey.resolve(method + ".conf"), "method = " + method + "\n" + keys);
    Path log = survey.resolve(method + ".log");
    List<String> command =
        new ArrayList<>(List.of("java", "-Xmx512m", "-XX:+UseParallelGC", "@conf/java.options"));
    command.add(Kernels.JAVA_OPTIONS);
    command.add("-Dlog4j2.configurationFile=conf/log4j2.properties");
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), "org.seisemble.cli.Main"));
    command.addAll(List.of("run", job.toString(), "--master", "local[2]"));
    command.addAll(List.of("--out", survey.resolve(method).toString()));
    double cpu = cpuSeconds(true);
    long start = System.nanoTime();
    var process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    if (process.start().waitFor() != 0) {
      throw new IllegalStateException(Files.readString(log));
    }
    report(survey.getFileName() + ", " + method, start, cpuSeconds(true) - cpu);
  }

  /** Shifts and writes every trace, as statics does. The first round warms the compiler. */
  private static void writers(Path survey) throws IOException {
    SegyFile file =
        SegyFile.open(
            FileSet.of(List.of(Location.of(survey.resolve("shots")))), ReadOptions.DEFAULT);
    Location folder = Location.of(survey.resolve("written"));
    System.setProperty("spark.seisemble.part-size", "50m");
    for (int writers : List.of(2, 1, 2, 1, 2, 1, 2)) {
      try (var cluster =
          new Cluster(
              Optional.of("local[" + writers + "]"), List.of(SegyFile.class), Progress.SILENT)) {
        double cpu = cpuSeconds(false);
        long start = System.nanoTime();
        SegyExport.write(
            cluster,
            new Store(folder),
            file,
            List.of("shifted.sgy"),
            name ->
                new SegyExport.Output(folder.resolve(name), List.of(), TIME, false, file.traces()),
            SurveyBenchmark::shifted);
        report(writers + " writing", start, cpuSeconds(false) - cpu);
      }
      FileAssembly.removeWork(folder);
    }
  }

  private static void shifted(SegyFile file, String name, int from, int to, OutputStream out)
      throws IOException {
    try (TraceReader reader = file.reader()) {
      for (int t = from; t < to; t++) {
        SegyWriter.writeTrace(
            out, reader.header(t), TIME, Sinc.window(reader.samples(t), 0.3, TIME.count()));
      }
    }
  }

  private static void report(String what, long start, double cpuSeconds) throws IOException {
    System.out.printf(
        Locale.ROOT,
        "%s: %.1f s, %.1f s of CPU, load %s%n",
        what,
        (System.nanoTime() - start) / 1e9,
        cpuSeconds,
        Files.readString(Path.of("/proc/loadavg")).split(" ", -1)[0]);
  }

  /** Returns the user and system time of this process, or of its children that have ended. */
  private static double cpuSeconds(boolean children) throws IOException {
    String[] fields = Files.readString(Path.of("/proc/self/stat")).split(" ", -1);
    int user = children ? 15 : 13;
    return (Long.parseLong(fields[user]) + Long.parseLong(fields[user + 1])) / TICKS_A_SECOND;
  }
}
