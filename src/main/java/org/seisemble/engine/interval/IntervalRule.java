package org.seisemble.engine.interval;

import java.util.Arrays;

/**
 * What is worked out in one interval of each member's traces.
 *
 * @param cutOff the value under which rock is net; NaN for no net thickness
 * @param velocity the net rock's velocity in m/s; NaN where none is stated
 * @param ofVelocity whether the traces hold velocities, which serve where none is stated
 * @param step the sample interval, in seconds of two-way time
 */
public record IntervalRule(
    TraceInterval.Measure measure,
    double cutOff,
    double velocity,
    boolean ofVelocity,
    double step) {
  /** The quantities of one trace. */
  public enum Quantity {
    VALUE(0),
    NET_SECONDS(1),
    NET_TO_GROSS(2),
    NET_METRES(3);

    /** Its place among a trace's quantities, and in stored pieces. */
    public final int index;

    Quantity(int index) {
      this.index = index;
    }
  }

  public boolean hasNet() {
    return !Double.isNaN(cutOff);
  }

  public boolean hasMetres() {
    return hasNet() && (ofVelocity || !Double.isNaN(velocity));
  }

  /** Returns each quantity of a trace, by its index; NaN for those that it does not have. */
  public double[] apply(TraceInterval interval, float[] trace) {
    double[] found = new double[Quantity.values().length];
    Arrays.fill(found, Double.NaN);
    found[Quantity.VALUE.index] = interval.of(measure, trace);
    if (hasNet()) {
      TraceInterval.Net net = interval.under(cutOff, trace);
      found[Quantity.NET_SECONDS.index] = step * net.samples();
      found[Quantity.NET_TO_GROSS.index] = net.samples() / interval.gross();
      if (hasMetres()) {
        found[Quantity.NET_METRES.index] =
            step / 2 * (Double.isNaN(velocity) ? net.sum() : velocity * net.samples());
      }
    }
    return found;
  }
}
