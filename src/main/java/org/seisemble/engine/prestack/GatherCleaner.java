package org.seisemble.engine.prestack;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.KthSelector;
import org.seisemble.core.Axis;
import org.seisemble.numeric.FilterBank;
import org.seisemble.numeric.Spectrum;
import org.seisemble.numeric.Traces;

/**
 * Takes out of a CMP gather what is not a reflection, with no knowledge of its velocities. Every
 * step is a gain or a zero-phase filter, so no arrival moves. It is not safe to share between
 * threads.
 *
 * <p>Ground roll and swell are bursts of low frequencies. In each of two bands below the main
 * frequency, a trace's energy is compared with the gather's median at that time, and with what its
 * own higher band implies. Energy far above both is scaled down, so a strong reflection is kept.
 */
public final class GatherCleaner {
  /**
   * What to do.
   *
   * @param period the reflections' main period, in seconds
   * @param edit whether to drop traces that are far louder than their neighbours
   * @param bursts whether to attenuate ground roll and swell
   * @param timePower the power of time that levels the traces, before each is scaled to one rms
   * @param agc the length of an automatic gain, in seconds; 0 for none
   */
  public record Settings(
      double period, boolean edit, boolean bursts, double timePower, double agc) {}

  /**
   * A cleaned gather, in which dead and noisy traces are zero.
   *
   * @param removed the share of the energy that was in bursts, or outside the band
   */
  public record Cleaned(float[][] traces, int dead, int noisy, double removed) {}

  /** The frequencies that part the bands, over the main one. Nothing beyond them is kept. */
  private static final double[] EDGES = {0.28, 0.55, 0.85, 2.3};

  /** Samples at a trace's top under this share of its rms are what a mute has left. */
  private static final double MUTED = 0.01;

  private static final double LOUD = 4;
  private static final int NEIGHBOURS = 4;

  /** Noise of one spectrum seldom has this many times its usual energy over three periods. */
  private static final double BURST = 3;

  private final Settings settings;
  private final FilterBank bands;
  private final Conditioner gain;
  private final int block;

  public GatherCleaner(Settings settings, Axis time) {
    this.settings = settings;
    gain =
        new Conditioner(
            new Conditioner.Settings(new double[0], settings.timePower, settings.agc), time);
    block = (int) Math.max(2, Math.round(settings.period / time.step()));
    double period = settings.period / time.step();
    bands =
        new FilterBank(
            time.count(),
            IntStream.range(1, EDGES.length)
                .<DoubleUnaryOperator>mapToObj(
                    b -> f -> above(f * period, EDGES[b - 1]) - above(f * period, EDGES[b]))
                .toList());
  }

  private static double above(double frequency, double edge) {
    return Spectrum.ramp(0.5 + (frequency / edge - 1) / 0.6);
  }

  /** Cleans traces that are in order of offset. */
  public Cleaned clean(float[][] gather) {
    int[] live =
        IntStream.range(0, gather.length).filter(x -> Traces.energy(gather[x]) > 0).toArray();
    int samples = gather[0].length;
    float[][][] parts =
        bands.apply(Arrays.stream(live).mapToObj(x -> gather[x]).toArray(float[][]::new));
    float[][] high = parts[parts.length - 1];
    double[][] reference = Arrays.stream(high).map(this::energies).toArray(double[][]::new);
    for (int b = 0; settings.bursts && live.length > 0 && b < parts.length - 1; b++) {
      attenuate(parts[b], reference);
    }
    double[] levels =
        Arrays.stream(reference)
            .mapToDouble(own -> median(Arrays.copyOfRange(own, own.length / 2, own.length)))
            .toArray();
    float[][] traces = new float[gather.length][samples];
    int noisy = 0;
    double kept = 0;
    double all = 0;
    for (int n = 0; n < live.length; n++) {
      double usual =
          median(
              Arrays.copyOfRange(
                  levels,
                  Math.max(0, n - NEIGHBOURS),
                  Math.min(levels.length, n + NEIGHBOURS + 1)));
      if (settings.edit && usual > 0 && levels[n] > LOUD * LOUD * usual) {
        noisy++;
        continue;
      }
      float[] sum = joined(parts, n, gather[live[n]]);
      all += Traces.energy(gather[live[n]]);
      kept += Traces.energy(sum);
      sum = gain.apply(sum);
      double energy = Traces.energy(sum);
      traces[live[n]] = energy > 0 ? Traces.times(sum, Math.sqrt(samples / energy)) : sum;
    }
    return new Cleaned(
        traces, gather.length - live.length, noisy, all > 0 ? Math.max(0, 1 - kept / all) : 0);
  }

  /** Adds a trace's bands. A mute at its top stays a mute. */
  private static float[] joined(float[][][] parts, int trace, float[] raw) {
    float[] sum = new float[raw.length];
    for (float[][] band : parts) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += band[trace][i];
      }
    }
    float faint = (float) (MUTED * Math.sqrt(Traces.dot(raw, raw) / raw.length));
    for (int i = 0; i < raw.length && Math.abs(raw[i]) <= faint; i++) {
      sum[i] = 0;
    }
    return sum;
  }

  private void attenuate(float[][] band, double[][] high) {
    double[][] energy = Arrays.stream(band).map(this::energies).toArray(double[][]::new);
    int blocks = energy[0].length;
    double[] usual = new double[blocks];
    double[] ratios = new double[blocks];
    double[] across = new double[band.length];
    for (int k = 0; k < blocks; k++) {
      for (int n = 0; n < across.length; n++) {
        across[n] = energy[n][k];
      }
      usual[k] = median(across);
      for (int n = 0; n < across.length; n++) {
        across[n] = high[n][k];
      }
      ratios[k] = usual[k] / (median(across) + Double.MIN_NORMAL);
    }
    double ratio = median(ratios);
    float[] gains = new float[blocks];
    for (int n = 0; n < band.length; n++) {
      for (int k = 0; k < blocks; k++) {
        gains[k] =
            (float)
                Math.min(
                    1,
                    BURST
                        * Math.max(usual[k], ratio * high[n][k])
                        / (energy[n][k] + Double.MIN_NORMAL));
      }
      for (int k = 0; k < blocks; k++) {
        float next = gains[Math.min(blocks - 1, k + 1)];
        int first = k == 0 ? 0 : k * block + block / 2;
        for (int i = first;
            (gains[k] < 1 || next < 1) && i < Math.min(band[n].length, (k + 1) * block + block / 2);
            i++) {
          band[n][i] *= gains[k] + (next - gains[k]) * Math.max(0, (float) i / block - k - 0.5f);
        }
      }
    }
  }

  /** Returns the energy in each period, smoothed over its neighbours. */
  private double[] energies(float[] trace) {
    double[] own = new double[(trace.length - 1) / block + 1];
    for (int k = 0; k < own.length; k++) {
      float sum = 0;
      for (int i = k * block, end = Math.min(trace.length, i + block); i < end; i++) {
        sum += trace[i] * trace[i];
      }
      own[k] = sum;
    }
    double[] smooth = new double[own.length];
    Arrays.setAll(
        smooth, k -> own[k] + (own[Math.max(0, k - 1)] + own[Math.min(own.length - 1, k + 1)]) / 2);
    return smooth;
  }

  private static double median(double[] values) {
    return new KthSelector().select(values.clone(), null, (values.length - 1) / 2);
  }
}
