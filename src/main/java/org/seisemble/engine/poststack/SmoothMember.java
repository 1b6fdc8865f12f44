package org.seisemble.engine.poststack;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.RandomStream;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.statics.solve.Correction;
import org.seisemble.engine.well.TieErrors;
import org.seisemble.numeric.Convolution;
import org.seisemble.numeric.Fourier;
import org.seisemble.numeric.FrequencyResponse;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Spectrum;
import org.seisemble.numeric.Traces;

/**
 * One realization of a {@link SectionPosterior}: the estimate from the data, with a wavelet and
 * ties of its own, plus a draw of what the data leave unknown, all kriged to its own draw of the
 * logs. Its value at a trace depends on the seed, the member and that trace's estimate alone.
 */
public final class SmoothMember {
  /** The wavelet's error is not divided by its power where that is under this share of the peak. */
  private static final double WATER_LEVEL = 1e-3;

  /** A deviation under this share of the usual is not worth a field of its own. */
  private static final float SLIGHT = 0.1f;

  /**
   * The kriging weights of each well at each age, and whether their solve reached its tolerance.
   */
  public record Weights(float[][] wells, boolean converged) {}

  private final SectionPosterior posterior;
  private final SmoothModel model;
  private final Function<String, RandomStream> streams;
  private final double[] shared;
  private final Wavelet wavelet;
  private final Convolution rescaling;
  private final RandomField unknown;
  private @Nullable RandomField hidden;
  private @Nullable RandomField drift;

  /** Takes the member's stream for each purpose. */
  public SmoothMember(SectionPosterior posterior, Function<String, RandomStream> streams) {
    this.posterior = posterior;
    this.streams = streams;
    model = posterior.model;
    Wavelet mean = model.tie().wavelet();
    shared = streams.apply("wavelet").gaussians(model.tie().errors().wavelet().size());
    wavelet =
        new Wavelet(
            TieErrors.draw(mean.samples(), model.tie().errors().wavelet(), shared), mean.zero());
    rescaling =
        new Convolution(
            shared.length == 0 ? new Wavelet(new double[] {1}, 0) : rescaling(mean, wavelet),
            model.line().length);
    unknown =
        new RandomField(
            model.resolution().prior(), model.resolution()::unknown, streams.apply("unknown"));
  }

  /**
   * Returns the filter 2 - W' / W, which to first order turns an estimate under W to one under W'.
   */
  private static Wavelet rescaling(Wavelet mean, Wavelet own) {
    int size = Spectrum.sizeFor(mean.samples().length);
    FrequencyResponse usual = FrequencyResponse.of(mean, size);
    FrequencyResponse other = FrequencyResponse.of(own, size);
    FrequencyResponse loss =
        new FrequencyResponse(
            usual.real().with(other.real(), (a, b) -> a - b),
            usual.imaginary().with(other.imaginary(), (a, b) -> a - b));
    double level = WATER_LEVEL * usual.power().max();
    int half = mean.samples().length / 2;
    double[] taps =
        loss.times(usual.conjugate())
            .times(usual.power().map(power -> 1 / (power + level)))
            .taps(half);
    taps[half] += 1;
    return new Wavelet(taps, half);
  }

  public Wavelet wavelet() {
    return wavelet;
  }

  /** Returns the kriging weights that bring this member to its logs. */
  public Weights weights() {
    return posterior.weights(
        trace -> logarithm(trace, unknown.at(trace.x(), trace.y())),
        well -> log(model, well, shared, streams.apply("log " + well)));
  }

  /** Draws the logarithm of a well's log, with its own tie and errors, given the shared modes. */
  static float[] log(SmoothModel model, int well, double[] shared, RandomStream random) {
    TieErrors errors = model.tie().errors();
    double[] delay =
        TieErrors.draw(model.tie().wells().get(well).delay(), errors.shared().get(well), shared);
    delay =
        TieErrors.draw(
            delay, errors.own().get(well), random.gaussians(errors.own().get(well).size()));
    float[] log = SectionPosterior.logarithm(model.logs().get(well).stretched(delay));
    int size = Fourier.quickLength(log.length);
    float[] noise =
        RandomField.series(model.logNoise(size).values(), 1, Fourier.ofSize(2 * size), random);
    for (int i = 0; i < log.length; i++) {
      log[i] += noise[i];
    }
    // A shift must not uncover the end of a log, where the kriging expects a value.
    return Traces.bridged(log);
  }

  /** Returns the logarithm at any trace, given this member's weights. */
  Function<EstimatedTrace, float[]> logarithms(float[][] weights) {
    WellKriging.Correction correction = posterior.kriging.new Correction(weights);
    return trace -> {
      float[] flat = unknown.at(trace.x(), trace.y());
      correction.addTo(flat, trace.x(), trace.y());
      return logarithm(trace, flat);
    };
  }

  /** Returns the velocities or impedances of some traces, given this member's weights. */
  public float[][] values(float[][] weights, List<EstimatedTrace> traces) {
    return traces.stream()
        .map(logarithms(weights))
        .map(SectionPosterior::exponential)
        .toArray(float[][]::new);
  }

  /** Returns values under this member's shift of absolute time, which its wavelet makes up for. */
  public float[][] shifted(float[][] values) {
    double shift = model.timing() * streams.apply("timing").nextGaussian();
    return Arrays.stream(values).map(trace -> Sinc.held(trace, shift)).toArray(float[][]::new);
  }

  private float[] logarithm(EstimatedTrace trace, float[] flat) {
    float[] values = Traces.narrow(rescaling.apply(Traces.widen(trace.seen())));
    float[] excess = new float[values.length];
    boolean hides = false;
    boolean doubts = false;
    for (int i = 0; i < values.length; i++) {
      values[i] += trace.trend()[i];
      hides |= model.counted()[i] && trace.hidden()[i] > SLIGHT;
      if (trace.doubt()[i] * trace.doubt()[i] > posterior.knownDoubt) {
        excess[i] = (float) Math.sqrt(trace.doubt()[i] * trace.doubt()[i] - posterior.knownDoubt);
        doubts = true;
      }
    }
    model.axis().addAtAges(flat, trace.ages(), values);
    if (hides) {
      add(hidden(), trace, trace.hidden(), values);
    }
    if (doubts) {
      add(drift(), trace, excess, values);
    }
    return values;
  }

  private void add(RandomField field, EstimatedTrace trace, float[] size, float[] values) {
    float[] drawn = new float[values.length];
    model.axis().addAtAges(field.at(trace.x(), trace.y()), trace.ages(), drawn);
    for (int i = 0; i < values.length; i++) {
      values[i] += size[i] * drawn[i];
    }
  }

  /** Returns a draw of the part that data would resolve, for where there are none. */
  private RandomField hidden() {
    if (hidden == null) {
      Resolution resolution = model.resolution();
      hidden =
          new RandomField(
              resolution.prior(),
              (range, along, across) ->
                  Arrays.stream(resolution.unknown(range, along, across))
                      .map(left -> 1 - left)
                      .toArray(),
              streams.apply("hidden"));
    }
    return hidden;
  }

  /** Returns a field of unit variance below the seismic band, for the error of a given trend. */
  private RandomField drift() {
    if (drift == null) {
      Spectrum low = Spectrum.of(model.axis().count(), model.earth()::below);
      double[] all = low.map(any -> 1).values();
      drift =
          new RandomField(
              Arrays.stream(model.earth().formations())
                  .mapToObj(share -> low.times(share / low.mean()))
                  .toList(),
              (range, along, across) -> all,
              streams.apply("drift"));
    }
    return drift;
  }
}
