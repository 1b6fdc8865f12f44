package org.seisemble.survey.stack;

import java.util.Arrays;

/**
 * A 2-D line, or one inline of a volume.
 *
 * @param inline its number; 0 in 2-D
 * @param traces each trace's index in the file
 * @param positions each trace's CDP, crossline or other position, rising or falling
 */
public record Line(int inline, int[] traces, int[] positions) {
  /** Returns the number of traces. */
  public int size() {
    return traces.length;
  }

  /** Returns the part from one index up to, and not including, another. */
  public Line slice(int from, int to) {
    return new Line(
        inline, Arrays.copyOfRange(traces, from, to), Arrays.copyOfRange(positions, from, to));
  }

  /** Returns the first trace's number on a grid with this line's spacing and direction. */
  public int origin() {
    int step = size() < 2 ? 1 : positions[1] - positions[0];
    for (int j = 2; j < size(); j++) {
      int next = positions[j] - positions[j - 1];
      step = Math.abs(next) < Math.abs(step) ? next : step;
    }
    return Math.floorDiv(positions[0], step);
  }

  /** Tells whether a position lies between the line's ends. */
  public boolean spans(int position) {
    return position >= Math.min(positions[0], positions[size() - 1])
        && position <= Math.max(positions[0], positions[size() - 1]);
  }

  /** Returns the index of the trace nearest to a position. */
  public int nearest(int position) {
    int best = 0;
    for (int j = 1; j < positions.length; j++) {
      if (Math.abs((long) positions[j] - position) < Math.abs((long) positions[best] - position)) {
        best = j;
      }
    }
    return best;
  }
}
