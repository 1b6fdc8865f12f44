package org.seisemble.engine.poststack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.seisemble.engine.gibbs.block.Noise;
import org.seisemble.engine.gibbs.block.Texture;
import org.seisemble.engine.well.DataBand;
import org.seisemble.engine.well.FineLog;
import org.seisemble.engine.well.LogSpectrum;
import org.seisemble.engine.well.SectionTie;
import org.seisemble.engine.well.TieProblem;
import org.seisemble.engine.well.TiedLog;
import org.seisemble.engine.well.WaveletTiming;
import org.seisemble.numeric.Exponential;
import org.seisemble.numeric.Spectrum;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;

/**
 * The posterior of a section whose values change at every sample, as real logs do. The logarithm is
 * a trend plus an {@link EarthPrior} field. The data give a {@link Resolution} of it, and the wells
 * then krige what they know and the data do not. A {@link SmoothMember} adds a draw of what is
 * left.
 *
 * @param logs the wells' logs before their ties, which members tie anew
 * @param line the straight trend, or with a given trend the wells' mean departure from it
 * @param unknown each range's spectrum of what the data leave unknown
 * @param counted the samples of the job's window
 * @param period the data's main period, in samples
 * @param timing the deviation of a shift of the whole section and all its ties, in samples
 */
public record SmoothModel(
    SectionTie tie,
    List<FineLog> logs,
    float[] line,
    EarthPrior earth,
    Resolution resolution,
    List<Spectrum> unknown,
    Optional<HeavyTails> tails,
    FlatAxis axis,
    boolean[] counted,
    double period,
    double timing,
    double logError) {
  /** The low edge of a seismic band, over its main frequency. */
  private static final double LOW_EDGE = 1.0 / 6;

  /** A straight trend is held beyond the logs by this share of their length. */
  private static final double EXTRAPOLATION = 0.25;

  /** The error of resampling a log, which even an exact one has. */
  private static final double LEAST_LOG_ERROR = 0.003;

  /** Fits the model, given a tie whose wavelet is scaled. */
  public static SmoothModel of(SmoothEvidence evidence, SectionTie tie) {
    SmoothEvidence.Settings settings = evidence.settings();
    FlatAxis axis = evidence.axis();
    DataBand band = DataBand.of(evidence.problem().sample(tie.balance()));
    List<float[]> ratios = new ArrayList<>();
    for (TiedLog well : tie.wells()) {
      float[] trend = evidence.wells().get(ratios.size()).trend();
      ratios.add(
          Traces.narrow(
              IntStream.range(0, trend.length)
                  .mapToDouble(i -> well.log()[i] / Exponential.of(trend[i]))
                  .toArray()));
    }
    float[] line = line(ratios, evidence.problem().counted(), settings);
    List<EarthPrior.Log> flat = new ArrayList<>();
    for (SmoothEvidence.Site site : evidence.wells()) {
      float[] ratio = ratios.get(flat.size());
      float[] about =
          Traces.narrow(
              IntStream.range(0, line.length)
                  .mapToDouble(i -> StrictMath.log(ratio[i]) - line[i])
                  .toArray());
      flat.add(new EarthPrior.Log(axis.flatten(about, site.ages()), site.x(), site.y()));
    }
    NoiseModel noise =
        settings.noiseStated() || tie.trusted().isEmpty()
            ? NoiseModel.white(band, settings.noise())
            : NoiseModel.ofResiduals(tie, band, evidence.lateral(), evidence.across());
    Texture texture = settings.prior().texture();
    EarthPrior earth =
        EarthPrior.of(
                LogSpectrum.of(ratios)
                    .orElseGet(() -> LogSpectrum.of(texture.deviation(), texture.vertical())),
                settings.lateralStated()
                    ? LateralRanges.ofFactor(settings.lateral())
                    : noise.signal(evidence.lateral()),
                LOW_EDGE * 2 * Math.PI / band.period(),
                flat)
            .drifting(
                ratios.isEmpty() && !settings.trendGiven() ? settings.prior().trendError() : 0);
    Resolution resolution =
        Resolution.of(
            earth,
            noise,
            tie.wavelet(),
            band,
            evidence.stretch(),
            settings.footprint(),
            axis.count());
    return new SmoothModel(
        tie,
        evidence.problem().wells().stream().map(TieProblem.WellAndTrace::fine).toList(),
        line,
        earth,
        resolution,
        resolution.unknown(),
        HeavyTails.of(ratios),
        axis,
        evidence.problem().counted(),
        band.period(),
        evidence.problem().wells().stream().allMatch(well -> well.fine().fromDepth())
            ? WaveletTiming.deviation(tie.wavelet().samples(), tie.errors().wavelet())
            : 0,
        settings.logError());
  }

  private static float[] line(
      List<float[]> logs, boolean[] counted, SmoothEvidence.Settings settings) {
    float[] line = new float[counted.length];
    var logged =
        IntStream.range(0, line.length)
            .filter(i -> logs.stream().anyMatch(log -> !Float.isNaN(log[i])))
            .summaryStatistics();
    if (logged.getCount() == 0) {
      Arrays.fill(line, settings.trendGiven() ? 0 : (float) settings.prior().top());
      return line;
    }
    SimpleRegression trend = WellsAlone.trend(logs);
    double room = settings.trendGiven() ? 0 : EXTRAPOLATION * (logged.getMax() - logged.getMin());
    for (int i = 0; i < line.length; i++) {
      double held = Math.max(logged.getMin() - room, Math.min(logged.getMax() + room, i));
      line[i] = (float) trend.predict(settings.trendGiven() ? logged.getAverage() : held);
    }
    return line;
  }

  /** Returns the shares of the data's energy that are random and coherent noise. */
  public Noise noise() {
    NoiseModel noise = resolution.noise();
    return new Noise(noise.share() * noise.random(), noise.share() * (1 - noise.random()));
  }

  /** Returns each range's share of the noise. */
  public double[] coherentNoise() {
    return resolution.noise().coherent();
  }

  /** Returns the spectrum of a log's own error: a half in thin beds and a half in thick ones. */
  Spectrum logNoise(int size) {
    return Spectrum.of(
        size,
        frequency -> {
          double cosine = StrictMath.cos(frequency);
          return logError
              * logError
              * (LogSpectrum.autoregression(2, cosine) + LogSpectrum.autoregression(12, cosine))
              / 2;
        });
  }

  /** Returns the spectrum of all that parts a tied log from the earth. */
  Spectrum tiedLogNoise() {
    Moments timing = new Moments();
    Moments slope = new Moments();
    for (List<double[]> modes : tie.errors().own()) {
      for (int i = 1; i < line.length; i++) {
        int sample = i;
        timing.add(modes.stream().mapToDouble(mode -> mode[sample] * mode[sample]).sum());
        slope.add(
            modes.stream().mapToDouble(mode -> Math.pow(mode[sample] - mode[sample - 1], 2)).sum());
      }
    }
    Spectrum ofTie =
        Spectrum.of(
            axis.count(),
            frequency ->
                Math.min(1, timing.mean() * frequency * frequency) * earth.vertical().at(frequency)
                    + slope.mean() * LogSpectrum.autoregression(period, StrictMath.cos(frequency)));
    return ofTie.with(
        logNoise(axis.count()),
        (first, second) -> first + second + LEAST_LOG_ERROR * LEAST_LOG_ERROR);
  }
}
