package org.seisemble.synthetic;

import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Fourier;

/** What a survey records besides body waves: ambient noise, swell, bursts and ground roll. */
final class SurveyNoise {
  /** The typical rms of the reflections from thin beds. */
  private static final double SIGNAL = 0.025;

  /** Ground roll's phase slowness at 0 Hz in s/m, and its rise with each hertz. */
  private static final double ROLL_SLOWNESS = 1 / 850.0;

  private static final double ROLL_DISPERSION = 4e-5;

  private final SurveySettings settings;
  private final long seed;
  private final Fourier fourier;

  SurveyNoise(SurveySettings settings, long seed) {
    this.settings = settings;
    this.seed = seed;
    fourier = new Fourier(settings.samples());
  }

  /** Adds the random noises to a CMP's traces. */
  void addRandom(int cmp, float[][] traces) {
    RandomStream ambient = new RandomStream(seed, cmp, "noise");
    RandomStream swell = new RandomStream(seed, cmp, "swell");
    RandomStream bursts = new RandomStream(seed, cmp, "noisy traces");
    for (float[] trace : traces) {
      if (settings.has(SurveyEffect.NOISE)) {
        addBand(trace, ambient, 6, 60, SIGNAL * settings.noise());
      }
      if (settings.has(SurveyEffect.SWELL) && swell.nextInt(12) == 0) {
        addBand(trace, swell, 1, 8, SIGNAL * (3 + 7 * swell.nextDouble()));
      }
      if (settings.has(SurveyEffect.NOISY_TRACES) && bursts.nextInt(50) == 0) {
        addBand(trace, bursts, 3, 110, 10 * SIGNAL);
      }
    }
  }

  /** Adds Gaussian noise whose amplitude spectrum is half a sine between two frequencies. */
  private void addBand(float[] trace, RandomStream random, double low, double high, double rms) {
    double[] spectrum = new double[2 * fourier.frequencies()];
    double power = 0;
    for (int k = 1; hertz(k) < high; k++) {
      if (hertz(k) > low) {
        double amplitude = StrictMath.sin(Math.PI * (hertz(k) - low) / (high - low));
        spectrum[2 * k] = amplitude * random.nextGaussian();
        spectrum[2 * k + 1] = amplitude * random.nextGaussian();
        power += amplitude * amplitude;
      }
    }
    add(trace, spectrum, rms * fourier.frequencies() / Math.sqrt(power));
  }

  /** Adds a surface wave of 4 to 22 Hz, whose phase velocity falls from 750 to 490 m/s. */
  void addGroundRoll(float[] trace, double offset, double delay) {
    double distance = Math.abs(offset);
    double record = settings.time().last();
    double[] spectrum = new double[2 * fourier.frequencies()];
    double sum = 0;
    for (int k = 1; hertz(k) < 22; k++) {
      double f = hertz(k);
      double amplitude = f > 4 ? StrictMath.pow(StrictMath.sin(Math.PI * (f - 4) / 18), 2) : 0;
      sum += amplitude;
      // Frequencies that arrive after the record ends would wrap round to its start.
      double arrival = distance * (ROLL_SLOWNESS + 2 * ROLL_DISPERSION * f);
      amplitude *= Math.max(0, Math.min(1, (1.2 * record - arrival) / (0.2 * record)));
      double angle = -2 * Math.PI * f * (delay + distance * (ROLL_SLOWNESS + ROLL_DISPERSION * f));
      spectrum[2 * k] = amplitude * StrictMath.cos(angle);
      spectrum[2 * k + 1] = amplitude * StrictMath.sin(angle);
    }
    add(trace, spectrum, 50 * SIGNAL / Math.sqrt(1 + distance / 100) * fourier.frequencies() / sum);
  }

  private double hertz(int index) {
    return fourier.frequency(index) / settings.time().step();
  }

  private void add(float[] trace, double[] spectrum, double scale) {
    float[] noise = fourier.inverse(spectrum, trace.length);
    for (int i = 0; i < trace.length; i++) {
      trace[i] += (float) (scale * noise[i]);
    }
  }
}
