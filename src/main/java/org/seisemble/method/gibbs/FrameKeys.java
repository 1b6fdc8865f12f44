package org.seisemble.method.gibbs;

import java.util.List;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.horizon.HorizonInput;

/** The keys of a Gibbs job's stratigraphic frame. */
final class FrameKeys {
  static final Key<List<String>> ONLAP =
      Key.of("gibbs.frame.onlap", FrameKeys::names).about("The horizons that beds lap onto.");
  static final Key<List<String>> TRUNCATION =
      Key.of("gibbs.frame.truncation", FrameKeys::names)
          .about("The horizons that cut the beds below.");

  static final List<Key<?>> ALL = List.of(HorizonInput.HORIZONS, ONLAP, TRUNCATION);

  private FrameKeys() {}

  private static List<String> names(Value value) {
    return value.isList()
        ? value.elements().stream().map(Value::text).toList()
        : List.of(value.text());
  }
}
