package org.seisemble.study.gibbs;

import java.util.List;
import org.seisemble.spark.Receipt;
import org.seisemble.study.Stages;

/** One sampler's way of spreading its members over Spark. */
interface Ensemble {
  /** Returns the panels whose traces, in order, make up the results. */
  List<Panel> panels();

  /** Stores every member's panels, and returns their receipts as [member][panel]. */
  List<List<Receipt>> run(Stages stages, int members);

  /** Estimates a member's CPU time, by timing a little of the work. */
  double secondsPerMember();
}
