package org.seisemble.engine.gibbs.block;

/**
 * What is believed of the earth before the traces are fitted.
 *
 * @param kind which posterior is sampled
 * @param top the logarithm of the straight trend at the first sample
 * @param gradient its rise a sample
 * @param trendError the deviation of that line's error
 * @param texture how the logarithm varies about the trend
 * @param weights the blocky prior's weights
 */
public record Prior(
    Kind kind, double top, double gradient, double trendError, Texture texture, Weights weights) {

  /** The kinds of earth. */
  public enum Kind {
    /** Layers of constant value with sharp boundaries. */
    BLOCKY,
    /** Values that change at every sample, as most logs do. */
    SMOOTH
  }

  /**
   * The costs of the blocky prior. Two cells that differ by k levels, k of 1 or more, cost step +
   * growth ln k if one lies on the other, and lateral (1 + ln k / 2) if a dip links them.
   *
   * @param pull a cell's cost, over the square of its logarithm's distance from the trend
   */
  public record Weights(double step, double growth, double lateral, double pull) {}

  /** Returns this prior as another kind. */
  public Prior as(Kind other) {
    return new Prior(other, top, gradient, trendError, texture, weights);
  }

  /** Returns the straight trend's logarithm at a sample. */
  double line(int sample) {
    return top + gradient * sample;
  }
}
