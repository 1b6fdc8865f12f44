package org.seisemble.survey.gather;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.job.Job;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.picks.Sites;
import org.seisemble.survey.stack.Line;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.TimeAxes;
import org.seisemble.survey.stack.TraceWindow;

/**
 * The pre-stack traces that a job asks for, in order of CMP and then of offset. It holds no
 * samples.
 *
 * @param source the file, on the time that its traces span
 * @param window the time that the job asks for, on the same samples
 * @param traces each trace's index in the file
 * @param offsets each trace's distance in metres
 * @param starts each CMP's first trace, and last of all the number of traces
 * @param inlines each CMP's inline; 0 where CMPs have one number
 * @param cdps each CMP's number, or its crossline
 * @param midpoints each CMP's mean midpoint, in the file's unit
 */
public record Gathers(
    TraceWindow source,
    Axis window,
    int[] traces,
    float[] offsets,
    int[] starts,
    int[] inlines,
    int[] cdps,
    Places midpoints) {
  public int cmps() {
    return cdps.length;
  }

  /** Reads the traces of a CMP. */
  public float[][] read(TraceReader reader, int cmp) {
    return source.read(reader, Arrays.copyOfRange(traces, starts[cmp], starts[cmp + 1]));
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
        .with(HeaderField.NHS, Math.min(Short.MAX_VALUE, starts[cmp + 1] - starts[cmp]))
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
    if (headers.seismic().isEmpty()) {
      throw new InputException(
          file.location().name(),
          "every trace is marked as auxiliary at byte 29",
          "Set that header to 1");
    }
    Axis recorded = TimeAxes.recorded(file, job.find(SegyKeys.INTERVAL), headers.delays());
    Places keys = cmpKeys(job, headers, gridPreferred, notes);
    float[] distances = headers.distances();
    IntPredicate inline = SegyKeys.between(job, SegyKeys.FIRST_INLINE, SegyKeys.LAST_INLINE);
    IntPredicate position = SegyKeys.between(job, SegyKeys.FIRST_POSITION, SegyKeys.LAST_POSITION);
    double nearest = job.find(PrestackKeys.MIN_OFFSET).orElse(0.0) - 1e-3;
    double farthest = job.find(PrestackKeys.MAX_OFFSET).orElse(Double.MAX_VALUE) + 1e-3;
    Places.Numbering cmps =
        keys.number(
            t ->
                headers.seismic().get(t)
                    && inline.test((int) keys.x()[t])
                    && position.test((int) keys.y()[t])
                    && distances[t] >= nearest
                    && distances[t] <= farthest);
    if (cmps.count() == 0) {
      var offsets = Arrays.stream(Traces.widen(distances)).summaryStatistics();
      var positions = Arrays.stream(keys.y()).summaryStatistics();
      throw new InputException(
          file.location().name(),
          Wording.format(
              "no trace lies in the job's window, since the CMPs run from %.0f to %.0f and the offsets from %.0f to %.0f m",
              positions.getMin(), positions.getMax(), offsets.getMin(), offsets.getMax()),
          "Correct the window");
    }
    Gathers gathers =
        sorted(
            new TraceWindow(file, recorded),
            TimeAxes.window(job, file, recorded),
            headers,
            keys,
            cmps,
            distances);
    notes.say(
        Wording.format(
            "%s: %s. Using %d of %s in %s, of fold up to %d, %s every %s.",
            file.location().fileName(),
            file.description(),
            gathers.traces.length,
            Wording.count(file.traces(), "trace"),
            Wording.count(cmps.count(), "CMP"),
            gathers.mostFold(),
            Wording.span(gathers.window),
            Wording.time(recorded.step())));
    return gathers;
  }

  /** Returns each CMP's first trace, as a stack. */
  public Stack firstTraces() {
    int[] firsts = sites().lineStarts();
    Line all = new Line(0, IntStream.range(0, cmps()).map(c -> traces[starts[c]]).toArray(), cdps);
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
    int[] full =
        IntStream.range(0, cmps()).filter(c -> 2 * (starts[c + 1] - starts[c]) > most).toArray();
    return Arrays.stream(Sites.spread(count, full.length)).map(n -> full[n]).toArray();
  }

  /** Returns the longest offset. */
  public double farthest() {
    return IntStream.range(0, cmps())
        .mapToDouble(c -> offsets[starts[c + 1] - 1])
        .max()
        .orElseThrow();
  }

  public int mostFold() {
    return IntStream.range(0, cmps()).map(c -> starts[c + 1] - starts[c]).max().orElseThrow();
  }

  /** Ties go by the stations' places, so that the order of the file changes nothing. */
  private static Gathers sorted(
      TraceWindow source,
      Axis window,
      Headers headers,
      Places keys,
      Places.Numbering cmps,
      float[] distances) {
    int[] cmp = cmps.numbers();
    int[] traces =
        IntStream.range(0, cmp.length)
            .filter(t -> cmp[t] >= 0)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(t -> cmp[t])
                    .thenComparingDouble(t -> distances[t])
                    .thenComparingDouble(t -> headers.shots().x()[t])
                    .thenComparingDouble(t -> headers.shots().y()[t]))
            .mapToInt(t -> t)
            .toArray();
    int[] starts =
        IntStream.rangeClosed(0, traces.length)
            .filter(n -> n == 0 || n == traces.length || cmp[traces[n]] != cmp[traces[n - 1]])
            .toArray();
    Places all = headers.midpoints().only(traces);
    Places means = Places.ofSize(cmps.count());
    for (int c = 0; c < cmps.count(); c++) {
      means.x()[c] = Arrays.stream(all.x(), starts[c], starts[c + 1]).average().orElseThrow();
      means.y()[c] = Arrays.stream(all.y(), starts[c], starts[c + 1]).average().orElseThrow();
    }
    return new Gathers(
        source,
        window,
        traces,
        Traces.narrow(Arrays.stream(traces).mapToDouble(t -> distances[t]).toArray()),
        starts,
        Arrays.stream(cmps.firsts()).map(t -> (int) keys.x()[t]).toArray(),
        Arrays.stream(cmps.firsts()).map(t -> (int) keys.y()[t]).toArray(),
        means);
  }

  /** Returns each trace's inline, or 0, and its CMP number or crossline. */
  private static Places cmpKeys(Job job, Headers headers, boolean gridPreferred, Notes notes) {
    IntPredicate seismic = headers.seismic()::get;
    double[] none = new double[headers.cdps().length];
    Places line = new Places(none, Arrays.stream(headers.cdps()).asDoubleStream().toArray());
    boolean asked = job.has(PrestackKeys.BIN_SIZE);
    if (!asked && (job.has(PrestackKeys.BIN_WIDTH) || job.has(PrestackKeys.BIN_AZIMUTH))) {
      throw job.fault(
          PrestackKeys.BIN_SIZE, "this key is missing", "Give the bins' length along the azimuth");
    }
    boolean numbered = line.vary(seismic);
    boolean onGrid =
        headers.grid().vary(seismic)
            && (!numbered
                || ((Arrays.equals(line.y(), headers.grid().y())
                        || (gridPreferred && headers.griddedByCdp()))
                    && new Places(headers.grid().x(), none).vary(seismic)));
    if (!asked && (onGrid || job.has(SegyKeys.INLINE))) {
      notes.say("CMPs are told apart by their inline and crossline.");
      return headers.grid();
    }
    if (headers.located()
        && (asked || (!numbered && headers.cdps()[headers.seismic().nextSetBit(0)] == 0))) {
      Places bins = Binning.of(job, headers, notes);
      return job.has(PrestackKeys.BIN_WIDTH) ? bins : new Places(none, bins.y());
    }
    if (asked) {
      throw headers.lacking(
          "the shots or the receivers have no coordinates to bin",
          "Set segy.shot-x and segy.receiver-x, or give SPS files under sps");
    }
    return line;
  }

  /** Returns the CMPs' midpoints, or their numbers where the headers have no coordinates. */
  public Places places() {
    return midpoints.vary(c -> true) ? midpoints : Places.of(inlines, cdps);
  }
}
