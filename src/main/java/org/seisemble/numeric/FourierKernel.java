package org.seisemble.numeric;

/**
 * Complex transforms of several series at once, whose length is a power of two. A series has a lane
 * to itself: values are [sample][real or imaginary][lane]. Spectra are in bit-reversed order.
 */
interface FourierKernel {
  /** How many series there are. */
  int SERIES = 16;

  /** The floats of one sample. */
  int ROW = 2 * SERIES;

  /**
   * Makes one pass of butterflies towards the spectrum.
   *
   * @param span how many samples lie between the two of a butterfly; from half the length down to 1
   * @param turns at 2 (span + k), the cosine and sine of -pi k / span
   */
  void forward(float[] values, int span, float[] turns);

  /** Undoes such a pass, but for a factor of 2. */
  void inverse(float[] values, int span, float[] turns);

  /** Multiplies each sample by a real gain. */
  void scale(float[] in, float[] gains, float[] out);
}
