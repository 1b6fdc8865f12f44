package org.seisemble.engine.statics.solve;

/**
 * What is searched.
 *
 * @param mostShift the largest static
 * @param dipWeight the weight of the penalty on dips in the stack; 0 for none
 * @param freeDip the dip from one CMP to the next that is not penalised
 */
public record Search(int mostShift, double dipWeight, int freeDip) {
  /** Returns the largest lag in a table: four statics, and room to interpolate. */
  int half() {
    return 4 * mostShift + Slopes.REACH + 1;
  }

  /** Returns the length of a pair's table. */
  public int row() {
    return 2 * half() + 1;
  }

  /** Returns the variance of statics that are spread evenly over their range. */
  double variance() {
    return mostShift * mostShift / 3.0;
  }
}
