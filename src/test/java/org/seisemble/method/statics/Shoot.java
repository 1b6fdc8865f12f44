package org.seisemble.method.statics;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seisemble.Results;
import org.seisemble.TraceFile;
import org.seisemble.cli.Exit;
import org.seisemble.io.Location;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.table.Table;
import org.seisemble.stats.Moments;
import org.seisemble.synthetic.Synthetic;
import org.seisemble.synthetic.SyntheticLine;

/** Writes a synthetic line, changed as a test wants, and runs a statics job on it. */
record Shoot(Path folder, List<SyntheticLine.Trace> traces) {
  static final long SEED = 3;

  static Shoot of(Path folder, int cmps, double noise) {
    SyntheticLine line = new SyntheticLine("test", cmps, 12, 140, noise);
    return new Shoot(
        folder,
        IntStream.range(0, line.stations())
            .mapToObj(shot -> line.shot(SEED, shot))
            .flatMap(List::stream)
            .toList());
  }

  Shoot write() {
    return write(SyntheticLine.Trace::header, SyntheticLine.Trace::samples);
  }

  Shoot write(
      Function<SyntheticLine.Trace, TraceHeader> header,
      Function<SyntheticLine.Trace, float[]> samples) {
    TraceFile file = new TraceFile();
    traces.forEach(trace -> file.add(header.apply(trace), 0, samples.apply(trace)));
    file.write(folder.resolve("traces.sgy"));
    return text("job.conf", "method = statics\nmembers = 3\ninput.traces = traces.sgy\n");
  }

  Shoot text(String name, String text) {
    Location.of(folder.resolve(name)).write(Synthetic.File.ofText(name, text).content());
    return this;
  }

  Exit attempt(String out, String... settings) {
    return Exit.ofJob(folder, out, settings);
  }

  Results run(String out, String... settings) {
    attempt(out, settings).succeeded();
    return new Results(folder.resolve(out));
  }

  static double[] column(Results results, String file, String name) {
    Table table = Table.read(Location.of(results.folder().resolve(file)));
    return table.column(table.columnNames().indexOf(name)).numbers();
  }

  /** Returns the rms error of the traces' delays within their CMPs, in milliseconds. */
  double error(Results results) {
    int[] shots = traces.stream().mapToInt(SyntheticLine.Trace::shot).distinct().sorted().toArray();
    int[] receivers =
        traces.stream().mapToInt(SyntheticLine.Trace::receiver).distinct().sorted().toArray();
    double[] statics = column(results, "statics.csv", "static_ms");
    Map<Integer, Moments> byCmp = new TreeMap<>();
    for (SyntheticLine.Trace trace : traces) {
      double found =
          statics[Arrays.binarySearch(shots, trace.shot())]
              + statics[shots.length + Arrays.binarySearch(receivers, trace.receiver())];
      byCmp.computeIfAbsent(trace.cmp(), cmp -> new Moments()).add(found - 1000 * delay(trace));
    }
    return Math.sqrt(
        byCmp.values().stream().mapToDouble(Moments::variance).average().orElseThrow());
  }

  static double delay(SyntheticLine.Trace trace) {
    return SyntheticLine.delay(SEED, "shot", trace.shot())
        + SyntheticLine.delay(SEED, "receiver", trace.receiver());
  }
}
