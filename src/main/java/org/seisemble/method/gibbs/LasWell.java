package org.seisemble.method.gibbs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.well.DepthLog;
import org.seisemble.io.Location;
import org.seisemble.io.las.LasFile;
import org.seisemble.io.las.SonicLog;
import org.seisemble.io.well.Checkshot;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.Notes;

/**
 * One entry of a job's list of LAS wells, despiked and put into time.
 *
 * @param times the two-way time at each of the log's depths
 */
record LasWell(
    String name,
    Location file,
    Optional<Integer> inline,
    int position,
    DepthLog log,
    double[] times) {
  private static final Key<Location> FILE = Key.of("file", Value::file);
  private static final Key<Integer> POSITION = Key.of("position", Value::whole);
  private static final Key<Integer> INLINE = Key.of("inline", Value::whole);
  private static final Key<Location> CHECKSHOT = Key.of("checkshot", Value::file);
  private static final Key<Double> TOP_TIME = Key.of("top-time", Value::seconds);
  private static final Key<String> NAME = Key.of("name", Value::text);
  private static final Key<String> SONIC = Key.of("sonic", Value::text);
  private static final Key<String> DENSITY = Key.of("density", Value::text);

  static final List<Key<?>> KEYS =
      List.of(FILE, POSITION, INLINE, CHECKSHOT, TOP_TIME, NAME, SONIC, DENSITY);

  static LasWell read(Job entry, Notes notes) {
    Location file = entry.get(FILE);
    int position = entry.get(POSITION);
    if (entry.has(CHECKSHOT) == entry.has(TOP_TIME)) {
      throw entry.fault(
          TOP_TIME,
          "a LAS well needs exactly one way into time",
          "Give either checkshot, a table of depths and times, or top-time, the two-way time at"
              + " the sonic's first value");
    }
    LasFile las = LasFile.read(file);
    las.warnings().forEach(notes::warn);
    SonicLog sonic = SonicLog.of(las, entry.find(SONIC), entry.find(DENSITY));
    String name =
        entry.find(NAME).orElse(las.wellName().isBlank() ? file.fileName() : las.wellName());
    DepthLog raw = new DepthLog(sonic.depth(), sonic.slowness(), sonic.density());
    DepthLog log = raw.despiked();
    Checkshot levels =
        entry.has(CHECKSHOT)
            ? Checkshot.read(entry.get(CHECKSHOT))
            : new Checkshot(
                new double[] {log.top()}, new double[] {entry.get(TOP_TIME)}, List.of());
    double[] times = log.times(levels.depths(), levels.times());
    var span = Arrays.stream(times).filter(Double::isFinite).summaryStatistics();
    if (span.getCount() == 0) {
      throw entry.fault(
          CHECKSHOT,
          "its depths miss the sonic, which starts at " + Wording.digits(log.top(), 6) + " m",
          "Check the checkshot's unit, or give top-time");
    }
    notes.say(file, sonic.notes());
    entry.find(CHECKSHOT).ifPresent(table -> notes.say(table, levels.notes()));
    notes.say(
        Wording.format(
            "%s: the sonic starts at %s m and runs from %.0f ms to %.0f ms; %s replaced.",
            name,
            Wording.digits(log.top(), 6),
            1000 * span.getMin(),
            1000 * span.getMax(),
            Wording.count(log.differencesFrom(raw), "spike")));
    return new LasWell(name, file, entry.find(INLINE), position, log, times);
  }
}
