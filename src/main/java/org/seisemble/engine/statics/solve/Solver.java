package org.seisemble.engine.statics.solve;

import org.seisemble.core.RandomStream;

/** A kind of solver, with the published sampler's schedule. */
public record Solver(Kind kind, Metropolis schedule) {
  /** The solvers. */
  public enum Kind {
    ANNEAL,
    METROPOLIS,
    QUENCH,
    CROSS_CORRELATION
  }

  /** Tells whether chains are spliced and refined. The published solvers' are left as they end. */
  public boolean refines() {
    return kind == Kind.ANNEAL;
  }

  /** Runs one chain. */
  public Chain run(Correlations tables, RandomStream random) {
    return switch (kind) {
      case ANNEAL -> Annealer.run(tables, random);
      case METROPOLIS, QUENCH -> schedule.run(tables, random);
      case CROSS_CORRELATION -> PilotTraceSolver.run(tables);
    };
  }

  /** Returns the usual time of a chain, for one byte of its tables. */
  public double secondsAByte() {
    return switch (kind) {
      case ANNEAL -> 1.2e-8;
      case METROPOLIS -> 1e-10 * schedule.mostSweeps();
      case QUENCH, CROSS_CORRELATION -> 2e-9;
    };
  }
}
