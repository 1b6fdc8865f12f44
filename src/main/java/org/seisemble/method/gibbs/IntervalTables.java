package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.interval.IntervalRule.Quantity;
import org.seisemble.io.Location;
import org.seisemble.io.table.Cell;
import org.seisemble.io.table.CsvWriter;
import org.seisemble.method.gibbs.IntervalInputs.Interval;
import org.seisemble.stats.Statistic;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.stack.Line;

/** The table of intervals, with a row for each interval and trace. */
record IntervalTables(IntervalInputs inputs, IntervalResult result) {
  static final String INTERVALS = "intervals.csv";

  void write(Location folder) {
    List<String> header = new ArrayList<>(List.of("interval"));
    header.addAll(inputs.stack().volume() ? List.of("inline", "crossline") : List.of("cdp"));
    header.addAll(inputs.geometry().hasCoordinates() ? List.of("x", "y") : List.of());
    header.addAll(List.of("top_ms", "base_ms", "statistic"));
    for (Quantity quantity : Quantity.values()) {
      Statistic.FIELDS.forEach(statistic -> header.add(prefix(quantity) + statistic.name()));
    }
    CsvWriter.write(folder.resolve(INTERVALS), header, () -> new Rows());
  }

  private static String prefix(Quantity quantity) {
    return switch (quantity) {
      case VALUE -> "";
      case NET_SECONDS -> "net_ms_";
      case NET_TO_GROSS -> "net_to_gross_";
      case NET_METRES -> "net_m_";
    };
  }

  private List<Cell> cells(Interval interval, IntervalResult.Row row) {
    Line line = inputs.stack().lines().get(row.line());
    int position = line.positions()[row.trace()];
    List<Cell> cells = new ArrayList<>(List.of(Cell.of(interval.name())));
    if (inputs.stack().volume()) {
      cells.add(Cell.of(line.inline()));
    }
    cells.add(Cell.of(position));
    if (inputs.geometry().hasCoordinates()) {
      Geometry.Point point = inputs.geometry().point(line.inline(), position);
      cells.addAll(List.of(rounded(point.x()), rounded(point.y())));
    }
    Axis window = inputs.stack().window();
    for (double[][] end : List.of(interval.tops(), interval.bases())) {
      cells.add(rounded(1000 * (window.first() + window.step() * end[row.line()][row.trace()])));
    }
    cells.add(Cell.of(Wording.spelling(interval.rule().measure())));
    for (Quantity quantity : Quantity.values()) {
      float scale = quantity == Quantity.NET_SECONDS ? 1000 : 1;
      Statistic.FIELDS.forEach(each -> cells.add(Cell.ofFloat(scale * row.get(quantity, each))));
    }
    return cells;
  }

  private static Cell rounded(double value) {
    return Cell.of(Math.rint(100 * value) / 100);
  }

  /** Holds one piece at a time, which the iterator of a flattened stream does not promise. */
  private final class Rows implements Iterator<List<Cell>> {
    private Iterator<IntervalResult.Row> piece = Collections.emptyIterator();
    private int started;

    @Override
    public boolean hasNext() {
      return piece.hasNext() || started < inputs.intervals().size() * result.slabs().size();
    }

    @Override
    public List<Cell> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      int slabs = result.slabs().size();
      if (!piece.hasNext()) {
        piece = result.rows(started / slabs, started % slabs).iterator();
        started++;
      }
      return cells(inputs.intervals().get((started - 1) / slabs), piece.next());
    }
  }
}
