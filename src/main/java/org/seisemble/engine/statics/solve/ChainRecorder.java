package org.seisemble.engine.statics.solve;

import java.util.stream.DoubleStream;

/** A chain's temperature, power and share of stations that moved, stage by stage. */
final class ChainRecorder {
  private final DoubleStream.Builder temperatures = DoubleStream.builder();
  private final DoubleStream.Builder powers = DoubleStream.builder();
  private final DoubleStream.Builder acceptances = DoubleStream.builder();
  private final int traces;

  ChainRecorder(int traces) {
    this.traces = traces;
  }

  void add(double temperature, double pairPower, double acceptance) {
    temperatures.add(temperature);
    powers.add(1 + pairPower / traces);
    acceptances.add(acceptance);
  }

  /** Ends the history. */
  Chain close(double[] statics, double critical) {
    return new Chain(
        statics,
        new Chain.History(
            critical,
            temperatures.build().toArray(),
            powers.build().toArray(),
            acceptances.build().toArray()));
  }
}
