package org.seisemble.survey.depth;

import java.util.function.IntFunction;
import org.seisemble.engine.depth.DepthColumn;
import org.seisemble.survey.picks.Sites;

/** An ensemble that gives depths anywhere. Its implementations are records that tasks can share. */
public interface DepthColumns {
  int members();

  /** Returns what reads the column at each of some CMPs, on one thread. */
  IntFunction<DepthColumn> at(Sites sites);
}
