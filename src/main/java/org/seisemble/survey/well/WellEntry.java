package org.seisemble.survey.well;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.well.DepthLog;
import org.seisemble.engine.well.Drift;
import org.seisemble.engine.well.TimedLog;
import org.seisemble.io.Location;
import org.seisemble.io.las.LasFile;
import org.seisemble.io.las.SonicLog;
import org.seisemble.io.table.Depths;
import org.seisemble.io.well.Checkshot;
import org.seisemble.io.well.TopsTable;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Notes;

/** Reads one entry of a job's list of wells: its files, its way into time and its place. */
public final class WellEntry {
  static final Key<Location> FILE = Key.of("file", Value::file);
  static final Key<Integer> POSITION = Key.of("position", Value::whole);
  static final Key<Integer> INLINE = Key.of("inline", Value::whole);
  static final Key<Double> X = Key.of("x", WellEntry::signedMetres);
  static final Key<Double> Y = Key.of("y", WellEntry::signedMetres);
  static final Key<Location> CHECKSHOT = Key.of("checkshot", Value::file);
  static final Key<Double> TOP_TIME = Key.of("top-time", Value::seconds);
  static final Key<Location> SURVEY = Key.of("survey", Value::file);
  static final Key<Double> RIG_FLOOR = Key.of("rig-floor", WellEntry::signedMetres);
  static final Key<Double> DATUM = Key.of("datum", WellEntry::signedMetres);
  static final Key<Location> TOPS = Key.of("tops", Value::file);
  static final Key<String> NAME = Key.of("name", Value::text);
  static final Key<String> SONIC = Key.of("sonic", Value::text);
  static final Key<String> DENSITY = Key.of("density", Value::text);

  public static final List<Key<?>> KEYS =
      List.of(
          FILE, POSITION, INLINE, X, Y, CHECKSHOT, TOP_TIME, SURVEY, RIG_FLOOR, DATUM, TOPS, NAME,
          SONIC, DENSITY);

  /** The keys that place a wellhead. */
  public static final List<Key<?>> PLACE_KEYS = List.of(POSITION, INLINE, X, Y);

  /** A sonic seldom drifts by this share of its time, nor a level by this many seconds. */
  private static final double MOST_DRIFT = 0.12;

  private static final double MOST_SCATTER = 0.006;

  private WellEntry() {}

  /** Reads a well, or throws the input error. */
  public static Well read(Job entry, Geometry geometry, Notes notes) {
    Location file = entry.get(FILE);
    if (entry.has(CHECKSHOT) == entry.has(TOP_TIME)) {
      throw entry.fault(
          TOP_TIME,
          "a well in depth needs exactly one way into time",
          "Give either checkshot, a table of depths and times, or top-time, the two-way time at"
              + " the sonic's first value");
    }
    LasFile las = LasFile.readLogs(file);
    las.warnings().forEach(warning -> notes.warn(file.fileName() + ": " + warning + "."));
    SonicLog sonic = SonicLog.of(las, entry.find(SONIC), entry.find(DENSITY));
    notes.say(file, sonic.notes());
    String name = entry.find(NAME).orElse(las.wellName());
    Optional<Checkshot> table = entry.find(CHECKSHOT).map(Checkshot::read);
    table.ifPresent(read -> notes.say(entry.get(CHECKSHOT), read.notes()));
    Depths logged = new Depths(sonic.heading(), sonic.depth());
    DepthFrame frame = DepthFrame.read(entry, name, las.rigFloor(), logged, table, notes);

    double[] depths = frame.measured(FILE, logged);
    int count = (int) Arrays.stream(depths).filter(Double::isFinite).count();
    DepthLog raw =
        new DepthLog(
            Arrays.copyOf(depths, count),
            Arrays.copyOf(sonic.slowness(), count),
            Arrays.copyOf(sonic.density(), count));
    double landing = frame.path().landing();
    if (IntStream.range(0, count).filter(i -> depths[i] <= landing && raw.slowness()[i] > 0).count()
        < 2) {
      throw entry.fault(
          FILE,
          name + " has fewer than two sonic values where its hole descends",
          "Check the sonic curve, and any survey");
    }
    DepthLog log = raw.despiked();
    double[] levels = table.map(frame::levels).orElse(new double[] {log.top()});
    double[] times =
        table.map(Checkshot::times).orElseGet(() -> new double[] {entry.get(TOP_TIME)});
    TimedLog timed =
        TimedLog.of(
                log, frame.path(), frame.rigFloor() - entry.find(DATUM).orElse(0.0), levels, times)
            .orElseThrow(
                () ->
                    entry.fault(
                        CHECKSHOT,
                        "its depths miss the sonic, which starts at "
                            + Wording.digits(log.top(), 6)
                            + " m",
                        (entry.has(SURVEY)
                                ? "Check"
                                : "Give `survey` if the well is deviated, check")
                            + " the checkshot's unit, or give top-time"));
    describe(name, timed, log.differencesFrom(raw), notes);
    if (depths[count - 1] > landing) {
      notes.say(
          Wording.format(
              "%s levels out at %.0f m, and its log is not used beyond.", name, landing));
    }
    return new Well(
        name,
        file,
        timed,
        entry.find(TOPS).map(tops -> tops(tops, name, frame, notes)).orElse(List.of()),
        new WellPlacing(entry, name, geometry, notes).track(timed, frame.path()));
  }

  /** Returns the wellhead's place from an entry's {@link #PLACE_KEYS}. */
  public static Geometry.Place head(Job entry, String name, Geometry geometry, Notes notes) {
    return new WellPlacing(entry, name, geometry, notes).head();
  }

  private static List<Well.Top> tops(Location file, String name, DepthFrame frame, Notes notes) {
    TopsTable table = TopsTable.read(file, name);
    notes.say(file, table.notes());
    double[] depths = frame.measured(TOPS, table.depths());
    return IntStream.range(0, depths.length)
        .filter(i -> !Double.isNaN(depths[i]))
        .mapToObj(i -> new Well.Top(table.names().get(i), depths[i]))
        .toList();
  }

  private static void describe(String name, TimedLog timed, long spikes, Notes notes) {
    var span = Arrays.stream(timed.times()).filter(Double::isFinite).summaryStatistics();
    notes.say(
        Wording.format(
            "%s: the sonic starts at %s m and runs from %.0f ms to %.0f ms; %s replaced.",
            name,
            Wording.digits(timed.log().top(), 6),
            1000 * span.getMin(),
            1000 * span.getMax(),
            Wording.count(spikes, "spike")));
    Drift drift = timed.drift();
    int last = drift.depths().length - 1;
    String drifts =
        Wording.format(
            "%s: the checkshots add %.1f ms to the sonic's time, and scatter by %.1f ms about that drift.",
            name, 1000 * drift.applied()[last], 1000 * drift.scatter());
    if (Math.abs(drift.measured()[last])
            > MOST_SCATTER + MOST_DRIFT * (span.getMax() - span.getMin())
        || drift.scatter() > MOST_SCATTER) {
      notes.warn(
          drifts + " That is a lot: check the units, whether the times are two-way, and `survey`.");
    } else if (last > 0) {
      notes.say(drifts);
    }
  }

  /** Reads a length that may be negative. */
  public static double signedMetres(Value value) {
    return value.text().startsWith("-") ? value.number() : value.metres();
  }
}
