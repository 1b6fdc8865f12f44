package org.seisemble.survey.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegySummary;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.spark.HeaderScan;
import org.seisemble.spark.HeaderTable;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.TraceSelection;
import org.seisemble.survey.TraceSelection.Role;

/** Works out a post-stack file's lines and times from its headers and the job's window. */
public final class StackReader {
  private static final int HEAP_A_TRACE = 70;

  private final Job job;
  private final SegyFile file;
  private final Role role;
  private final boolean windowed;

  private StackReader(Job job, SegyFile file, Role role) {
    this.role = role;
    this.windowed = role != Role.MODEL;
    this.job = job;
    this.file = file;
  }

  /** Reads every trace header once, or throws the input error. */
  public static Stack read(Job job, SegyFile file, Notes notes) {
    return read(job, file, Role.STACK, notes);
  }

  /** The same for a section that may be in depth, whose lengths then count as milliseconds. */
  public static Stack image(Job job, SegyFile file, Notes notes) {
    return read(job, file, Role.IMAGE, notes);
  }

  /** Reads a second file with the job's headers, and without its window or its sample interval. */
  public static Stack whole(Job job, SegyFile file, Notes notes) {
    return read(job, file, Role.MODEL, notes);
  }

  private static Stack read(Job job, SegyFile file, Role role, Notes notes) {

    TimeAxes.requireTraces(file);
    file.warnings().forEach(notes::warn);
    Stack stack = new StackReader(job, file, role).read(notes);
    notes.say(
        Wording.format(
            "%s: %s. Using %s%s by %s, %s every %s.",
            file.location().fileName(),
            file.description(),
            Wording.count(stack.traces(), "trace"),
            stack.volume() ? " on " + Wording.count(stack.lines().size(), "inline") : "",
            stack.position(),
            Wording.span(stack.window()),
            Wording.time(stack.window().step())));
    return stack;
  }

  private Stack read(Notes notes) {
    HeaderKey inlineKey = job.find(SegyKeys.INLINE).orElse(HeaderField.INLINE.key());
    Optional<HeaderKey> stated = job.find(SegyKeys.POSITION);
    HeaderKey crosslineKey = stated.orElse(HeaderField.CROSSLINE.key());
    HeaderKey cdpKey = stated.orElse(HeaderField.CDP.key());
    HeaderScan.requireHeap(file, HEAP_A_TRACE);
    List<HeaderKey> keys =
        Stream.concat(TraceSelection.HEADERS.stream(), Stream.of(inlineKey, crosslineKey, cdpKey))
            .toList();
    HeaderTable table = job.headers().read(file, keys, List.of()).table();
    TraceSelection selection = TraceSelection.of(job, file, role, table, notes);
    if (role == Role.STACK && file.recording().automaticGain()) {
      notes.warn(
          file.location(),
          "After an automatic gain (byte 3253), amplitudes no longer follow the reflections' strength");
    }
    int[][] wholes = table.allWholes();
    int[] traces = TraceSelection.used(selection.codes(), wholes[0]).stream().toArray();
    IntFunction<int[]> column =
        k -> {
          int[] all = wholes[TraceSelection.HEADERS.size() + k];
          return traces.length == all.length
              ? all
              : Arrays.stream(traces).map(t -> all[t]).toArray();
        };
    int[] inlines = column.apply(0);
    int[] crosslines = column.apply(1);
    int[] cdps = column.apply(2);
    boolean volume = job.has(SegyKeys.INLINE) || isGrid(inlines, crosslines);
    HeaderKey key = volume ? crosslineKey : cdpKey;
    List<Line> lines =
        volume
            ? lines(traces, inlines, crosslines, key, true)
            : lines(traces, new int[cdps.length], cdps, key, false);
    Axis recorded =
        TimeAxes.recorded(
            file,
            job.find(SegyKeys.INTERVAL)
                .filter(given -> windowed || file.intervalMicroseconds() == 0),
            table.delays());
    return new Stack(
        selection.file(),
        recorded,
        windowed ? TimeAxes.window(job, file, recorded) : recorded,
        lines,
        key,
        volume);
  }

  /** A crooked line also has two varying numbers, but far fewer traces than their grid has. */
  private static boolean isGrid(int[] inlines, int[] crosslines) {
    long across = distinct(inlines);
    long along = distinct(crosslines);
    return Math.min(across, along) > 1
        && inlines.length >= across + along
        && inlines.length > 0.1 * across * along;
  }

  private static long distinct(int[] values) {
    int[] sorted = values.clone();
    Arrays.sort(sorted);
    return 1 + IntStream.range(1, sorted.length).filter(i -> sorted[i] != sorted[i - 1]).count();
  }

  private List<Line> lines(
      int[] traces, int[] inlines, int[] positions, HeaderKey key, boolean volume) {
    if (!volume && (job.has(SegyKeys.FIRST_INLINE) || job.has(SegyKeys.LAST_INLINE))) {
      throw job.fault(
          job.has(SegyKeys.FIRST_INLINE) ? SegyKeys.FIRST_INLINE : SegyKeys.LAST_INLINE,
          file.location().fileName() + " reads as one line, not as a volume",
          "Use window.first-position and window.last-position, or set segy.inline");
    }
    IntPredicate wantedInline = between(SegyKeys.FIRST_INLINE, SegyKeys.LAST_INLINE);
    IntPredicate wantedPosition = between(SegyKeys.FIRST_POSITION, SegyKeys.LAST_POSITION);
    if (positions.length > 1 && distinct(positions) == 1) {
      throw badPosition(key + " is " + positions[0] + " on every trace");
    }
    // Each entry has the position in its high half and the trace in its low half, for sorting.
    Map<Integer, LongStream.Builder> byInline = new TreeMap<>();
    for (int trace = 0; trace < positions.length; trace++) {
      if (wantedPosition.test(positions[trace]) && wantedInline.test(inlines[trace])) {
        byInline
            .computeIfAbsent(inlines[trace], unused -> LongStream.builder())
            .add(((long) positions[trace] << 32) | traces[trace]);
      }
    }
    if (byInline.isEmpty()) {
      throw new InputException(
          file.location().name(),
          "no trace lies in the job's window, since "
              + (key + " runs from " + range(positions))
              + (volume ? " and the inlines from " + range(inlines) : ""),
          "Correct the window's first and last values");
    }
    List<Line> lines = new ArrayList<>();
    byInline.forEach((inline, entries) -> lines.add(line(inline, entries.build().toArray(), key)));
    return lines;
  }

  private IntPredicate between(Key<Integer> first, Key<Integer> last) {
    return windowed ? SegyKeys.between(job, first, last) : value -> true;
  }

  private static String range(int[] values) {
    var range = Arrays.stream(values).summaryStatistics();
    return range.getMin() + " to " + range.getMax();
  }

  /** Sorts a line's traces by position, unless they already fall in order. */
  private Line line(int inline, long[] entries, HeaderKey key) {
    if (!IntStream.range(1, entries.length).allMatch(i -> entries[i] < entries[i - 1])) {
      Arrays.sort(entries);
    }
    int[] traces = Arrays.stream(entries).mapToInt(entry -> (int) entry).toArray();
    int[] positions = Arrays.stream(entries).mapToInt(entry -> (int) (entry >> 32)).toArray();
    for (int j = 1; j < traces.length; j++) {
      if (positions[j] == positions[j - 1]) {
        throw badPosition(
            Wording.format(
                "traces %d and %d both have %s = %d, and this method needs stacked data",
                traces[j - 1] + 1, traces[j] + 1, key, positions[j]));
      }
    }
    return new Line(inline, traces, positions);
  }

  private InputException badPosition(String problem) {
    return new InputException(
        file.location().name(),
        problem,
        "Set segy.position to the header that tells the traces apart, and for a volume also"
            + " segy.inline. "
            + SegySummary.varyingInWords(file));
  }
}
