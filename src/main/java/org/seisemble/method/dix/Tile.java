package org.seisemble.method.dix;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.survey.picks.Sites;

/**
 * One task's part of the lattice on which CMPs are coupled. The lattice has about four CMPs to each
 * gap between analysed ones.
 *
 * @param across its inlines
 * @param along its CDPs or crosslines
 * @param step how many CMP numbers lie between its CMPs
 */
record Tile(Span across, Span along, int step) {
  /**
   * A run of the lattice's CMPs.
   *
   * @param first the number of the first
   * @param count how many there are, with the margins that overlap other tiles
   * @param from the first of the core, which is what the tile gives
   * @param to the one after the core's last
   */
  record Span(int first, int count, int from, int to) {
    int nearest(int number, int step) {
      return (int) Math.floorDiv((long) number - first + step / 2, step);
    }

    boolean holds(int number, int step) {
      return nearest(number, step) >= 0 && nearest(number, step) < count;
    }
  }

  /** Returns the tiles that have analysed CMPs. */
  static List<Tile> over(Sites sites) {
    var inlines = Arrays.stream(sites.inlines()).summaryStatistics();
    var cdps = Arrays.stream(sites.cdps()).summaryStatistics();
    boolean area = inlines.getMax() > inlines.getMin();
    double each =
        (1.0 + cdps.getMax() - cdps.getMin())
            * (1.0 + inlines.getMax() - inlines.getMin())
            / sites.count();
    int step = (int) Math.max(1, area ? Math.sqrt(each) / 2 : each / 4);
    List<Span> rows = spans(inlines, step, 20, 5);
    List<Span> columns = area ? spans(cdps, step, 20, 5) : spans(cdps, step, 300, 50);
    return rows.stream()
        .flatMap(row -> columns.stream().map(column -> new Tile(row, column, step)))
        .filter(tile -> tile.analysed(sites).length > 0)
        .toList();
  }

  private static List<Span> spans(IntSummaryStatistics numbers, int step, int core, int margin) {
    long count = ((long) numbers.getMax() - numbers.getMin() + step - 1) / step + 1;
    int parts = count <= core + 2 * margin ? 1 : (int) ((count - 1) / core + 1);
    return IntStream.range(0, parts)
        .mapToObj(
            part -> {
              int from = (int) (count * part / parts);
              int to = (int) (count * (part + 1) / parts);
              int first = Math.max(0, from - margin);
              return new Span(
                  numbers.getMin() + first * step,
                  (int) Math.min(count, to + margin) - first,
                  from - first,
                  to - first);
            })
        .toList();
  }

  int[] analysed(Sites sites) {
    return IntStream.range(0, sites.count())
        .filter(k -> across.holds(sites.inlines()[k], step) && along.holds(sites.cdps()[k], step))
        .toArray();
  }

  int node(int inline, int cdp) {
    return across.nearest(inline, step) * along.count + along.nearest(cdp, step);
  }

  int inline(int node) {
    return across.first + node / along.count * step;
  }

  int cdp(int node) {
    return along.first + node % along.count * step;
  }

  int[] core() {
    return IntStream.range(across.from, across.to)
        .flatMap(line -> IntStream.range(along.from, along.to).map(j -> line * along.count + j))
        .toArray();
  }

  Sites coreSites() {
    return new Sites(
        Arrays.stream(core()).map(this::inline).toArray(),
        Arrays.stream(core()).map(this::cdp).toArray());
  }
}
