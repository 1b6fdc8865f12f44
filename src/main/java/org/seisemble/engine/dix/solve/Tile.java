package org.seisemble.engine.dix.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;

/**
 * One task's part of the lattice on which CMPs are coupled. The lattice has about four CMPs to each
 * gap between analysed ones.
 *
 * @param across its inlines
 * @param along its CDPs or crosslines
 * @param step how many CMP numbers lie between its CMPs
 */
public record Tile(Span across, Span along, int step) {
  /**
   * A run of the lattice's CMPs.
   *
   * @param first the number of the first
   * @param count how many there are, with the margins that overlap other tiles
   * @param from the first of the core, which is what the tile gives
   * @param to the one after the core's last
   */
  public record Span(int first, int count, int from, int to) {
    int nearest(int number, int step) {
      return (int) Math.floorDiv((long) number - first + step / 2, step);
    }

    boolean holds(int number, int step) {
      return nearest(number, step) >= 0 && nearest(number, step) < count;
    }
  }

  /** Returns the tiles that hold any of some analysed CMPs. */
  public static List<Tile> over(int[] inlines, int[] cdps) {
    var rows = Arrays.stream(inlines).summaryStatistics();
    var columns = Arrays.stream(cdps).summaryStatistics();
    double width = 1.0 + rows.getMax() - rows.getMin();
    double each = (1.0 + columns.getMax() - columns.getMin()) * width / cdps.length;
    int step = (int) Math.max(1, width > 1 ? Math.sqrt(each) / 2 : each / 4);
    List<Span> along = width > 1 ? spans(columns, step, 20, 5) : spans(columns, step, 300, 50);
    return spans(rows, step, 20, 5).stream()
        .flatMap(row -> along.stream().map(column -> new Tile(row, column, step)))
        .filter(tile -> tile.within(inlines, cdps).length > 0)
        .toList();
  }

  private static List<Span> spans(IntSummaryStatistics numbers, int step, int core, int margin) {
    long count = ((long) numbers.getMax() - numbers.getMin() + step - 1) / step + 1;
    int parts = count <= core + 2 * margin ? 1 : (int) ((count - 1) / core + 1);
    List<Span> spans = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      int from = (int) (count * part / parts);
      int to = (int) (count * (part + 1) / parts);
      int first = Math.max(0, from - margin);
      int length = (int) Math.min(count, to + margin) - first;
      spans.add(new Span(numbers.getMin() + first * step, length, from - first, to - first));
    }
    return spans;
  }

  /** Returns the indices of those of some CMPs that it holds. */
  public int[] within(int[] inlines, int[] cdps) {
    IntStream all = IntStream.range(0, cdps.length);
    return all.filter(k -> across.holds(inlines[k], step) && along.holds(cdps[k], step)).toArray();
  }

  public Lattice lattice(Axis axis) {
    return new Lattice(across.count, along.count, axis);
  }

  public int node(int inline, int cdp) {
    return across.nearest(inline, step) * along.count + along.nearest(cdp, step);
  }

  public int inline(int node) {
    return across.first + node / along.count * step;
  }

  public int cdp(int node) {
    return along.first + node % along.count * step;
  }

  /** What gives the slope at a CMP over a step to the next, in samples of an axis. */
  public interface Slopes {
    float[] at(int inline, int cdp, int across, int along, Axis axis);
  }

  /** Fills in the dips of a coupling of its lattice. */
  public void fill(Coupling coupling, Axis axis, Slopes slopes) {
    for (int d = 0; d < coupling.dips().length; d++) {
      int side = d * step;
      Arrays.setAll(coupling.dips()[d], n -> slopes.at(inline(n), cdp(n), side, step - side, axis));
    }
  }

  /** Returns the nodes outside its margins. */
  public int[] core() {
    return IntStream.range(across.from, across.to)
        .flatMap(line -> IntStream.range(along.from, along.to).map(j -> line * along.count + j))
        .toArray();
  }
}
