package org.seisemble.numeric;

/**
 * The local slopes of a section's events.
 *
 * @param slopes in samples a trace, as [trace][sample]; positive where events deepen to the right
 */
public record Dips(float[][] slopes) {
  /** Returns the fractional sample at which an event arrives on the next or the previous trace. */
  public float follow(int trace, float sample, int direction) {
    float here = Traces.at(slopes[trace], sample);
    float there = Traces.at(slopes[trace + direction], sample + direction * here);
    return sample + direction * (here + there) / 2;
  }

  /**
   * Moves a column of labels, such as the times that events had at a well, one trace along the
   * dips. Carrying times and looking values up by them keeps the values from blurring.
   */
  public float[] carry(float[] labels, int fromTrace, int direction) {
    float[] carried = new float[labels.length];
    for (int i = 0; i < carried.length; i++) {
      float source = follow(fromTrace + direction, i, -direction);
      float beyond = source - Math.max(0, Math.min(labels.length - 1, source));
      carried[i] = Traces.at(labels, source) + beyond;
    }
    return carried;
  }
}
