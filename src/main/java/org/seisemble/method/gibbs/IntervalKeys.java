package org.seisemble.method.gibbs;

import java.util.List;
import org.seisemble.engine.interval.TraceInterval.Measure;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.horizon.HorizonInput;

/**
 * The keys of a Gibbs job's intervals. None shapes the members, so a finished run takes new ones.
 */
final class IntervalKeys {
  static final Key<String> NAME = Key.of("name", Value::text).changeable();
  static final Key<Measure> STATISTIC =
      Key.of("statistic", value -> value.choice(Measure.class)).or("mean").changeable();
  static final Key<Double> CUT_OFF = Key.of("cut-off", Value::property).changeable();
  static final Key<Double> VELOCITY = Key.of("velocity", Value::property).changeable();
  static final Key<String> TOP = Key.of("top", Value::text).changeable();
  static final Key<String> BASE = Key.of("base", Value::text).changeable();
  static final Key<Double> TOP_OFFSET = Key.of("top-offset", Value::seconds).changeable();
  static final Key<Double> BASE_OFFSET = Key.of("base-offset", Value::seconds).changeable();

  private static final List<Key<?>> ENTRY =
      List.of(NAME, TOP, TOP_OFFSET, BASE, BASE_OFFSET, STATISTIC, CUT_OFF, VELOCITY);

  static final Key<List<Job>> INTERVALS =
      Key.of("gibbs.intervals", value -> value.blocks(ENTRY))
          .changeable()
          .about(
              "A list of [intervals](intervals.md) to map, with any net thickness under a cut-off.");

  static final List<Key<?>> ALL = List.of(HorizonInput.HORIZONS, INTERVALS);

  private IntervalKeys() {}

  /** Returns the key of a top or a base, for one that is a time and no horizon's name. */
  static Key<Double> asTime(Key<String> end) {
    return Key.of(end.name(), Value::seconds).changeable();
  }
}
