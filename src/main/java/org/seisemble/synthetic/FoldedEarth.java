package org.seisemble.synthetic;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.reflectivity.Sources;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Traces;

/** Eight folded layers along a line, with a velocity that grows in each, for synthetic problems. */
public final class FoldedEarth {
  public static final int LAYERS = 8;
  private static final Sources.Source WAVELET = Sources.ricker(25, 0);

  private final int cmps;
  private final Axis time;
  private final double[] tops;
  private final double[] factors;

  public FoldedEarth(int cmps, Axis time, long seed) {
    this.cmps = cmps;
    this.time = time;
    RandomStream random = new RandomStream(seed, 0, "earth");
    tops =
        IntStream.range(0, LAYERS)
            .mapToDouble(k -> (k + 1.2 + 0.3 * random.nextDouble()) / (LAYERS + 1.5) * time.last())
            .toArray();
    factors =
        IntStream.range(0, LAYERS).mapToDouble(k -> 1.03 + 0.08 * random.nextGaussian()).toArray();
  }

  /** Returns the time of a layer's top at a CMP, on a sample. */
  public double top(int layer, int cmp) {
    double x = (double) cmp / cmps - 0.45;
    return time.step()
        * Math.rint(tops[layer] * (1.03 - 0.1 * StrictMath.exp(-16 * x * x)) / time.step());
  }

  public float[] interval(int cmp) {
    float[] velocities = new float[time.count()];
    for (int i = 0; i < velocities.length; i++) {
      velocities[i] = (float) (1750 + 400 * time.at(i));
      for (int k = 0; k < LAYERS && top(k, cmp) < time.at(i) + 1e-6; k++) {
        velocities[i] *= (float) factors[k];
      }
    }
    return velocities;
  }

  /** Returns the rms velocity down to a time on a sample. */
  public double rms(int cmp, double until) {
    int count = (int) Math.rint(until / time.step());
    return Math.sqrt(Traces.energy(Arrays.copyOf(interval(cmp), count)) / count);
  }

  /** Returns the depth of a time on a sample. */
  public double depth(int cmp, double at) {
    return Arrays.stream(Traces.widen(interval(cmp)), 0, (int) Math.rint(at / time.step())).sum()
        * time.step()
        / 2;
  }

  /**
   * Returns the interval velocities as SEG-Y, and each layer's top with its time, rms velocity and
   * depth.
   */
  public List<Synthetic.File> truth() {
    return List.of(
        new Synthetic.File(
            "truth.sgy",
            out -> {
              out.write(
                  SegyWriter.fileHeader(List.of("Seisemble: true interval velocity"), time, false));
              for (int c = 0; c < cmps; c++) {
                SegyWriter.writeTrace(
                    out, TraceHeader.blank().with(HeaderField.CDP, c + 1), time, interval(c));
              }
            }),
        Synthetic.File.ofText(
            "tops.csv",
            IntStream.range(0, LAYERS * cmps)
                .mapToObj(
                    n -> {
                      double top = top(n / cmps, n % cmps);
                      return Wording.format(
                          "Top %d,%d,%.0f,%.1f,%.1f\n",
                          n / cmps + 1,
                          n % cmps + 1,
                          1000 * top,
                          rms(n % cmps, top),
                          depth(n % cmps, top));
                    })
                .collect(Collectors.joining("", "horizon,cdp,time_ms,true_rms,true_depth\n", ""))));
  }

  /**
   * Returns a trace of hyperbolic reflections with a 25 Hz Ricker wavelet, all late by some
   * seconds.
   */
  public float[] trace(int cmp, double offset, double delay, DoubleSupplier noise) {
    double[] trace = DoubleStream.generate(noise).limit(time.count()).toArray();
    for (int k = 0; k < LAYERS; k++) {
      double arrival = delay + StrictMath.hypot(top(k, cmp), offset / rms(cmp, top(k, cmp)));
      int sign = k % 3 == 1 ? -1 : 1;
      Arrays.setAll(
          trace,
          i ->
              trace[i]
                  + sign
                      * Sinc.at(
                          WAVELET.samples(), WAVELET.time().indexOf(time.at(i) - arrival), 1));
    }
    return Traces.narrow(trace);
  }
}
