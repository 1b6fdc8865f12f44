package org.seisemble.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.io.table.DepthHeading.Reference;
import org.seisemble.io.text.TextFile;

/** A column of depths in a well's table, and how it measures them. */
public record DepthColumn(Column column, DepthHeading heading) {
  private static final double OVERLAP = 20;

  /** Returns a table's columns of depth, the best first. A plain "depth" yields to "md". */
  public static List<DepthColumn> in(Table table) {
    List<DepthColumn> found = new ArrayList<>();
    for (Column column : table.columns()) {
      DepthHeading.of(column.stem(), column.unit(), "")

          // A negative Z is a height above sea level.
          .map(
              heading ->
                  column.stem().equalsIgnoreCase("z")
                          && column.isNumeric()
                          && upward(column.numbers())
                      ? new DepthHeading(Reference.TVDSS, heading.unit())
                      : heading)
          .ifPresent(heading -> found.add(new DepthColumn(column, heading)));
    }
    if (found.stream().anyMatch(depth -> depth.column().isNumeric())) {
      found.removeIf(depth -> !depth.column().isNumeric());
    }
    found.sort(
        Comparator.comparing((DepthColumn depth) -> depth.heading().reference())
            .thenComparing(depth -> !depth.column().name().matches("(?i).*(md|meas).*")));
    return found;
  }

  /** Reads the column. Some programs count upward, so that most depths are negative. */
  public Depths read(List<String> notes) {
    double[] values = column.numbers();
    if (upward(values)) {
      notes.add(
          "The depths of "
              + TextFile.quote(column.name())
              + " are negative, and their sign was changed");
    }
    double factor = (upward(values) ? -1 : 1) * heading.toMetres();
    return new Depths(heading, Arrays.stream(values).map(value -> value * factor + 0.0).toArray());
  }

  /**
   * Returns rows from the top down. The file may list them from either end, but a step of over 20 m
   * against that order is a slip or the start of another well, and is refused.
   */
  public List<Integer> ordered(List<Integer> rows, double[] metres) {
    double way =
        IntStream.range(1, rows.size())
            .mapToDouble(i -> Math.signum(metres[rows.get(i)] - metres[rows.get(i - 1)]))
            .sum();
    for (int i = 1; i < rows.size(); i++) {
      if ((way < 0 ? -1 : 1) * (metres[rows.get(i)] - metres[rows.get(i - 1)]) < -OVERLAP) {
        throw column.fault(
            rows.get(i),
            "is out of order after " + column.text(rows.get(i - 1)),
            "Correct it or sort the rows by depth, and keep one well in a file");
      }
    }
    return rows.stream().sorted(Comparator.comparingDouble(row -> metres[row])).toList();
  }

  /** Refuses depths with no unit under a title that speaks of feet, which would pass for metres. */
  public DepthColumn unlessInFeet(Table table, String exampleHeader) {
    if (heading.unit().isEmpty()) {
      table.refuseHint("ft|feet", exampleHeader);
    }
    return this;
  }

  /** Returns the column's name, reference and unit, for a note. */
  public String inWords() {
    return heading.reference()
        + " from "
        + TextFile.quote(column.name())
        + " in "
        + heading.unitInWords();
  }

  private static boolean upward(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).map(Math::signum).sum() < 0;
  }
}
