package org.seisemble.run;

import java.util.List;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.job.Key;
import org.seisemble.spark.Cost;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;

/**
 * A method that a job can name. An implementation only joins the method's five parts: its keys,
 * inputs, stages, summary and figures.
 *
 * @param <I> its record of checked inputs and settings
 * @param <R> its result
 */
public interface Method<I, R> {
  /** Returns the name that jobs use. */
  String name();

  /**
   * Returns the Markdown that heads its keys in the reference. The first sentence says what it
   * does.
   */
  String description();

  /**
   * Returns the revision of its numerics, from 1. It rises with every change that alters a stored
   * piece's values or layout, so that pieces of two revisions never meet in one result.
   */
  int revision();

  /** Returns the keys that its jobs may set, beside those of every job. */
  List<Key<?>> keys();

  /** Returns its key for the number of members, where that has another range or default. */
  default Key<Integer> members() {
    return JobKeys.MEMBERS;
  }

  /** Returns the records that its stages share, take and return. */
  List<Class<?>> records();

  /** Reads and checks a job's inputs, without Spark, and notes how it understood them. */
  I read(Job job, Notes notes);

  /** Returns the names of the method's own result files. */
  List<String> resultNames(I inputs);

  /** Tells whether a job runs the members that it asks for, and not one exact solution. */
  default boolean hasMembers(I inputs) {
    return true;
  }

  /** Estimates the cost of a run, by counting its work. */
  Cost cost(I inputs);

  /** Runs the stages. */
  R run(I inputs, RunResources resources);

  /** Writes the result's files, grades it and draws it. */
  Outcome publish(I inputs, R result, RunResources resources);
}
