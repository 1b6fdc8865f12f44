package org.seisemble.io.picks;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Quantity;
import org.seisemble.io.text.TextFile;

/**
 * A file's picks in its own order and units, and what it says of them.
 *
 * @param kind what the name of their column says that the velocities are
 * @param title the text above the picks
 * @param listed whether they are a processing system's, whose small whole times are seconds
 */
public record PickTable(
    List<Pick> picks,
    PickUnits units,
    Optional<VelocityKind> kind,
    String title,
    boolean listed,
    List<String> notes) {
  private static final String EXAMPLE = "cdp,time_ms,velocity";
  private static final int TITLE_LINES = 200;

  private static final Pattern ONE_WAY = words("owt|one[ _-]?way");
  private static final Pattern TWO_WAY = words("twtt?|two[ _-]?way");
  private static final Pattern TIME = words("time|twtt?|ms|msec|t|t0|tv(?:rms|int|av[eg])");

  /** The word alone says little: picks in time are often made for depth conversion. */
  private static final Pattern DEPTH =
      words(
          "(?:in|against|versus|vs\\.?|domain[:= ]*+) ?depth(?![ _-]?(?:conv|mig|imag))"
              + "|(?:depth|tvd|tvdss)[\\W_]{0,40}+(?:(?:m|ft)\\W{1,40}+)?(?:domain|interval|v[a-z]*+)"
              + "|[dz]v(?:rms|int|av[eg])");

  private static final List<String> RMS = names("rms", "nmo", "stack", "stacking", "stk");
  private static final List<String> INTERVAL = names("interval", "int");
  private static final List<String> AVERAGE = names("average", "avg", "ave", "av");

  private record Velocities(Column values, Optional<VelocityKind> kind) {}

  private static Pattern words(String choices) {
    return Pattern.compile("(?i)(?<![a-z])(?:" + choices + ")(?![a-z])");
  }

  private static List<String> names(String... kinds) {
    return Stream.of(kinds)
        .flatMap(
            kind ->
                Stream.of(
                    "v" + kind,
                    kind + " velocity",
                    kind + " vel",
                    "vel " + kind,
                    "velocity " + kind))
        .toList();
  }

  /** Takes the picks of a listing that has no columns. */
  static PickTable of(List<Pick> picks, String text) {
    int above = picks.isEmpty() ? 0 : Math.min(TITLE_LINES, picks.get(0).line() - 1);
    String title = text.lines().limit(above).collect(Collectors.joining("\n"));
    return new PickTable(picks, PickUnits.UNSTATED, Optional.empty(), title, true, List.of());
  }

  /** Reads a table with a pick in each row. With no place, they are one function for all CMPs. */
  static PickTable ofRows(Location file, String text) {
    return of(Table.of(file, RaggedRows.filled(text).orElse(text)), new TreeMap<>());
  }

  /** Reads a table, given any places that cards name, by their lines. */
  static PickTable of(Table table, NavigableMap<Integer, PickPlace> cards) {
    List<String> notes = new ArrayList<>(table.notes());
    int width = table.columnNames().size();
    boolean bare =
        !table.hasHeader() && (width == 2 || width == 3 || PickRows.startsWithCoordinates(table));
    if (bare) {
      String first = width == 4 ? "x, y, " : width == 3 ? "CDP, " : "";
      notes.add("No header names the columns, so they are " + first + "time and velocity");
    }
    Column time =
        bare
            ? table.column(width - 2)
            : PlaceColumns.time(table).orElseThrow(() -> table.missing("time", EXAMPLE));
    Velocities column =
        bare ? new Velocities(table.column(width - 1), Optional.empty()) : velocities(table);
    Column speed = column.values;
    Optional<Column> weight = table.find(List.of("weight"));
    Optional<Column> eta = table.find(List.of("eta"));
    PickRows rows = new PickRows(table, bare, cards);
    long otherKinds =
        table.columns().stream()
            .map(Column::name)
            .filter(name -> !name.equals(speed.name()) && VelocityKind.in(name).isPresent())
            .count();
    if (!rows.placed() && width > 2 + weight.stream().count() + eta.stream().count() + otherKinds) {
      throw table.missing("CDP", EXAMPLE);
    }
    double[] times = time.numbers();
    double[] velocities = speed.numbers();
    List<Pick> picks = new ArrayList<>();
    for (int row = 0; row < times.length; row++) {
      double share = weight.isPresent() ? weight.get().number(row) : 1;
      if (share < 0) {
        throw weight.orElseThrow().fault(row, "is negative", "Give weights of 0 or more");
      }
      picks.add(
          new Pick(
              table.line(row),
              rows.place(row, Double.isNaN(times[row] + velocities[row])),
              times[row],
              velocities[row],
              Double.isNaN(share) ? 1 : share,
              eta.isPresent() ? eta(eta.get(), row) : 0));
    }
    PickUnits units = new PickUnits(unit(time, Quantity.TIME), unit(speed, Quantity.VELOCITY));
    // The names of other columns say nothing of this one.
    String title = otherKinds > 0 ? "" : table.preamble();
    return new PickTable(picks, units, column.kind, title, false, notes);
  }

  /** Rms velocities are taken before any others. */
  private static Velocities velocities(Table table) {
    return find(table, List.of("velocity"), null)
        .or(() -> find(table, RMS, VelocityKind.RMS))
        .or(() -> find(table, List.of("vel", "v"), null))
        .or(() -> find(table, INTERVAL, VelocityKind.INTERVAL_ABOVE))
        .or(() -> find(table, AVERAGE, VelocityKind.AVERAGE))
        .orElseThrow(() -> table.missing("velocity", EXAMPLE));
  }

  private static Optional<Velocities> find(
      Table table, List<String> names, @Nullable VelocityKind kind) {
    return table.find(names).map(column -> new Velocities(column, Optional.ofNullable(kind)));
  }

  /** Refuses picks whose title or header puts them against depth or one-way time. */
  void requireTwoWayTime(Location file) {
    Matcher oneWay = ONE_WAY.matcher(title);
    Matcher depth = DEPTH.matcher(title);
    boolean halved = oneWay.find() && !TWO_WAY.matcher(title).find();
    if (halved || (depth.find() && !TIME.matcher(title).find())) {
      throw new InputException(
          file.name(),
          "the text above the picks says "
              + TextFile.quote((halved ? oneWay : depth).group())
              + ", and velocities are only read against two-way time",
          "Export them against two-way time. If they are so already, add the line: # two-way time");
    }
  }

  PickTable noting(String note) {
    List<String> all = Stream.concat(Stream.of(note), notes.stream()).toList();
    return new PickTable(picks, units, kind, title, listed, all);
  }

  /** A blank is a hyperbola's 0. */
  private static double eta(Column column, int row) {
    double eta = column.number(row);
    if (eta < -0.4 || eta > 2) {
      throw column.fault(
          row, "is outside -0.4 to 2", "Give eta as a share, such as 0.1, and not in percent");
    }
    return Double.isNaN(eta) ? 0 : eta;
  }

  private static String unit(Column column, Quantity quantity) {
    return column.toSi(quantity).isPresent() ? column.unit() : "";
  }
}
