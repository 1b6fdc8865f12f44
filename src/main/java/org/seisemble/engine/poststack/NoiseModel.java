package org.seisemble.engine.poststack;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.seisemble.engine.well.DataBand;
import org.seisemble.engine.well.SectionTie;
import org.seisemble.engine.well.TiedLog;
import org.seisemble.numeric.Spectrum;

/**
 * What the true earth would leave of the traces: a spectrum in time, times a correlation across
 * traces that has a random part and the {@link LateralRanges}.
 *
 * @param share its share of the data's energy
 * @param whitened its share of the whitened data
 * @param coherent each range's share of the noise; the rest is random
 */
public record NoiseModel(Spectrum power, double share, double whitened, double[] coherent) {
  /** Nothing is trusted below this share of the data's peak power. */
  private static final double FLOOR = 0.002;

  private static final double MOST_SHARE = 0.97;

  /** Returns noise that is white in time and random across traces. */
  static NoiseModel white(DataBand band, double share) {
    Spectrum power = band.power().map(any -> share * band.power().mean());
    return new NoiseModel(
        power,
        share,
        whitened(band, power.with(band.power(), (noise, all) -> noise / Math.max(noise, all))),
        new double[LateralRanges.REGIONAL + 1]);
  }

  /**
   * Returns the noise whose share of each frequency is that of the ties' residuals, allowing for
   * what the tie fitted.
   *
   * @param data each range's share of the whitened data
   * @param across the whitened residuals' correlation with the traces at lags from 1, over that at
   *     0
   */
  static NoiseModel ofResiduals(SectionTie tie, DataBand band, double[] data, double[] across) {
    int size = band.power().size();
    double centre = 2 * Math.PI / band.period();
    DoubleUnaryOperator width =
        frequency -> StrictMath.hypot(centre / 8, Math.min(frequency / 2, centre / 5));
    List<TiedLog> wells = tie.trusted();
    Spectrum left =
        Spectrum.power(wells.stream().map(TiedLog::residual).toList(), size).smoothed(width);
    Spectrum recorded =
        Spectrum.power(wells.stream().map(TiedLog::counted).toList(), size).smoothed(width);
    double independent = tie.match().samples() * band.whitened().independentShare();
    double unfitted = independent / Math.max(independent / 2, independent - tie.unknowns());
    Spectrum shares =
        left.with(recorded, (noise, all) -> all > 0 ? Math.min(1, unfitted * noise / all) : 1);
    Spectrum power = band.power().with(shares, (all, share) -> all * share);
    double whitened = whitened(band, shares);
    double random = Math.max(0.005, 1 - Arrays.stream(data).sum());
    double shared = Math.max(0, whitened - random);
    double[] coherent =
        LateralRanges.noisePart(
            data, shared, Arrays.stream(across).map(ratio -> ratio * whitened).toArray());
    double floor = FLOOR * band.power().max();
    return new NoiseModel(
        power.map(noise -> noise + floor),
        Math.max(FLOOR, Math.min(MOST_SHARE, unfitted * tie.match().unexplained())),
        whitened,
        Arrays.stream(coherent).map(part -> part / (shared + random)).toArray());
  }

  /** Returns the share of the whitened data that some shares of each frequency make. */
  private static double whitened(DataBand band, Spectrum shares) {
    return band.whitened().with(shares, (all, share) -> all * share).mean()
        / band.whitened().mean();
  }

  /** Returns the share of the noise that no two traces have in common. */
  public double random() {
    return 1 - Arrays.stream(coherent).sum();
  }

  /**
   * Returns what is left of the data's shares of the ranges for the signal. What neighbours do not
   * share and the noise cannot explain, as at faults, is signal of the shortest range.
   */
  double[] signal(double[] data) {
    double unshared = Math.max(0.005, 1 - Arrays.stream(data).sum());
    double all = unshared / random();
    double[] signal =
        IntStream.range(0, data.length)
            .mapToDouble(j -> Math.max(1e-3 * data[j], data[j] - all * coherent[j]))
            .toArray();
    signal[0] += Math.max(0, unshared - whitened);
    return signal;
  }
}
