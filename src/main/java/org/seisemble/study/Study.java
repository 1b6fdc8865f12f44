package org.seisemble.study;

import java.util.List;

/** A job whose inputs have been read and checked. */
public interface Study {
  /** Returns sentences that describe the inputs as they were understood. */
  List<String> inputs();

  /** Returns what the user should know about the inputs. */
  List<String> warnings();

  /** Returns the names of the method's own result files. */
  List<String> resultNames();

  /** Estimates the cost of a run, by timing a little of the work here. */
  Cost cost();

  /** Runs the stages and writes the method's result files. */
  Outcome run(Stages stages);

  /**
   * What a run will take.
   *
   * @param tasks how many engine tasks there are
   * @param engineSeconds their CPU time in all
   * @param taskBytes the heap that one of them needs
   * @param diskBytes the size of the result folder
   */
  record Cost(long tasks, double engineSeconds, long taskBytes, long diskBytes) {}
}
