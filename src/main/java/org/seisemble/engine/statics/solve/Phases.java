package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Fourier;
import org.seisemble.numeric.Traces;

/**
 * A phase that is linear in frequency between evenly spaced knots, and constant beyond them.
 *
 * @param frequencies the knots, in cycles a sample; a single one is a constant phase
 */
public record Phases(Axis frequencies) {
  /**
   * What each trace of a gather asks of the phase at each knot, as [knot][trace].
   *
   * @param leads how far it leads the gather's stack, in radians
   * @param weights the strength of that evidence
   */
  public record Evidence(double[][] leads, double[][] weights) {}

  /** Returns knots from 0.3 to 1.7 times the frequency of a period in samples, or one at it. */
  public static Phases around(double period, int knots) {
    return new Phases(
        new Axis((knots > 1 ? 0.3 : 1) / period, 1.4 / period / Math.max(1, knots - 1), knots));
  }

  /** Returns the same knots for traces that keep one sample in some. */
  public Phases decimated(int by) {
    return new Phases(
        new Axis(frequencies.first() * by, frequencies.step() * by, frequencies.count()));
  }

  /** Returns a trace without the phase that it has gained at the knots. */
  public float[] remove(Fourier fourier, float[] trace, double[] phases) {
    double[] spectrum = fourier.forward(trace);
    float[] knots = Traces.narrow(phases);
    for (int f = 1; f < fourier.frequencies(); f++) {
      double angle = -Traces.at(knots, (float) place(fourier, f));
      double cosine = StrictMath.cos(angle);
      double sine = StrictMath.sin(angle);
      double real = spectrum[2 * f];
      spectrum[2 * f] = real * cosine - spectrum[2 * f + 1] * sine;
      spectrum[2 * f + 1] = real * sine + spectrum[2 * f + 1] * cosine;
    }
    return fourier.inverse(spectrum, trace.length);
  }

  /** Compares each trace of a gather with the sum of the others. */
  public Evidence measure(Fourier fourier, float[][] gather) {
    double[][] spectra = Arrays.stream(gather).map(fourier::forward).toArray(double[][]::new);
    double[] stack = new double[2 * fourier.frequencies()];
    for (double[] spectrum : spectra) {
      Arrays.setAll(stack, i -> stack[i] + spectrum[i]);
    }
    int knots = frequencies.count();
    var evidence = new Evidence(new double[knots][gather.length], new double[knots][gather.length]);
    for (int t = 0; gather.length > 1 && t < gather.length; t++) {
      double[] own = spectra[t];
      double[] real = new double[knots + 1];
      double[] imaginary = new double[knots + 1];
      for (int f = 1; f < fourier.frequencies(); f++) {
        double a = stack[2 * f] - own[2 * f];
        double b = stack[2 * f + 1] - own[2 * f + 1];
        double place = place(fourier, f);
        for (int knot = (int) place; knot <= (int) place + 1; knot++) {
          double share = 1 - Math.abs(place - knot);
          real[knot] += share * (own[2 * f] * a + own[2 * f + 1] * b);
          imaginary[knot] += share * (own[2 * f + 1] * a - own[2 * f] * b);
        }
      }
      double others = (gather.length - 1.0) / gather.length;
      for (int knot = 0; knot < knots; knot++) {
        evidence.leads[knot][t] = others * StrictMath.atan2(imaginary[knot], real[knot]);
        evidence.weights[knot][t] = StrictMath.hypot(real[knot], imaginary[knot]) / others;
      }
    }
    return evidence;
  }

  private double place(Fourier fourier, int index) {
    return Math.max(
        0, Math.min(frequencies.count() - 1, frequencies.indexOf(fourier.frequency(index))));
  }
}
