package org.seisemble.survey.marine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.LogBlocking;
import org.seisemble.engine.reflectivity.Sources;
import org.seisemble.engine.reflectivity.Survey;
import org.seisemble.engine.well.DepthLog;
import org.seisemble.io.Location;
import org.seisemble.io.las.LasFile;
import org.seisemble.io.las.SonicLog;
import org.seisemble.io.text.TextFile;
import org.seisemble.io.well.LayerTable;
import org.seisemble.io.well.WaveletFile;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.Notes;

/** The layers, depths and wavelet that both marine methods read. */
public final class MarineInput {
  enum Type {
    RICKER,
    BUTTERWORTH,
    FILE
  }

  public static final Key<Location> MODEL =
      Key.of("input.model", Value::file)
          .about(
              "A [table of layers](text-formats.md#layers), or a LAS well to block. Without it, `enkf` makes a prior from the moveout.");
  public static final Key<Double> WATER_DEPTH =
      Key.of("model.water-depth", Value::metres)
          .about(
              "The seabed's depth, for a LAS well, or for `enkf` with no model where the gather does not show it.");
  static final Key<Double> DATUM =
      Key.of("model.datum", Value::metres)
          .or(0)
          .about("The log's depth at sea level, which is the kelly bushing's height.");
  public static final Key<Double> THICKNESS =
      Key.of("model.thickness", Value::metres)
          .or(100)
          .about(
              "The thickness of the layers that a log is blocked into, and that `enkf` reports in with no model.");
  public static final Key<Double> CAUSAL =
      Key.of("model.causal-q", Value::hertz)
          .about(
              "Use causal Q, with the velocities holding at this frequency. If unset: v (1 + i / 2Q).");
  static final Key<Double> SOURCE_DEPTH =
      Key.of("survey.source-depth", Value::metres).about("The depth below the sea surface.");
  static final Key<Double> RECEIVER_DEPTH =
      Key.of("survey.receiver-depth", Value::metres).about("The depth below the sea surface.");
  public static final Key<Boolean> MULTIPLES =
      Key.of("survey.multiples", Value::flag)
          .or(true)
          .about("`false` for a gather whose surface multiples were removed. The ghosts stay.");
  static final Key<Location> FILE =
      Key.of("input.wavelet", Value::file).about("A [wavelet table](text-formats.md#wavelet).");
  static final Key<Type> TYPE =
      Key.of("wavelet.type", value -> value.choice(Type.class))
          .about("`ricker`, `butterworth` or `file`. If unset: it follows from the other keys.");
  static final Key<Double> PEAK =
      Key.of("wavelet.peak", Value::hertz).about("A Ricker's peak frequency in Hz.");
  static final Key<Double> LOW =
      Key.of("wavelet.low", Value::hertz)
          .about("The low corner in Hz of a minimum-phase, six-pole Butterworth wavelet.");
  static final Key<Double> HIGH = Key.of("wavelet.high", Value::hertz).about("Its high corner.");
  static final Key<Double> DELAY =
      Key.of("wavelet.delay", Value::seconds)
          .or(0)
          .about("The time of a Ricker's peak, a Butterworth's onset, or a file's time zero.");
  public static final Key<Double> SCALE =
      Key.of("wavelet.scale", Value::number)
          .about("The factor on the wavelet. If unset, `enkf` estimates it.");

  public static final List<Key<?>> KEYS =
      Stream.<Key<?>>concat(
              Stream.of(MODEL, WATER_DEPTH, DATUM, THICKNESS, CAUSAL, SOURCE_DEPTH, RECEIVER_DEPTH),
              Stream.of(MULTIPLES, FILE, TYPE, PEAK, LOW, HIGH, DELAY, SCALE))
          .toList();

  /** A gather of this many pairs of frequency and wavenumber takes gigabytes. */
  private static final double MOST_POINTS = 2e7;

  private static final int MOST_LAYERS = 5000;

  private MarineInput() {}

  /** Reads layers, from a table or a LAS well. */
  public static Layers layers(Job job, Location file, Notes notes) {
    double causal = job.find(CAUSAL).orElse(0.0);
    Layers layers;
    if (LasFile.looksLikeLas(TextFile.read(file))) {
      layers = blockedWell(job, file, causal, notes);
    } else {
      LayerTable table = LayerTable.read(file);
      notes.say(file, table.notes());
      layers =
          new Layers(
              table.top(), table.vp(), table.vs(), table.density(), table.qp(), table.qs(), causal);
    }
    notes.say(
        Wording.format(
            "%s m of water over %s, the last from %s m down.",
            Wording.digits(layers.top()[1], 5),
            Wording.count(layers.count() - 1, "layer"),
            Wording.digits(layers.top()[layers.count() - 1], 5)));
    return layers;
  }

  private static Layers blockedWell(Job job, Location file, double causal, Notes notes) {
    LasFile las = LasFile.read(file);
    las.warnings().forEach(notes::warn);
    SonicLog sonic = SonicLog.of(las, Optional.empty(), Optional.empty());
    notes.say(file, sonic.notes());
    DepthLog log = new DepthLog(sonic.depth(), sonic.slowness(), sonic.density()).despiked();
    double seabed = job.get(WATER_DEPTH);
    LogBlocking blocking = new LogBlocking(seabed, job.get(DATUM), job.get(THICKNESS));
    double base = blocking.base(log.depth(), log.slowness());
    if (!(seabed > 0 && base > seabed && (base - seabed) / blocking.thickness() < MOST_LAYERS)) {
      String end = Wording.digits(base, 5);
      throw job.fault(
          WATER_DEPTH,
          "the sonic ends at " + end + " m, which gives no layers or over " + MOST_LAYERS,
          "Check this key, model.datum and model.thickness");
    }
    notes.say(
        "Above the sonic, vp rises from 1600 m/s. Vs follows Castagna's mudrock line, missing density Gardner's rule, and there is no loss.");
    return blocking.layers(log.depth(), log.slowness(), log.density(), causal);
  }

  /** Reads the wavelet, where the job gives one. */
  public static Optional<Sources.Source> wavelet(Job job) {
    Optional<Type> implied =
        Stream.of(FILE, PEAK, HIGH).filter(job::has).findFirst().map(MarineInput::typeOf);
    return job.find(TYPE).or(() -> implied).map(type -> wavelet(job, type));
  }

  private static Type typeOf(Key<?> key) {
    return key.equals(FILE) ? Type.FILE : key.equals(PEAK) ? Type.RICKER : Type.BUTTERWORTH;
  }

  private static Sources.Source wavelet(Job job, Type type) {
    for (Key<?> key : List.<Key<?>>of(FILE, PEAK, LOW, HIGH)) {
      if (job.has(key) && type != typeOf(key)) {
        throw job.fault(
            key, "this type of wavelet has no use for it", "Remove it, or change wavelet.type");
      }
    }
    double delay = job.get(DELAY);
    if (type == Type.BUTTERWORTH
        && (job.get(HIGH) < 1.2 * job.get(LOW) || job.get(HIGH) > 1000 * job.get(LOW))) {
      throw job.fault(
          HIGH, "this is not 1.2 to 1000 times wavelet.low", "Give the band's two corners in Hz");
    }
    return switch (type) {
      case RICKER -> Sources.ricker(job.get(PEAK), delay);
      case BUTTERWORTH -> Sources.butterworth(job.get(LOW), job.get(HIGH), delay);
      case FILE -> {
        WaveletFile file = WaveletFile.read(job.get(FILE));
        yield new Sources.Source(
            new Axis(file.time().first() + delay, file.time().step(), file.time().count()),
            file.amplitude());
      }
    };
  }

  /** Refuses a source or receivers that are not in the water. */
  public static void requireInWater(Job job, Layers layers) {
    for (Key<Double> key : List.of(SOURCE_DEPTH, RECEIVER_DEPTH)) {
      if (job.get(key) <= 0 || job.get(key) > layers.top()[1]) {
        throw job.fault(
            key,
            "this is not in the water, which is " + Wording.digits(layers.top()[1], 5) + " m deep",
            "Give a depth below the surface and above the seabed");
      }
    }
  }

  /** Reads the depths of the source and the receivers. */
  public static Survey survey(Job job, double[] offsets, Sources.Source source) {
    if (Arrays.stream(offsets).anyMatch(x -> x == 0)
        && job.get(SOURCE_DEPTH).equals(job.get(RECEIVER_DEPTH))) {
      throw job.fault(
          RECEIVER_DEPTH,
          "a receiver at offset 0 would lie on the source",
          "Leave that offset out, or give another depth");
    }
    return new Survey(
        offsets,
        job.get(SOURCE_DEPTH),
        job.get(RECEIVER_DEPTH),
        source.time(),
        source.samples(),
        job.get(MULTIPLES) ? 1 : 0);
  }

  /** Refuses a gather that would exhaust the memory. */
  public static void requireFeasible(Job job, double points) {
    if (!(points < MOST_POINTS)) {
      throw job.fault(
          MODEL,
          "the gather needs too many frequencies and wavenumbers",
          "Use a lower band, a shorter record or nearer offsets, or put the source further above the seabed");
    }
  }
}
