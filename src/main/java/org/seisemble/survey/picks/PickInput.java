package org.seisemble.survey.picks;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.picks.PickUnits;
import org.seisemble.io.picks.Picks;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.text.Quantity;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.Notes;

/** Reads a job's file of rms picks. */
public final class PickInput {
  public static final Key<Location> PICKS = Key.of("input.picks", Value::file);
  private static final Key<String> TIME_UNIT = unit("picks.time-unit", Quantity.TIME);
  private static final Key<String> VELOCITY_UNIT = unit("picks.velocity-unit", Quantity.VELOCITY);
  private static final Key<Integer> CROSSLINES =
      Key.of("picks.crosslines", value -> value.whole(2, 1_000_000));

  /** The keys that say how to read any such file. */
  public static final List<Key<?>> KEYS = List.of(TIME_UNIT, VELOCITY_UNIT, CROSSLINES);

  private PickInput() {}

  private static Key<String> unit(String name, Quantity quantity) {
    return Key.of(
        name,
        value -> {
          if (quantity.toSi(value.text()).isEmpty()) {
            throw value.isNot(quantity.usualUnits());
          }
          return value.text();
        });
  }

  public static PickUnits units(Job job) {
    return new PickUnits(job.find(TIME_UNIT).orElse(""), job.find(VELOCITY_UNIT).orElse(""));
  }

  /**
   * Returns the functions in order, with any running 3-D numbers turned into inlines and
   * crosslines.
   */
  public static List<VelocityFunction> read(Job job, Location file, Notes notes) {
    Picks picks = Picks.read(file, units(job));
    List<VelocityFunction> functions =
        job.find(CROSSLINES)
            .map(
                count ->
                    picks.functions().stream()
                        .map(
                            each ->
                                each.inline() != 0
                                    ? each
                                    : each.at(
                                        Math.floorDiv(each.cdp() - 1, count) + 1,
                                        Math.floorMod(each.cdp() - 1, count) + 1))
                        .sorted(VelocityFunction.BY_PLACE)
                        .toList())
            .orElse(picks.functions());
    notes.say(
        file,
        Stream.concat(
                Stream.of(
                    Wording.count(
                            functions.stream().mapToLong(each -> each.times().length).sum(), "pick")
                        + " at "
                        + Wording.count(functions.size(), "CMP")),
                picks.notes().stream())
            .toList());
    return functions;
  }
}
