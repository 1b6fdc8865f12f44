package org.seisemble.run;

import java.util.List;
import org.seisemble.job.Job;
import org.seisemble.spark.Cost;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;

/** A method whose parts are one object. */
public interface LegacyMethod extends Method<LegacyStudy, Outcome> {
  LegacyStudy prepare(Job job);

  @Override
  default int revision() {
    return 1;
  }

  @Override
  default LegacyStudy read(Job job, Notes notes) {
    LegacyStudy study = prepare(job);
    study.notes().facts().forEach(notes::say);
    study.notes().warnings().forEach(notes::warn);
    return study;
  }

  @Override
  default List<String> resultNames(LegacyStudy study) {
    return study.resultNames();
  }

  @Override
  default boolean hasMembers(LegacyStudy study) {
    return study.hasMembers();
  }

  @Override
  default Cost cost(LegacyStudy study) {
    return study.cost();
  }

  @Override
  default Outcome run(LegacyStudy study, RunResources resources) {
    return study.run(resources);
  }

  @Override
  default Outcome publish(LegacyStudy study, Outcome outcome, RunResources resources) {
    return outcome;
  }
}
