package org.seisemble.survey.picks;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;
import org.seisemble.io.segy.Domain;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.spark.SegyExport;
import org.seisemble.survey.stack.Line;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.TraceWindow;

/**
 * The CMPs of a field or a stack.
 *
 * @param file the file that has their traces and headers, if any
 * @param traces each CMP's trace in it
 */
public record CmpGrid(Sites sites, List<TraceWindow> file, int[] traces) {
  /** Returns CMPs that have no file. */
  public static CmpGrid of(Sites sites) {
    return new CmpGrid(sites, List.of(), new int[sites.count()]);
  }

  public static CmpGrid of(Stack stack) {
    Function<Function<Line, IntStream>, int[]> all =
        part -> stack.lines().stream().flatMapToInt(part).toArray();
    int[] inlines = all.apply(line -> IntStream.generate(line::inline).limit(line.size()));
    return new CmpGrid(
        new Sites(inlines, all.apply(line -> Arrays.stream(line.positions()))),
        List.of(new TraceWindow(stack.file(), stack.recorded())),
        all.apply(line -> Arrays.stream(line.traces())));
  }

  public CmpGrid only(int[] some) {
    return new CmpGrid(sites.only(some), file, Arrays.stream(some).map(k -> traces[k]).toArray());
  }

  /** Returns these CMPs in order of inline and CDP. */
  public CmpGrid ordered() {
    return only(sites.order());
  }

  /** Describes a SEG-Y file with a trace for each CMP. */
  public SegyExport.Output output(Location target, String meaning, Axis axis) {
    boolean feet = !file.isEmpty() && file.get(0).file().feet();
    return new SegyExport.Output(target, List.of(meaning), axis, feet, sites.count());
  }

  /** Writes the traces of a range of CMPs, cut to an axis. */
  public void write(
      OutputStream out, int from, int to, Axis axis, Domain domain, IntFunction<float[]> trace)
      throws IOException {
    try (TraceReader reader = file.isEmpty() ? null : file.get(0).file().reader()) {
      for (int k = from; k < to; k++) {
        TraceHeader header = reader == null ? header(k) : reader.header(traces[k]);
        SegyWriter.writeTrace(
            out, domain.header(header), axis, Arrays.copyOf(trace.apply(k), axis.count()));
      }
    }
  }

  private TraceHeader header(int site) {
    int inline = sites.inlines()[site];
    return TraceHeader.blank()
        .with(HeaderField.TRACL, site + 1)
        .with(HeaderField.TRID, 1)
        .with(HeaderField.CDP, inline == 0 ? sites.cdps()[site] : site + 1)
        .with(HeaderField.INLINE, inline)
        .with(HeaderField.CROSSLINE, inline == 0 ? 0 : sites.cdps()[site]);
  }
}
