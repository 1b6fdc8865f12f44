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
    size = Integer.highestOneBit(samples + samples / 4 + 1) * 2;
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
        levels[n] = load(traces[first + n], n);
      }
      for (int span = size / 2; span > 0; span /= 2) {
        kernel.forward(spectra, span, turns);
      }
      for (int f = 0; f < gains.length; f++) {
        kernel.scale(spectra, gains[f], filtered);
        for (int span = 1; span < size; span *= 2) {
          kernel.inverse(filtered, span, turns);
        }
        for (int n = 0; n < count; n++) {
          float[] part = parts[f][first + n];
          for (int i = 0; i < samples; i++) {
            part[i] = levels[n] * filtered[i * ROW + n];
          }
        }
      }
    }
    return parts;
  }

  /** Levels a trace, so that its rounding cannot drown a faint one. Returns its largest size. */
  private float load(float[] trace, int lane) {
    int largest = 0;
    for (float sample : trace) {
      largest = Math.max(largest, Float.floatToRawIntBits(sample) & Integer.MAX_VALUE);
    }
    float level = Float.intBitsToFloat(largest);
    float scale = 1 / Math.max(level, Float.MIN_NORMAL);
    for (int i = 0; i < samples; i++) {
      spectra[i * ROW + lane] = scale * trace[i];
    }
    return level == 0 ? 0 : Math.max(level, Float.MIN_NORMAL);
  }
}
