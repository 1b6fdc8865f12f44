package org.seisemble.method.reflectivity;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.marine.MarineInput;

/** The keys of a modelling job. */
final class ReflectivityKeys {
  static final Key<Double> FIRST =
      Key.of("survey.offsets.first", Value::number).about("The offsets, in metres.");
  static final Key<Double> STEP =
      Key.of("survey.offsets.step", Value::number).about("The offsets, in metres.");
  static final Key<Integer> COUNT =
      Key.of("survey.offsets.count", value -> value.whole(1, 10_000))
          .about("The offsets, in metres.");
  static final Key<Double> INTERVAL =
      Key.of("survey.interval", Value::interval).about("The sample interval.");
  static final Key<Double> LENGTH =
      Key.of("survey.length", Value::duration).about("The time of the last sample.");
  static final List<Key<?>> ALL =
      Stream.concat(MarineInput.KEYS.stream(), Stream.of(FIRST, STEP, COUNT, INTERVAL, LENGTH))
          .toList();

  private ReflectivityKeys() {}
}
