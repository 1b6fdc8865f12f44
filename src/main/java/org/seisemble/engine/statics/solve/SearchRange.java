package org.seisemble.engine.statics.solve;

/**
 * What is searched.
 *
 * @param mostShift the largest static
 * @param dipWeight the weight of the penalty on dips in the stack; 0 for none
 * @param freeDip the dip from one CMP to the next that is not penalised
 */
public record SearchRange(int mostShift, double dipWeight, int freeDip) {
  /** Takes the largest static, the free dip and the sample interval in seconds. */
  public static SearchRange of(double mostShift, double dipWeight, double freeDip, double step) {
    int most = (int) Math.max(1, Math.ceil(mostShift / step - 1e-6));
    return new SearchRange(most, dipWeight, (int) Math.min(most, Math.round(freeDip / step)));
  }

  /** Returns a pair's bytes. The dip penalty adds two pairs across CMPs for each one within. */
  public long pairBytes() {
    return 4L * row() * (dipWeight > 0 ? 3 : 1);
  }

  /** Returns the largest lag in a table: four statics, and room to interpolate. */
  int half() {
    return 4 * mostShift + StackPower.REACH + 1;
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
