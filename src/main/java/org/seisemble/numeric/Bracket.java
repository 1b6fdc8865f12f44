package org.seisemble.numeric;

/**
 * The two entries of a list that lie on either side of a number, for linear interpolation. They are
 * the same entry where the number is in the list, or beyond its end.
 *
 * @param before the first entry's index
 * @param after the second's
 * @param share the second's weight
 */
public record Bracket(int before, int after, double share) {
  /** Brackets a number in a list that strictly rises or strictly falls. */
  public static Bracket of(int[] numbers, double number) {
    int low = 0;
    int high = numbers.length - 1;
    double sign = numbers[high] < numbers[0] ? -1 : 1;
    if (sign * number >= sign * numbers[high]) {
      return new Bracket(high, high, 0);
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (sign * numbers[middle] <= sign * number) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return sign * number <= sign * numbers[low]
        ? new Bracket(low, low, 0)
        : new Bracket(low, high, (number - numbers[low]) / ((double) numbers[high] - numbers[low]));
  }

  /** Returns the weighted mean of the two entries' traces. */
  public float[] mix(float[] first, float[] second) {
    float[] mixed = new float[first.length];
    for (int i = 0; i < mixed.length; i++) {
      mixed[i] = (float) (first[i] + share * (second[i] - first[i]));
    }
    return mixed;
  }
}
