package org.seisemble.engine.poststack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.well.DataBand;
import org.seisemble.numeric.Exponential;
import org.seisemble.numeric.FrequencyResponse;
import org.seisemble.numeric.Spectrum;
import org.seisemble.numeric.Traces;

/**
 * The linear estimator of the earth from the traces, and what it leaves unknown.
 *
 * <p>Each trace is first deconvolved in time, where the wavelet is steady, by Wiener's filter V = S
 * G* / (|G|^2 S + N). Here S is the earth's spectrum, G half the wavelet's derivative, and N the
 * noise's spectrum. The results are flattened, and each frequency and wavenumber then gets the gain
 * R of least error. Flattening stretches the band, so R is fitted to H = V G over a spread of
 * stretches. The error's spectrum is S (1 - 2 R H + R^2 H^2) + R^2 |V|^2 N, which holds for any R.
 *
 * @param prior each range's spectrum
 * @param passed the mean of H over the stretches
 * @param passedPower that of its square
 * @param passedNoise that of |V|^2 N
 */
record Resolution(
    Wavelet deconvolution,
    List<Spectrum> prior,
    Spectrum passed,
    Spectrum passedPower,
    Spectrum passedNoise,
    NoiseModel noise,
    Footprint footprint) {
  /** A larger gain would lean on the edges of the wavelet's band, which are the least known. */
  private static final double MOST_GAIN = 3;

  /** The middles of five equally likely classes of a unit normal number's size. */
  private static final double[] SIZES = {0.126, 0.385, 0.674, 1.036, 1.645};

  /** The gain R at each frequency, and the share of the earth's variance that stays unknown. */
  record AtWavenumber(double[] gain, double[] unknown) {}

  /** Takes the deviation of the logarithm of the frame's stretch. */
  static Resolution of(
      EarthPrior earth,
      NoiseModel noise,
      Wavelet wavelet,
      DataBand band,
      double stretch,
      Footprint footprint,
      int flat) {
    int size = band.power().size();
    FrequencyResponse forward =
        FrequencyResponse.of(wavelet, size)
            .times(FrequencyResponse.of(new Wavelet(new double[] {0.5, -0.5}, 0), size));
    Spectrum signal = Spectrum.of(size, earth.vertical()::at);
    // Random noise is largely averaged away afterwards, so the first filter may pass more of it.
    double kept =
        1 - noise.random() * (1 - 1 / Math.min(3.0, footprint.columns() * footprint.rows()));
    Spectrum recorded =
        forward
            .power()
            .with(signal, (gain, power) -> gain * power)
            .with(noise.power(), (own, other) -> own + kept * other);
    Wavelet deconvolution =
        forward
            .conjugate()
            .times(signal.with(recorded, (own, all) -> own / all))
            .filter(Math.min(size - 1, 2 * band.half()));
    FrequencyResponse filter = FrequencyResponse.of(deconvolution, size);
    FrequencyResponse passed = filter.times(forward);
    UnaryOperator<Spectrum> flattened =
        spectrum ->
            Spectrum.of(
                flat,
                frequency ->
                    Arrays.stream(new double[] {-1.4, -0.55, 0, 0.55, 1.4})
                            .map(z -> spectrum.at(frequency * Exponential.of(z * stretch)))
                            .sum()
                        / 5);
    return new Resolution(
        deconvolution,
        earth.spectra(flat),
        flattened.apply(passed.real()),
        flattened.apply(passed.power()),
        flattened.apply(filter.power().with(noise.power(), (gain, power) -> gain * power)),
        noise,
        footprint);
  }

  /** Returns this for a block of another size, which tells other ranges apart. */
  Resolution over(int columns, int rows) {
    return new Resolution(
        deconvolution,
        prior,
        passed,
        passedPower,
        passedNoise,
        noise,
        new Footprint(columns, rows, footprint.aspect()));
  }

  /** Takes wavenumbers in radians a trace, along and across the lines. */
  AtWavenumber at(double along, double across) {
    int size = passed.size();
    double[] earth = new double[size];
    double lateral = noise.random();
    for (int j = 0; j < prior.size(); j++) {
      double density = footprint.density(LateralRanges.RANGES[j], along, across);
      lateral += j < noise.coherent().length ? noise.coherent()[j] * density : 0;
      double[] power = prior.get(j).values();
      for (int k = 0; k < size; k++) {
        earth[k] += density * power[k];
      }
    }
    double[] gain = new double[size];
    double[] unknown = new double[size];
    for (int k = 0; k < size; k++) {
      double recorded =
          passedPower.values()[k] + lateral * passedNoise.values()[k] / (earth[k] + 1e-30);
      gain[k] = recorded > 0 ? Math.max(0, Math.min(MOST_GAIN, passed.values()[k] / recorded)) : 0;
      unknown[k] = Math.max(0, 1 - gain[k] * (2 * passed.values()[k] - gain[k] * recorded));
    }
    return new AtWavenumber(gain, unknown);
  }

  /** Returns the unknown share of a wave of one range, whose wavenumbers are in its deviations. */
  double[] unknown(int range, double along, double across) {
    double length = LateralRanges.RANGES[range];
    return at(along / footprint.along(length), across / footprint.across(length)).unknown();
  }

  /** Returns each range's spectrum of what stays unknown. */
  List<Spectrum> unknown() {
    List<Spectrum> spectra = new ArrayList<>();
    double[] acrossSizes = footprint.rows() > 1 ? SIZES : new double[1];
    for (Spectrum power : prior) {
      double[] share = new double[power.size()];
      for (double along : SIZES) {
        for (double across : acrossSizes) {
          share =
              Traces.plus(
                  share,
                  1.0 / (SIZES.length * acrossSizes.length),
                  unknown(spectra.size(), along, across));
        }
      }
      spectra.add(new Spectrum(Traces.times(share, power.values())));
    }
    return spectra;
  }

  static Spectrum sum(List<Spectrum> spectra) {
    return spectra.stream()
        .reduce((first, second) -> first.with(second, Double::sum))
        .orElseThrow();
  }
}
