package org.seisemble.survey.stack;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.survey.Geometry;

/**
 * A stack's traces on an even grid of rows and columns, which may have holes.
 *
 * @param positionStep the usual change of position from trace to trace
 * @param inlineStep that of the inline number from line to line
 * @param aspect the distance between lines over that between traces; 1 where it is unknown
 */
public record TraceGrid(List<Line> lines, double positionStep, double inlineStep, double aspect) {
  /** Rows and columns from the first to the last, both included. */
  public record Box(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    public Box widened(int rows, int columns) {
      return new Box(firstRow - rows, lastRow + rows, firstColumn - columns, lastColumn + columns);
    }

    public boolean holds(int row, int column) {
      return row >= firstRow && row <= lastRow && column >= firstColumn && column <= lastColumn;
    }
  }

  public static TraceGrid of(Stack stack, Geometry geometry) {
    double positionStep =
        usualStep(
            stack.lines().stream()
                .map(Line::positions)
                .max(Comparator.comparingInt(line -> line.length))
                .orElseThrow());
    double inlineStep = usualStep(stack.lines().stream().mapToInt(Line::inline).toArray());
    boolean known = geometry.shape() == Geometry.Shape.GRID;
    return new TraceGrid(
        stack.lines(),
        positionStep,
        inlineStep,
        known
            ? inlineStep * geometry.metresAnInline() / (positionStep * geometry.metresAPosition())
            : 1);
  }

  private static double usualStep(int[] numbers) {
    double[] steps =
        IntStream.range(1, numbers.length)
            .mapToDouble(k -> Math.abs((double) numbers[k] - numbers[k - 1]))
            .sorted()
            .toArray();
    return steps.length == 0 ? 1 : steps[(steps.length - 1) / 2];
  }

  public int row(int line) {
    return (int)
        Math.round(((double) lines.get(line).inline() - lines.get(0).inline()) / inlineStep);
  }

  public int column(int line, int trace) {
    return (int)
        Math.round(
            ((double) lines.get(line).positions()[trace] - lines.get(0).positions()[0])
                / positionStep);
  }

  /** Returns the smallest box that holds some panels. */
  public Box around(List<Panel> panels) {
    var rows = panels.stream().mapToInt(panel -> row(panel.line())).summaryStatistics();
    var columns =
        panels.stream()
            .flatMapToInt(
                panel ->
                    IntStream.of(
                        column(panel.line(), panel.from()), column(panel.line(), panel.to() - 1)))
            .summaryStatistics();
    return new Box(rows.getMin(), rows.getMax(), columns.getMin(), columns.getMax());
  }

  /** Returns the traces in a box, line by line. */
  public List<Panel> within(Box box) {
    List<Panel> panels = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      int index = line;
      int row = row(line);
      if (box.holds(row, box.firstColumn)) {
        var inside =
            IntStream.range(0, lines.get(line).size())
                .filter(trace -> box.holds(row, column(index, trace)))
                .summaryStatistics();
        if (inside.getCount() > 0) {
          panels.add(new Panel(line, inside.getMin(), inside.getMax() + 1));
        }
      }
    }
    return panels;
  }

  /** Returns runs of neighbouring traces from all over the stack, of up to some length. */
  public List<Panel> runs(int most, int length) {
    long traces = lines.stream().mapToLong(Line::size).sum();
    int count = (int) Math.min(most, Math.max(lines.size(), traces / length));
    List<Panel> runs = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double place = (k + 0.5) / count;
      int line = (int) (place * lines.size());
      int size = lines.get(line).size();
      int from = Math.max(0, Math.min(size - length, (int) (place * size) - length / 2));
      runs.add(new Panel(line, from, Math.min(size, from + length)));
    }
    return runs;
  }
}
