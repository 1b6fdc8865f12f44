package org.seisemble.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.io.FileAssembly;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.job.Job;
import org.seisemble.method.statics.StaticsMethod;
import org.seisemble.run.PreparedJob;
import org.seisemble.spark.Application;
import org.seisemble.spark.HeaderScan;
import org.seisemble.spark.Progress;
import org.seisemble.survey.gather.Headers;
import org.seisemble.survey.gather.LandArea;

/**
 * Runs statics on a 3D survey of short traces, with a file for each shot line, and lists the time
 * that passes on the driver before each stage. The argument is the count of shot lines.
 */
final class DriverBenchmark implements Progress {
  private static final Path FOLDER = Path.of("target/benchmark/area").toAbsolutePath();
  private static final Axis TIME = new Axis(0, 0.004, 40);

  private final Map<String, Double> waits = new LinkedHashMap<>();
  private long idleSince = System.nanoTime();
  private boolean running;

  @Override
  public void note(String text) {
    System.out.println(text);
  }

  @Override
  public void advance(String stage, int done, int total) {
    if (!running) {
      waits.merge(stage, (System.nanoTime() - idleSince) / 1e9, Double::sum);
    }
    running = done < total;
    idleSince = System.nanoTime();
  }

  public static void main(String[] arguments) throws IOException {
    FileAssembly.removeWork(Location.of(FOLDER));
    write(LandArea.of(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 24));
    Path job =
        Files.writeString(
            FOLDER.resolve("job.conf"),
            "method = statics, input.traces = shots, members = 1\n"
                + "statics { solver = cross-correlation, max-shift = 8 ms }");
    var steps = new DriverBenchmark();
    var method = new StaticsMethod();
    List<Class<?>> records =
        Stream.concat(Headers.RECORDS.stream(), method.records().stream()).toList();
    try (var spark = new Application(Optional.of("local[2]"), records, steps)) {
      HeaderScan scan = HeaderScan.of(Optional.of(spark), Optional.empty(), Optional.empty());
      var prepared = new PreparedJob(Job.read(Location.of(job), List.of(), scan), List.of(method));
      steps.note(prepared.run(Location.of(FOLDER.resolve("out")), spark, false).verdict().text());
      steps.advance("the end", 0, 1);
    }
    steps.waits.forEach(
        (stage, seconds) -> System.out.printf(Locale.ROOT, "%5.1f s before %s%n", seconds, stage));
  }

  private static void write(LandArea area) {
    RandomStream random = new RandomStream(1, 0, "noise");
    int inALine = area.shots() / area.lines();
    for (int line = 0; line < area.lines(); line++) {
      int first = line * inALine;
      Location.of(FOLDER.resolve("shots/" + line + ".sgy"))
          .write(
              out -> {
                out.write(SegyWriter.fileHeader(List.of(), TIME, false));
                for (int shot = first; shot < first + inALine; shot++) {
                  for (int receiver = area.shots(); receiver < 2 * area.shots(); receiver++) {
                    if (area.hears(shot, receiver)) {
                      double delay = 0.001 * (area.statics()[shot] + area.statics()[receiver]);
                      SegyWriter.writeTrace(
                          out,
                          header(area, shot, receiver),
                          TIME,
                          SurveyBenchmark.samples(delay, random));
                    }
                  }
                }
              });
    }
  }

  private static TraceHeader header(LandArea area, int shot, int receiver) {
    return TraceHeader.blank()
        .with(HeaderField.TRID, 1)
        .with(HeaderField.INLINE, (int) (area.y()[shot] + area.y()[receiver]) / 50 + 1)
        .with(HeaderField.CROSSLINE, (int) (area.x()[shot] + area.x()[receiver]) / 50 + 1)
        .with(HeaderField.SX, (int) area.x()[shot])
        .with(HeaderField.SY, (int) area.y()[shot])
        .with(HeaderField.GX, (int) area.x()[receiver])
        .with(HeaderField.GY, (int) area.y()[receiver]);
  }
}
