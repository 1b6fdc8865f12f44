package org.seisemble.numeric;

import static org.seisemble.numeric.FourierKernel.ROW;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Zero-phase filters for many traces at once. Such a filter keeps real and imaginary parts apart,
 * so two traces share each complex transform. It is not safe to share between threads.
 */
public final class FilterBank {
  /** Traces enter and leave the lanes in stretches that stay in the nearest cache. */
  private static final int STRETCH = 128;

  private final FourierKernel kernel;
  private final int samples;
  private final int size;
  private final float[] turns;

  /** For each filter, its gains in the spectra's order, over the transform's length. */
  private final float[][] gains;

  private final float[] spectra;
  private final float[] filtered;

  /**
   * Prepares for traces of some length, with at least a quarter as many zeros after them.
   *
   * @param filters each one's gain at a frequency in cycles a sample. Nyquist's is dropped.
   */
  public FilterBank(int samples, List<DoubleUnaryOperator> filters) {
    this(samples, filters, Kernels.choose(FourierKernel.class, ScalarFourierKernel::new));
  }

  FilterBank(int samples, List<DoubleUnaryOperator> filters, FourierKernel kernel) {
    this.kernel = kernel;
    this.samples = samples;
    size = Math.toIntExact(Fourier.paddedSize(samples));
    turns = new float[2 * size];
    for (int n = 1; n < size; n++) {
      int span = Integer.highestOneBit(n);
      turns[2 * n] = (float) StrictMath.cos(Math.PI * (n - span) / span);
      turns[2 * n + 1] = (float) -StrictMath.sin(Math.PI * (n - span) / span);
    }
    gains = new float[filters.size()][size];
    for (int n = 0; n < size; n++) {
      int k = Integer.reverse(n) >>> Integer.numberOfLeadingZeros(size - 1);
      for (int f = 0; 2 * k != size && f < gains.length; f++) {
        gains[f][n] =
            (float) (filters.get(f).applyAsDouble((double) Math.min(k, size - k) / size) / size);
      }
    }
    spectra = new float[size * ROW];
    filtered = new float[spectra.length];
  }

  /** Returns the filtered traces as [filter][trace][sample]. */
  public float[][][] apply(float[][] traces) {
    float[][][] parts = new float[gains.length][traces.length][samples];
    for (int first = 0; first < traces.length; first += ROW) {
      int count = Math.min(ROW, traces.length - first);
      Arrays.fill(spectra, 0);
      float[] levels = new float[count];
      for (int n = 0; n < count; n++) {
        levels[n] = level(traces[first + n]);
      }
      load(traces, first, levels);
      for (int span = size / 2; span > 0; span /= 2) {
        kernel.forward(spectra, span, turns);
      }
      for (int f = 0; f < gains.length; f++) {
        kernel.scale(spectra, gains[f], filtered);
        for (int span = 1; span < size; span *= 2) {
          kernel.inverse(filtered, span, turns);
        }
        unload(parts[f], first, levels);
      }
    }
    return parts;
  }

  /** Returns a trace's largest size. It is divided by that, so its rounding drowns no other. */
  private static float level(float[] trace) {
    int largest = 0;
    for (float sample : trace) {
      largest = Math.max(largest, Float.floatToRawIntBits(sample) & Integer.MAX_VALUE);
    }
    return largest == 0 ? 0 : Math.max(Float.intBitsToFloat(largest), Float.MIN_NORMAL);
  }

  private void load(float[][] traces, int first, float[] levels) {
    for (int from = 0; from < samples; from += STRETCH) {
      for (int n = 0; n < levels.length; n++) {
        float[] trace = traces[first + n];
        float scale = levels[n] == 0 ? 0 : 1 / levels[n];
        for (int i = from, end = Math.min(samples, from + STRETCH); i < end; i++) {
          spectra[i * ROW + n] = scale * trace[i];
        }
      }
    }
  }

  private void unload(float[][] traces, int first, float[] levels) {
    for (int from = 0; from < samples; from += STRETCH) {
      for (int n = 0; n < levels.length; n++) {
        float[] trace = traces[first + n];
        float level = levels[n];
        for (int i = from, end = Math.min(samples, from + STRETCH); i < end; i++) {
          trace[i] = level * filtered[i * ROW + n];
        }
      }
    }
  }
}
