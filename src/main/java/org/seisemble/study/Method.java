package org.seisemble.study;

import java.util.List;
import org.seisemble.study.job.Job;
import org.seisemble.study.job.Key;

/** A method that a job can name. */
public interface Method {
  /** Returns the name that jobs use. */
  String name();

  /** Returns the keys that its jobs may set, beside those of every job. */
  List<Key<?>> keys();

  /** Returns its key for the number of members, where that has another range or default. */
  default Key<Integer> members() {
    return JobKeys.MEMBERS;
  }

  /** Returns the records that its stages share, take and return. */
  List<Class<?>> records();

  /** Reads and checks a job's inputs, without Spark. */
  Study prepare(Job job);

  /** Returns the synthetic problems that it can make. */
  List<Synthetic> synthetics();
}
