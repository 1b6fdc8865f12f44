package org.seisemble.run;

import java.util.List;
import org.seisemble.spark.Cost;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;

/** A job whose inputs have been read and checked. */
public interface LegacyStudy {
  /** Returns how the inputs were understood, and what the user should know about them. */
  Notes notes();

  /** Returns the names of the method's own result files. */
  List<String> resultNames();

  /** Tells whether this job runs the members that it asks for, and not one exact solution. */
  default boolean hasMembers() {
    return true;
  }

  /**
   * Estimates the cost of a run, by counting its work. Times are those of a 3 GHz core with 256-bit
   * lanes.
   */
  Cost cost();

  /** Runs the stages and writes the method's result files. */
  Outcome run(RunResources stages);
}
