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
    return of(column, cmp, 1);
  }

  /** The same for a column of doubles. */
  double[] doubles(int column, int cmp) {
    return Blocks.doubles(of(column, cmp, 2));
  }

  private int[] of(int column, int cmp, int width) {
    int found = Arrays.binarySearch(pages, cmp);
    int page = found < 0 ? -found - 2 : found;
    int first = starts[pages[page]];
    return Arrays.copyOfRange(
        blocks.get(page)[column], width * (starts[cmp] - first), width * (starts[cmp + 1] - first));
  }

  /** Returns a column of all pages, joined. */
  int[] all(int column) {
    return blocks
        .each(page -> blocks.read(page, column, column + 1)[0])
        .flatMapToInt(Arrays::stream)
        .toArray();
  }
}
