package org.seisemble.survey.gather;

import java.util.Arrays;
import org.seisemble.spark.Blocks;

/**
 * Columns with a value for each trace in order of CMP, in pages of whole CMPs.
 *
 * @param pages each page's first CMP, and last of all the number of CMPs
 * @param starts each CMP's first trace, and last of all the number of traces
 */
public record CmpPages(Blocks blocks, int[] pages, int[] starts) {
  /** Returns the values of a CMP's traces. */
  int[] of(int column, int cmp) {
    int found = Arrays.binarySearch(pages, cmp);
    int page = found < 0 ? -found - 2 : found;
    int first = starts[pages[page]];
    return Arrays.copyOfRange(
        blocks.get(page)[column], starts[cmp] - first, starts[cmp + 1] - first);
  }

  /** Returns a column of all pages, joined. */
  int[] all(int column) {
    return blocks
        .each(page -> blocks.read(page, column, column + 1)[0])
        .flatMapToInt(Arrays::stream)
        .toArray();
  }

  /** Returns the floats whose bits a column holds. */
  static float[] floats(int[] bits) {
    float[] values = new float[bits.length];
    for (int n = 0; n < bits.length; n++) {
      values[n] = Float.intBitsToFloat(bits[n]);
    }
    return values;
  }
}
