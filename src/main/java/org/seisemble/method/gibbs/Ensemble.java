package org.seisemble.method.gibbs;

import java.util.List;
import java.util.Optional;
import org.seisemble.engine.gibbs.block.Prior;
import org.seisemble.spark.RunResources;

/** One sampler's way of spreading its members over Spark. */
interface Ensemble {
  /**
   * What the members gave, beside their stored traces.
   *
   * @param fits as [surviving member][panel]
   * @param checks the checks of a sampler that samples a posterior
   */
  record Sampled(List<List<MemberFit>> fits, Optional<Checks> checks) {}

  /**
   * The checks of the error bars.
   *
   * @param converged whether every Gaussian draw reached its tolerance
   */
  record Checks(
      Prior prior, boolean converged, Optional<Agreement> agreement, List<BlindWell> blind) {}

  /** Returns the panels whose traces, in order, make up the results. */
  List<Panel> panels();

  /** Stores every member's panels. */
  Sampled run(RunResources stages, int members);

  /** Returns how many engine tasks a run has. */
  long tasks(int members);

  /** Estimates their CPU time, by timing a little of the work. */
  double seconds(int members);
}
