package org.seisemble.engine.depth;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Each member's gross rock volume above a contact, as a sum over CMPs:
 *
 * <pre>V = sum of a max(0, min(base, contact) - top)</pre>
 *
 * where a is the area of a CMP's bin. With a bin's length instead, it is an area in a line's
 * section. All rock above the contact counts, whether or not it is one closure.
 *
 * @param open whether the member's rock reaches the edge of what is mapped
 * @param crests each member's shallowest top
 */
public record RockVolume(double[] sizes, boolean[] open, float[] crests) {
  /** Returns the volume of no CMPs. */
  public static RockVolume empty(int members) {
    float[] crests = new float[members];
    Arrays.fill(crests, Float.POSITIVE_INFINITY);
    return new RockVolume(new double[members], new boolean[members], crests);
  }

  /**
   * Adds one CMP, given each member's depths. A NaN top adds nothing, and a NaN base is no limit.
   */
  public void add(float[] tops, float[] bases, double contact, double bin, boolean edge) {
    for (int m = 0; m < sizes.length; m++) {
      double height = (bases[m] < contact ? bases[m] : contact) - tops[m];
      if (height > 0) {
        sizes[m] += bin * height;
        open[m] |= edge;
      }
      crests[m] = tops[m] < crests[m] ? tops[m] : crests[m];
    }
  }

  /** Adds the CMPs of another. */
  public void add(RockVolume other) {
    for (int m = 0; m < sizes.length; m++) {
      sizes[m] += other.sizes[m];
      open[m] |= other.open[m];
      crests[m] = Math.min(crests[m], other.crests[m]);
    }
  }

  /** Returns the share of members whose rock reaches the edge. */
  public double openShare() {
    return IntStream.range(0, open.length).filter(m -> open[m]).count() / (double) open.length;
  }
}
