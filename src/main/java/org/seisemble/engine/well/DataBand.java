package org.seisemble.engine.well;

import java.util.Arrays;
import java.util.List;
import org.seisemble.core.Wavelet;
import org.seisemble.numeric.FrequencyResponse;
import org.seisemble.numeric.Spectrum;

/**
 * The frequencies that a section holds.
 *
 * @param power the traces' power, smoothed enough that the earth's own notches are gone
 * @param floor the power below which nothing counts as signal
 */
public record DataBand(Spectrum power, double floor) {
  /** Signal is not trusted below this share of the peak power, however clean the traces are. */
  private static final double DYNAMIC_RANGE = 0.004;

  /** Frequencies weaker than this share of the peak are not raised to the full level. */
  private static final double WATER_LEVEL = 0.05;

  /** The length of each side of a filter that keeps the band's low edge, in main periods. */
  private static final double PERIODS = 5;

  public static DataBand of(List<float[]> traces) {
    Spectrum raw = Spectrum.power(traces, Spectrum.sizeFor(traces.get(0).length));
    double centre = raw.centre();
    Spectrum power =
        raw.smoothed(
            frequency -> StrictMath.hypot(centre / 30, Math.min(frequency / 4, centre / 6)));
    double white =
        Arrays.stream(power.values(), (int) (centre / Math.PI * power.size()), power.size())
            .min()
            .orElseThrow();
    return new DataBand(
        power, Math.min(1.5 * white, power.max() / 2) + DYNAMIC_RANGE * power.max());
  }

  public Spectrum signal() {
    return power.map(value -> Math.max(0, value - floor));
  }

  /** Returns the signal's main period, in samples. */
  public double period() {
    return 2 * Math.PI / Math.max(Math.PI / power.size(), signal().centre());
  }

  /** Returns how many taps a filter for this band needs on each side. */
  public int half() {
    return (int) Math.min(power.size() - 1, Math.ceil(PERIODS * period()));
  }

  /** Returns the gain that makes the traces white within the band, and zero outside it. */
  public Spectrum whitening() {
    double level = WATER_LEVEL * power.max();
    return signal().with(power, (signal, all) -> Math.sqrt(signal) / (all + level));
  }

  /** Returns the filter of that gain. */
  public Wavelet whitener() {
    return FrequencyResponse.zeroPhase(whitening()).filter(half());
  }

  /** Returns the power of the traces after that gain. */
  public Spectrum whitened() {
    return whitening().with(power, (gain, all) -> gain * gain * all);
  }
}
