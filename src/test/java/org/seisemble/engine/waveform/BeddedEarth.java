package org.seisemble.engine.waveform;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.kalman.LowPass;
import org.seisemble.engine.kalman.Problem;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Modeller;
import org.seisemble.engine.reflectivity.Sampling;
import org.seisemble.engine.reflectivity.Sources;
import org.seisemble.engine.reflectivity.Survey;
import org.seisemble.numeric.Traces;

/**
 * Beds of 10 to 50 m whose vs and density follow vp loosely, under a job that knows only the trend.
 */
public record BeddedEarth(Layers beds, Layers trend, Survey survey, float[][] gather) {
  public static final Axis TIME = new Axis(0, 0.008, 210);
  static final LowPass BAND = LowPass.upTo(16, TIME);
  private static final double THICKNESS = 600;

  /** Models a gather with its direct wave, and noise of a share of the reflections' rms. */
  public static BeddedEarth of(long seed, double seabed, double noise) {
    RandomStream random = new RandomStream(seed, 0, "beds");
    double[] tops =
        DoubleStream.iterate(0, z -> z < THICKNESS, z -> z + 10 + 40 * random.nextDouble())
            .toArray();
    Layers beds = layers(seabed, tops, z -> 0.07 * Math.cos(z / 90 + seed), random::nextGaussian);
    Layers trend =
        layers(
            seabed,
            DoubleStream.iterate(0, z -> z < THICKNESS, z -> z + 100).toArray(),
            z -> 0,
            () -> 0);
    Sources.Source source = Sources.ricker(8, 0.16);
    Survey survey =
        new Survey(
            IntStream.rangeClosed(1, 20).mapToDouble(x -> 80 * x).toArray(),
            6,
            8,
            source.time(),
            source.samples());
    return new BeddedEarth(beds, trend, survey, new float[0][]).recorded(beds, noise);
  }

  /** Returns the same survey over other layers. */
  BeddedEarth recorded(Layers earth, double noise) {
    Modeller modeller = new Modeller(earth, survey, TIME, Sampling.fine(earth, survey, TIME));
    double rms =
        Math.sqrt(
            Arrays.stream(modeller.scattered(earth))
                    .mapToDouble(Traces::energy)
                    .average()
                    .orElseThrow()
                / TIME.count());
    RandomStream random = new RandomStream(Math.round(earth.top()[1]), 0, "noise");
    BeddedEarth clean = new BeddedEarth(earth, trend, survey, modeller.gather(earth));
    return clean.changed((x, i, value) -> value + noise * rms * random.nextGaussian());
  }

  /** Returns the same beds with only a share of the multiples left, and a survey that has none. */
  BeddedEarth withoutMultiples(double left, double noise) {
    BeddedEarth made =
        new BeddedEarth(beds, trend, survey.withSurface(left), gather).recorded(beds, noise);
    return new BeddedEarth(beds, trend, survey.withSurface(0), made.gather);
  }

  private static Layers layers(
      double seabed, double[] depths, DoubleUnaryOperator swell, DoubleSupplier scatter) {
    double[][] columns = new double[5][depths.length + 1];
    columns[1][0] = 1500;
    columns[3][0] = 1000;
    for (int j = 1; j <= depths.length; j++) {
      double z = depths[j - 1];
      double vp = (1950 + 0.6 * z) * (1 + swell.applyAsDouble(z) + 0.03 * scatter.getAsDouble());
      columns[0][j] = seabed + z;
      columns[1][j] = vp;
      columns[2][j] = (vp - 1360) / 1.16 * (1 + 0.05 * scatter.getAsDouble());
      columns[3][j] = 310 * Math.pow(vp, 0.25) * (1 + 0.02 * scatter.getAsDouble());
      columns[4][j] = 90;
    }
    return new Layers(columns[0], columns[1], columns[2], columns[3], columns[4], columns[4], 0);
  }

  interface Change {
    double of(int trace, int sample, float value);
  }

  BeddedEarth changed(Change change) {
    float[][] others = new float[gather.length][TIME.count()];
    for (int x = 0; x < others.length; x++) {
      for (int i = 0; i < TIME.count(); i++) {
        others[x][i] = (float) change.of(x, i, gather[x][i]);
      }
    }
    return new BeddedEarth(beds, trend, survey, others);
  }

  float[][] data() {
    return BAND.live(gather, survey.offsets(), TIME, 0);
  }

  /** Returns the gather with its wavelet, or with only that wavelet's delay. */
  Recording recording(Layers model, boolean waveletKnown) {
    return recording(model, waveletKnown, true);
  }

  Recording recording(Layers model, boolean waveletKnown, boolean seabedSeen) {
    Survey own =
        waveletKnown
            ? survey
            : survey.withWavelet(new Axis(0.16, TIME.step(), 1), new double[] {1});
    return new Recording(
        trend,
        model,
        Problem.graded(model, 150, 250),
        BAND.filter(own),
        waveletKnown,
        seabedSeen,
        BAND,
        BAND.time(),
        data(),
        0);
  }

  /** Returns the rms relative error of velocities in the first of the job's layers. */
  public double error(double[] vp, int layers) {
    double[] truth = beds.averaged(trend);
    return Traces.rms(IntStream.range(0, layers).mapToDouble(j -> vp[j] / truth[j] - 1).toArray());
  }
}
