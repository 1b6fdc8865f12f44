package org.seisemble.survey;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.io.FileSet;
import org.seisemble.io.Location;
import org.seisemble.io.format.FileFormat;
import org.seisemble.io.format.Formats;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.segy.Component;
import org.seisemble.io.segy.Domain;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;

/** The keys that say how to read a job's SEG-Y or SU input, and which part of it. */
public final class SegyKeys {
  public static final Key<Integer> FORMAT =
      Key.of("segy.format", value -> value.whole(1, 16))
          .about("The sample format's code, where byte 3225 is wrong. SU ignores it.");
  public static final Key<Boolean> WHOLE_TRACES =
      Key.of("segy.whole-traces", Value::flag)
          .or(false)
          .about("Take the whole traces of a file that was cut short.");
  public static final Key<Double> INTERVAL =
      Key.of("segy.interval", Value::duration)
          .about("The sample interval, where the file's is missing or wrong.");
  public static final Key<HeaderKey> POSITION =
      Key.of("segy.position", SegyKeys::header)
          .about(
              "The header of the position along a line. If unset: the CDP, or a volume's crossline.");
  public static final Key<HeaderKey> INLINE =
      Key.of("segy.inline", SegyKeys::header)
          .about(
              "The inline's header. Setting it makes the file a volume. If unset: byte 189 is tried.");
  static final Key<Component> COMPONENT =
      Key.of("segy.component", value -> value.choice(Component.class))
          .about(
              "`vertical`, `rotated-vertical`, `unmarked`, `pressure`, `radial`, `inline`, `transverse` or `crossline`. If unset: the first of these that byte 29 shows.");
  static final Key<Domain> DOMAIN =
      Key.of("segy.domain", value -> value.choice(Domain.class))
          .about(
              "`time` or `depth`, where the headers are silent or wrong. Only `fill` takes depth.");
  static final Key<Boolean> WEIGHTING =
      Key.of("segy.weighting", Value::flag)
          .about(
              "Whether to multiply each trace by its weighting factor and transduction constant. If unset: see [SEG-Y](segy.md#what-the-headers-say-of-a-trace).");
  public static final Key<Double> START =
      Key.of("window.start", Value::seconds).about("The times to use.");
  public static final Key<Double> END =
      Key.of("window.end", Value::seconds).about("The times to use.");
  public static final Key<Integer> FIRST_POSITION =
      Key.of("window.first-position", Value::whole).about("The positions to use.");
  public static final Key<Integer> LAST_POSITION =
      Key.of("window.last-position", Value::whole).about("The positions to use.");
  public static final Key<Integer> FIRST_INLINE =
      Key.of("window.first-inline", Value::whole).about("The inlines to use.");
  public static final Key<Integer> LAST_INLINE =
      Key.of("window.last-inline", Value::whole).about("The inlines to use.");

  /** The keys that apply to traces only, and not to an array that is a map. */
  public static final List<Key<?>> OF_TRACES =
      List.of(
          FORMAT,
          WHOLE_TRACES,
          INTERVAL,
          POSITION,
          INLINE,
          COMPONENT,
          DOMAIN,
          WEIGHTING,
          START,
          END,
          FIRST_POSITION,
          LAST_POSITION,
          FIRST_INLINE,
          LAST_INLINE);

  public static final List<Key<?>> ALL =
      Stream.concat(OF_TRACES.stream(), ArrayKeys.ALL.stream()).toList();

  private SegyKeys() {}

  /** Opens the job's main input. */
  public static SegyFile open(Job job, Key<Location> key) {
    OptionalInt format = job.find(FORMAT).map(OptionalInt::of).orElse(OptionalInt.empty());
    return open(job, job.files(key), new ReadOptions(format, job.get(WHOLE_TRACES)));
  }

  /** Opens a second stack or a model, whose own format code is believed. */
  public static SegyFile openOther(Job job, Key<Location> key) {
    return open(job, job.files(key), ReadOptions.DEFAULT);
  }

  /** Tells whether a file that may also be a listing holds traces. */
  public static boolean holdsTraces(Job job, Location file) {
    if (ArrayKeys.isArray(job, file)) {
      return true;
    }
    try {
      return Formats.of(new InputFile(file)).kind() == FileFormat.Kind.TRACES;
    } catch (InputException unread) {
      // The reader of listings refuses it again, unless the job has a shape that it does not fit.
      return ArrayKeys.hasShape(job);
    }
  }

  private static SegyFile open(Job job, FileSet survey, ReadOptions options) {
    if (survey.files().size() > 1) {
      return SegyFile.open(survey, options);
    }
    Location file = survey.files().get(0);
    if (ArrayKeys.isArray(job, file)) {
      return ArrayKeys.traces(job, file);
    }
    try {
      return SegyFile.open(file, options);
    } catch (InputException unread) {
      if (ArrayKeys.hasShape(job) && !new InputFile(file).isNamed("sgy|segy|seg|su")) {
        // This says how its size differs from the shape's.
        return ArrayKeys.traces(job, file);
      }
      throw unread;
    }
  }

  /**
   * Tests for a job's range, whose ends may come in either order since a line's numbers may fall.
   */
  public static IntPredicate between(Job job, Key<Integer> firstKey, Key<Integer> lastKey) {
    int[] bounds = bounds(job, firstKey, lastKey);
    return value -> value >= bounds[0] && value <= bounds[1];
  }

  /** Returns the least and the greatest value of such a range. */
  public static int[] bounds(Job job, Key<Integer> firstKey, Key<Integer> lastKey) {
    int first = job.find(firstKey).orElse(Integer.MIN_VALUE);
    int last = job.find(lastKey).orElse(Integer.MAX_VALUE);
    return new int[] {Math.min(first, last), Math.max(first, last)};
  }

  /** Reads the name or the place of a trace header. */
  public static HeaderKey header(Value value) {
    try {
      return HeaderKey.parse(value.text());
    } catch (IllegalArgumentException e) {
      throw value.isNot("a trace header's name, such as cdp, inline or crossline, or its byte");
    }
  }
}
