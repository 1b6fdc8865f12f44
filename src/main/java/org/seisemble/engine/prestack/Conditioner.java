package org.seisemble.engine.prestack;

import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Fourier;
import org.seisemble.numeric.Traces;

/** Band-passes a trace and gains it. It is not safe to share between threads. */
public final class Conditioner {
  /**
   * What to do, in this order.
   *
   * @param corners the four corners of a trapezoid band-pass, in Hz; empty for none
   * @param timePower the power of time to multiply by
   * @param agc the length of the automatic gain's window, in seconds; 0 for none
   */
  public record Settings(double[] corners, double timePower, double agc) {}

  private final Settings settings;
  private final Axis time;
  private final Fourier fourier;
  private final float[] ramp;

  /** Prepares for traces on a time axis. */
  public Conditioner(Settings settings, Axis time) {
    this.settings = settings;
    this.time = time;
    fourier = new Fourier(time.count());
    ramp =
        Traces.narrow(
            IntStream.range(0, time.count())
                .mapToDouble(i -> StrictMath.pow(Math.max(0, time.at(i)), settings.timePower))
                .toArray());
  }

  /** Returns a new trace. */
  public float[] apply(float[] trace) {
    float[] out = settings.corners.length == 0 ? trace.clone() : bandPass(trace);
    for (int i = 0; settings.timePower != 0 && i < out.length; i++) {
      out[i] *= ramp[i];
    }
    return settings.agc > 0 ? level(out) : out;
  }

  private float[] bandPass(float[] trace) {
    double[] corners = settings.corners;
    double[] spectrum = fourier.forward(trace);
    for (int f = 0; f < fourier.frequencies(); f++) {
      double hertz = fourier.frequency(f) / time.step();
      double gain =
          Math.min(rise(hertz, corners[0], corners[1]), rise(-hertz, -corners[3], -corners[2]));
      spectrum[2 * f] *= gain;
      spectrum[2 * f + 1] *= gain;
    }
    float[] out = fourier.inverse(spectrum, trace.length);
    // A mute stays a mute, or the automatic gain would raise the filter's tails to full strength.
    for (int i = 0; i < trace.length && trace[i] == 0; i++) {
      out[i] = 0;
    }
    for (int i = trace.length - 1; i >= 0 && trace[i] == 0; i--) {
      out[i] = 0;
    }
    return out;
  }

  private static double rise(double x, double from, double to) {
    return x >= to ? 1 : x <= from ? 0 : (x - from) / (to - from);
  }

  /** Divides by the rms of the samples in a window that are not zero. */
  private float[] level(float[] trace) {
    int half = (int) Math.max(1, Math.round(settings.agc / time.step() / 2));
    double[] energy = new double[trace.length + 1];
    int[] live = new int[trace.length + 1];
    for (int i = 0; i < trace.length; i++) {
      energy[i + 1] = energy[i] + (double) trace[i] * trace[i];
      live[i + 1] = live[i] + (trace[i] == 0 ? 0 : 1);
    }
    float[] out = new float[trace.length];
    for (int i = 0; i < trace.length; i++) {
      int from = Math.max(0, i - half);
      int to = Math.min(trace.length, i + half + 1);
      double sum = energy[to] - energy[from] + 1e-14 * energy[trace.length];
      out[i] = trace[i] == 0 ? 0 : (float) (trace[i] * Math.sqrt((live[to] - live[from]) / sum));
    }
    return out;
  }
}
