package org.seisemble.method.dix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.job.Job;
import org.seisemble.survey.Notes;
import org.seisemble.survey.picks.Sites;
import org.seisemble.survey.stack.Stack;

/**
 * The CMPs of the result files.
 *
 * @param file the file whose trace headers they take, if any
 * @param traces each CMP's trace in it
 */
record Grid(Sites sites, List<SegyFile> file, int[] traces) {
  private static final long MOST = 50_000_000;

  /**
   * Analysed CMPs that are on average further apart than this are probably numbered through a
   * volume.
   */
  private static final int WIDEST_GAP = 500;

  static Grid of(Stack stack) {
    return new Grid(
        new Sites(
            stack.lines().stream()
                .flatMapToInt(line -> IntStream.generate(line::inline).limit(line.size()))
                .toArray(),
            stack.lines().stream().flatMapToInt(line -> Arrays.stream(line.positions())).toArray()),
        List.of(stack.file()),
        stack.lines().stream().flatMapToInt(line -> Arrays.stream(line.traces())).toArray());
  }

  /** Returns the analysed CMPs, or all those between them. */
  static Grid between(Job job, Sites analysed, Notes notes) {
    var inlines = Arrays.stream(analysed.inlines()).summaryStatistics();
    var cdps = Arrays.stream(analysed.cdps()).summaryStatistics();
    long length = (long) cdps.getMax() - cdps.getMin() + 1;
    double count = (double) length * ((long) inlines.getMax() - inlines.getMin() + 1);
    boolean scattered = !analysed.volume() && length > (long) WIDEST_GAP * analysed.count();
    if (scattered && !job.has(DixKeys.CMPS)) {
      notes.warn(
          "The picks' CDP numbers are so far apart that they may run through a 3-D survey, so the results have only those CMPs. Set picks.crosslines for a volume, or dix.cmps = all for a line.");
    }
    if (job.find(DixKeys.CMPS).orElse(scattered ? DixKeys.Outputs.ANALYSED : DixKeys.Outputs.ALL)
        == DixKeys.Outputs.ANALYSED) {
      return new Grid(analysed, List.of(), new int[0]);
    }
    if (count > MOST) {
      throw job.fault(
          DixKeys.CMPS,
          "the picks span over 50 million CMPs",
          "Set this to analysed, or give input.stack");
    }
    return new Grid(
        new Sites(
            IntStream.range(0, (int) count)
                .map(k -> inlines.getMin() + (int) (k / length))
                .toArray(),
            IntStream.range(0, (int) count).map(k -> cdps.getMin() + (int) (k % length)).toArray()),
        List.of(),
        new int[0]);
  }

  Grid only(int[] some) {
    return new Grid(
        sites.only(some),
        file,
        file.isEmpty() ? traces : Arrays.stream(some).map(k -> traces[k]).toArray());
  }

  /** Returns the header of a CMP where there is no file. */
  TraceHeader header(int site) {
    int inline = sites.inlines()[site];
    return TraceHeader.blank()
        .with(HeaderField.TRACL, site + 1)
        .with(HeaderField.TRID, 1)
        .with(HeaderField.CDP, inline == 0 ? sites.cdps()[site] : site + 1)
        .with(HeaderField.INLINE, inline)
        .with(HeaderField.CROSSLINE, inline == 0 ? 0 : sites.cdps()[site]);
  }
}
