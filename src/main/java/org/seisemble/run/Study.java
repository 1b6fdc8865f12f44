package org.seisemble.run;

import java.util.List;
import org.seisemble.job.Job;
import org.seisemble.spark.Cost;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;

/**
 * A method with the inputs that it read from a job.
 *
 * @param notes how the inputs were understood, and what the user should know about them
 */
public record Study<I, R>(Method<I, R> method, I inputs, Notes notes) {
  static <I, R> Study<I, R> of(Method<I, R> method, Job job) {
    Notes notes = new Notes();
    return new Study<>(method, method.read(job, notes), notes);
  }

  List<String> resultNames() {
    return method.resultNames(inputs);
  }

  boolean hasMembers() {
    return method.hasMembers(inputs);
  }

  Cost cost() {
    return method.cost(inputs);
  }

  Outcome run(RunResources resources) {
    return method.publish(inputs, method.run(inputs, resources), resources);
  }
}
