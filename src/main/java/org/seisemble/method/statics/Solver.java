package org.seisemble.method.statics;

import org.seisemble.core.RandomStream;
import org.seisemble.engine.statics.solve.Annealer;
import org.seisemble.engine.statics.solve.Chain;
import org.seisemble.engine.statics.solve.Conventional;
import org.seisemble.engine.statics.solve.Metropolis;
import org.seisemble.engine.statics.solve.Tables;
import org.seisemble.job.Job;
import org.seisemble.job.Value;
import org.seisemble.survey.Notes;

/** The solver that a job chose, with the published sampler's schedule. */
record Solver(Kind kind, Metropolis schedule) {
  enum Kind {
    ANNEAL,
    METROPOLIS,
    QUENCH,
    CROSS_CORRELATION
  }

  static Solver read(Job job, Notes notes) {
    Kind kind = job.get(StaticsKeys.SOLVER);
    if (kind != Kind.METROPOLIS
        && StaticsKeys.METROPOLIS.stream()
            .filter(key -> kind != Kind.QUENCH || !key.equals(StaticsKeys.SWEEPS))
            .anyMatch(job::has)) {
      notes.warn(
          "With statics.solver = "
              + Value.spelling(kind)
              + ", the schedule in statics.metropolis does nothing.");
    }
    if (kind == Kind.ANNEAL || kind == Kind.CROSS_CORRELATION) {
      return new Solver(kind, new Metropolis(0, 0, 0, 0));
    }
    double t0 = kind == Kind.QUENCH ? 0 : job.find(StaticsKeys.T0).orElse(Double.NaN);
    return new Solver(
        kind,
        new Metropolis(
            t0, job.get(StaticsKeys.BETA), job.get(StaticsKeys.K0), job.get(StaticsKeys.SWEEPS)));
  }

  /** Tells whether chains are spliced and refined. The published solvers' are left as they end. */
  boolean refines() {
    return kind == Kind.ANNEAL;
  }

  Chain run(Tables tables, RandomStream random) {
    return switch (kind) {
      case ANNEAL -> Annealer.run(tables, random);
      case METROPOLIS, QUENCH -> schedule.run(tables, random);
      case CROSS_CORRELATION -> Conventional.run(tables);
    };
  }

  /** Returns the usual time of a chain, for one byte of its tables. */
  double secondsAByte() {
    return switch (kind) {
      case ANNEAL -> 2e-8;
      case METROPOLIS -> 1e-10 * schedule.mostSweeps();
      case QUENCH, CROSS_CORRELATION -> 2e-9;
    };
  }
}
