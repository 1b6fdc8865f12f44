package org.seisemble.survey.gather;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.job.Job;
import org.seisemble.spark.Blocks;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.picks.Sites;
import org.seisemble.survey.stack.Line;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.TimeAxes;
import org.seisemble.survey.stack.TraceWindow;

/**
 * The pre-stack traces that a job asks for, in order of CMP and then of offset. It holds no
 * samples, and for a large survey nothing for each trace.
 *
 * @param source the file, on the time that its traces span
 * @param window the time that the job asks for, on the same samples
 * @param order each trace's index in the file, and its distance
 * @param farthest the longest offset, in metres
 * @param inlines each CMP's inline; 0 where CMPs have one number
 * @param cdps each CMP's number, or its crossline
 * @param midpoints each CMP's mean midpoint, in the file's unit
 */
public record Gathers(
    TraceWindow source,
    Axis window,
    CmpPages order,
    double farthest,
    int[] inlines,
    int[] cdps,
    Places midpoints) {
  public int cmps() {
    return cdps.length;
  }

  /** Returns each CMP's first trace, and last of all the number of traces. */
  public int[] starts() {
    return order.starts();
  }

  /** Returns the number of traces. */
  public int size() {
    return starts()[cmps()];
  }

  public int fold(int cmp) {
    return starts()[cmp + 1] - starts()[cmp];
  }

  /** Returns the indices in the file of a CMP's traces. */
  public int[] traces(int cmp) {
    return order.of(CmpSort.TRACES, cmp);
  }

  /** Returns the distances of a CMP's traces, in metres. */
  public float[] offsets(int cmp) {
    return floats(order.of(CmpSort.OFFSETS, cmp));
  }

  private static float[] floats(int[] bits) {
    float[] values = new float[bits.length];
    for (int n = 0; n < bits.length; n++) {
      values[n] = Float.intBitsToFloat(bits[n]);
    }
    return values;
  }

  /** Reads the traces of a CMP. */
  public float[][] read(TraceReader reader, int cmp) {
    return source.read(reader, traces(cmp));
  }

  /** Returns the header of a CMP's stacked trace. */
  public TraceHeader stackedHeader(int cmp) {
    // Sites.volume would search a whole line for each of its CMPs.
    boolean volume = inlines[0] != 0 || inlines[cmps() - 1] != 0;
    return TraceHeader.blank()
        .with(HeaderField.TRACL, cmp + 1)
        .with(HeaderField.TRID, 1)
        .with(HeaderField.CDP, volume ? cmp + 1 : cdps[cmp])
        .with(HeaderField.INLINE, inlines[cmp])
        .with(HeaderField.CROSSLINE, volume ? cdps[cmp] : 0)
        .with(HeaderField.NHS, Math.min(Short.MAX_VALUE, fold(cmp)))
        .withCoordinate(HeaderField.CDPX, Math.rint(100 * midpoints.x()[cmp]) / 100)
        .withCoordinate(HeaderField.CDPY, Math.rint(100 * midpoints.y()[cmp]) / 100);
  }

  /** Groups a file's traces, or throws the input error. */
  public static Gathers of(Job job, Headers headers, Notes notes) {
    return of(job, headers, false, notes);
  }

  /**
   * The same. With a grid preferred, inlines and crosslines that both vary count before CDP
   * numbers.
   */
  public static Gathers of(Job job, Headers headers, boolean gridPreferred, Notes notes) {
    SegyFile file = headers.file();
    file.warnings().forEach(notes::warn);
    notes.add(headers.remarks());
    if (headers.facts().used() == 0) {
      throw new InputException(
          file.location().name(),
          "every trace is marked as auxiliary at byte 29",
          "Set that header to 1");
    }
    Axis recorded = TimeAxes.recorded(file, job.find(SegyKeys.INTERVAL), headers.delays());
    CmpRule rule = CmpRule.of(job, headers, gridPreferred, notes);
    CmpSort sort = CmpSort.plan(headers.index(), rule);
    if (sort.keys().length == 0) {
      throw rule.emptyWindow(file);
    }
    Axis window = TimeAxes.window(job, file, recorded);
    Blocks pages =
        headers.index().blocks("Sorting traces", sort, sort.pages().length - 1, CmpSort::page);
    CmpPages order = new CmpPages(pages, sort.pages(), sort.starts());
    Gathers gathers =
        new Gathers(
            new TraceWindow(file, recorded),
            window,
            order,
            Arrays.stream(Blocks.doubles(order.all(CmpSort.FARTHEST))).max().orElseThrow(),
            Arrays.stream(sort.keys()).mapToInt(CmpRule::inline).toArray(),
            Arrays.stream(sort.keys()).mapToInt(CmpRule::position).toArray(),
            new Places(
                Blocks.doubles(order.all(CmpSort.MIDPOINT_X)),
                Blocks.doubles(order.all(CmpSort.MIDPOINT_Y))));
    notes.say(
        Wording.format(
            "%s: %s. Using %d of %s in %s, of fold up to %d, %s every %s.",
            file.location().fileName(),
            file.description(),
            gathers.size(),
            Wording.count(file.traces(), "trace"),
            Wording.count(gathers.cmps(), "CMP"),
            gathers.mostFold(),
            Wording.span(gathers.window),
            Wording.time(recorded.step())));
    return gathers;
  }

  /** Returns each CMP's first trace, as a stack. */
  public Stack firstTraces() {
    int[] firsts = sites().lineStarts();
    Line all = new Line(0, IntStream.range(0, cmps()).map(c -> traces(c)[0]).toArray(), cdps);
    List<Line> lines = new ArrayList<>();
    for (int n = 1; n < firsts.length; n++) {
      Line line = all.slice(firsts[n - 1], firsts[n]);
      lines.add(new Line(inlines[firsts[n - 1]], line.traces(), line.positions()));
    }
    boolean volume = sites().volume();
    HeaderField position = volume ? HeaderField.CROSSLINE : HeaderField.CDP;
    return new Stack(source.file(), source.time(), window, lines, position.key(), volume);
  }

  public Sites sites() {
    return new Sites(inlines, cdps);
  }

  /** Returns up to some CMPs from all over the survey that have over half of the highest fold. */
  public int[] fullest(int count) {
    int most = mostFold();
    int[] full = IntStream.range(0, cmps()).filter(c -> 2 * fold(c) > most).toArray();
    return Arrays.stream(Sites.spread(count, full.length)).map(n -> full[n]).toArray();
  }

  public int mostFold() {
    return IntStream.range(0, cmps()).map(this::fold).max().orElseThrow();
  }

  /** Returns the CMPs' midpoints, or their numbers where the headers have no coordinates. */
  public Places places() {
    return midpoints.vary(c -> true) ? midpoints : Places.of(inlines, cdps);
  }
}
