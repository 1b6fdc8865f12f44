package org.seisemble.survey;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.array.ArrayAxis;
import org.seisemble.io.array.ArrayAxis.Meaning;
import org.seisemble.io.array.ArrayGrid;
import org.seisemble.io.array.ElementType;
import org.seisemble.io.array.NpyFile;
import org.seisemble.io.array.NumberArray;
import org.seisemble.io.array.RawArray;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.grid.Grid;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceArray;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;

/**
 * The keys that give a raw or NumPy array what it does not say of itself: its size and its axes.
 */
public final class ArrayKeys {
  enum Order {
    LITTLE,
    BIG
  }

  /** A number of a list, which is in seconds if it carried a unit of time. */
  record Amount(double value, boolean time) {}

  private static final Key<List<Integer>> SHAPE =
      list("array.shape", value -> value.whole(1, Integer.MAX_VALUE))
          .about("The lengths of a raw array's axes, the slowest first, such as `[250, 1000]`.");
  private static final Key<ElementType> TYPE =
      Key.of("array.type", value -> value.choice(ElementType.class))
          .or("float32")
          .about(
              "A raw array's numbers: `float32`, `float64`, `int8` to `int64`, or `uint8` to `uint32`.");
  private static final Key<Order> ORDER =
      Key.of("array.byte-order", value -> value.choice(Order.class))
          .about(
              "`little` or `big`. If unset: the one in which a raw array's numbers look likelier.");
  private static final Key<List<Meaning>> AXES =
      list("array.axes", value -> value.choice(Meaning.class))
          .about(
              "What each axis counts: `time`, `depth`, `cdp`, `inline`, `crossline`, `offset`, `x` or `y`.");
  private static final Key<List<Amount>> ORIGIN =
      list("array.origin", ArrayKeys::amount)
          .about(
              "Each axis's first value. If unset: 1 for CDPs, inlines and crosslines, and 0 for the rest.");
  private static final Key<List<Amount>> STEP =
      list("array.step", ArrayKeys::amount)
          .about(
              "Each axis's step, such as `[1, 4 ms]`. If unset: 1. Time, depth and offset need one, though `segy.interval` serves for time.");
  private static final Key<Double> NULL =
      Key.of("array.null", Value::number).about("The value that marks a gap.");

  public static final List<Key<?>> ALL = List.of(SHAPE, TYPE, ORDER, AXES, ORIGIN, STEP, NULL);

  private static final Set<Meaning> NUMBERED =
      Set.of(Meaning.CDP, Meaning.INLINE, Meaning.CROSSLINE);
  private static final List<List<Meaning>> TRACE_AXES =
      List.of(
          List.of(Meaning.TIME),
          List.of(Meaning.CDP, Meaning.TIME),
          List.of(Meaning.INLINE, Meaning.CROSSLINE, Meaning.TIME),
          List.of(Meaning.INLINE, Meaning.CROSSLINE, Meaning.OFFSET, Meaning.TIME));

  /** The latest first sample that a trace header holds, in milliseconds or metres. */
  private static final double LATEST = 1e6;

  private ArrayKeys() {}

  /** Tells whether a file is a NumPy array, or a raw one of the job's shape. */
  static boolean isArray(Job job, Location file) {
    InputFile input = new InputFile(file);
    return NpyFile.FORMAT.matches(input)
        || raw(job).filter(raw -> raw.describes(input)).isPresent();
  }

  /** Tells whether the job gives the shape of a raw array. */
  static boolean hasShape(Job job) {
    return job.has(SHAPE);
  }

  /** Opens an array as traces, or throws the input error. */
  static SegyFile traces(Job job, Location file) {
    NumberArray numbers = open(job, file);
    List<ArrayAxis> axes =
        axes(job, numbers, TRACE_AXES.get(Math.min(TRACE_AXES.size(), numbers.shape().size()) - 1));
    List<Meaning> meanings = axes.stream().map(ArrayAxis::meaning).toList();
    ArrayAxis vertical = axes.get(meanings.get(0).vertical() ? 0 : axes.size() - 1);
    if (!vertical.meaning().vertical()
        || meanings.stream().filter(Meaning::vertical).count() > 1
        || meanings.contains(Meaning.X)
        || meanings.contains(Meaning.Y)
        || (meanings.contains(Meaning.CDP) && meanings.contains(Meaning.CROSSLINE))) {
      throw job.fault(
          AXES,
          "these are not the axes of traces",
          "Put time or depth first or last, with cdp, or inline and crossline, and for gathers offset");
    }
    if (vertical.step() < 0
        || Math.abs(vertical.first())
            > (vertical.meaning() == Meaning.TIME ? LATEST / 1000 : LATEST)) {
      throw job.fault(
          vertical.step() < 0 ? STEP : ORIGIN,
          "the samples run backwards, or start too far from zero",
          "Correct it");
    }
    return new TraceArray(numbers, axes, job.find(NULL).orElse(Double.NaN)).asFile();
  }

  /**
   * Reads an array as a map, or throws the input error. It is empty for a file of another format.
   */
  public static Optional<Grid> grid(Job job, Location file, Notes notes) {
    if (!hasShape(job) && !isArray(job, file)) {
      return Optional.empty();
    }
    NumberArray numbers = open(job, file);
    List<ArrayAxis> axes = axes(job, numbers, List.of(Meaning.Y, Meaning.X));
    if (!axes.stream()
        .map(ArrayAxis::meaning)
        .collect(Collectors.toSet())
        .equals(Set.of(Meaning.X, Meaning.Y))) {
      throw job.fault(AXES, "these are not the axes of a map", "Give [y, x] or [x, y]");
    }
    notes.say(
        file, List.of("Read as a " + numbers.description() + ", by " + ArrayAxis.inWords(axes)));
    return Optional.of(ArrayGrid.of(numbers, axes, job.find(NULL).orElse(Double.NaN)));
  }

  /** Throws the input error for an array that is given as gathers and has no offsets. */
  public static void requireOffsets(Job job, SegyFile file) {
    TraceArray array = file.array();
    if (array != null && !array.has(Meaning.OFFSET)) {
      throw job.fault(
          AXES,
          "no axis of " + file.location().fileName() + " is the offset",
          "Set array { axes = [cdp, offset, time], origin = [1, 100, 0], step = [1, 25, 4 ms] }, with your own order and values");
    }
  }

  /** Opens a NumPy array, or a raw one of the job's shape. */
  private static NumberArray open(Job job, Location file) {
    InputFile input = new InputFile(file);
    return NpyFile.FORMAT.matches(input) ? NpyFile.open(file) : raw(job).orElseThrow().open(input);
  }

  private static Optional<RawArray> raw(Job job) {
    return job.find(SHAPE)
        .map(
            shape -> new RawArray(shape, job.get(TYPE), job.find(ORDER).map(Order.LITTLE::equals)));
  }

  private static List<ArrayAxis> axes(Job job, NumberArray numbers, List<Meaning> usual) {
    List<Meaning> meanings = job.find(AXES).orElse(usual);
    int rank = numbers.shape().size();
    String shape =
        numbers.location().fileName() + " has the shape " + NumberArray.inWords(numbers.shape());
    if (meanings.size() != rank || Set.copyOf(meanings).size() != rank) {
      throw job.fault(
          AXES,
          shape + ", and the axes are " + meanings.stream().map(Wording::spelling).toList(),
          "Name each of its axes once, or save it with " + usual.size() + " of them");
    }
    for (Key<List<Amount>> key : List.of(ORIGIN, STEP)) {
      if (job.has(key) && job.get(key).size() != rank) {
        throw job.fault(key, shape, "Give one value for each of its axes");
      }
    }
    return IntStream.range(0, rank)
        .mapToObj(k -> axis(job, meanings.get(k), k, numbers.shape().get(k)))
        .toList();
  }

  private static ArrayAxis axis(Job job, Meaning meaning, int k, int length) {
    String name = Wording.spelling(meaning);
    Optional<Double> step =
        stated(job, STEP, meaning, k)
            .or(() -> meaning == Meaning.TIME ? job.find(SegyKeys.INTERVAL) : Optional.empty());
    if (step.equals(Optional.of(0.0))
        || (step.isEmpty() && (meaning.vertical() || meaning == Meaning.OFFSET))) {
      throw job.fault(
          STEP,
          "an array does not state its step in " + name,
          "Give a step other than zero for each axis, such as [1, 4 ms]");
    }
    ArrayAxis axis =
        new ArrayAxis(
            meaning,
            stated(job, ORIGIN, meaning, k).orElse(NUMBERED.contains(meaning) ? 1.0 : 0.0),
            step.orElse(1.0));
    if (NUMBERED.contains(meaning)
        && (axis.first() % 1 != 0
            || axis.step() % 1 != 0
            || Math.max(Math.abs(axis.first()), Math.abs(axis.at(length))) > Integer.MAX_VALUE)) {
      throw job.fault(
          axis.first() % 1 != 0 ? ORIGIN : STEP,
          name + " numbers must be whole, and fit in 32 bits",
          "Count the traces, as with an origin and a step of 1");
    }
    return axis;
  }

  private static Optional<Double> stated(Job job, Key<List<Amount>> key, Meaning meaning, int k) {
    Optional<Amount> amount = job.find(key).map(all -> all.get(k));
    if (amount
        .filter(each -> each.value != 0 && each.time != (meaning == Meaning.TIME))
        .isPresent()) {
      throw job.fault(
          key,
          "value " + (k + 1) + " is for the axis " + Wording.spelling(meaning),
          "Give times with their unit, such as 4 ms, and all else as plain numbers");
    }
    return amount.map(Amount::value);
  }

  private static Amount amount(Value value) {
    boolean time = value.text().matches("(?is).*[a-zµ]");
    return new Amount((time ? value.seconds() : value.number(-1e12, 1e12)) + 0.0, time);
  }

  private static <T> Key<List<T>> list(String name, Function<Value, T> element) {
    return Key.of(name, value -> value.elements().stream().map(element).toList());
  }
}
