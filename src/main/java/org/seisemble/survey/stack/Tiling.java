package org.seisemble.survey.stack;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cuts a survey into tiles.
 *
 * <p>A volume has one for each inline. A long line has panels in two rounds: first every other one,
 * with a halo that is thrown away; then those between, whose end traces are fixed to what the same
 * member has there. So each member runs through the joins, and nothing is blended.
 */
public final class Tiling {
  private static final int HALO = 48;
  private static final int EDGE = 4;

  /** A blind well's window ends at the next wells, or this many traces away. */
  private static final int BLIND_REACH = 100;

  private final List<Line> lines;
  private final List<PlacedWell> wells;
  private final boolean volume;

  public Tiling(List<Line> lines, List<PlacedWell> wells) {
    this.lines = lines;
    this.wells = wells;
    volume = lines.size() > 1;
  }

  /** Returns the tiles whose kept traces, in order, make up the survey. */
  public List<Tile> panels(int mostTraces) {
    if (volume) {
      return IntStream.range(0, lines.size())
          .mapToObj(k -> place(whole(k), whole(k), 0, -1))
          .toList();
    }
    long size = lines.get(0).size();
    int count = (int) ((size - 1) / mostTraces + 1);
    List<Tile> places = new ArrayList<>();
    for (int p = 0; p < count; p++) {
      Panel kept = new Panel(0, (int) (size * p / count), (int) (size * (p + 1) / count));
      boolean second = p % 2 == 1;
      places.add(place(widened(kept, second ? EDGE : HALO), kept, second ? EDGE : 0, -1));
    }
    return places;
  }

  /** Returns, for each well, the tile that predicts it without its log. */
  public List<Tile> blindTests() {
    List<Tile> places = new ArrayList<>();
    for (int w = 0; w < wells.size(); w++) {
      PlacedWell well = wells.get(w);
      Panel kept = new Panel(well.line(), well.trace(), well.trace() + 1);
      Panel window = whole(well.line());
      if (!volume) {
        Panel near = widened(kept, BLIND_REACH);
        int from = w > 0 ? Math.max(near.from(), wells.get(w - 1).trace()) : near.from();
        int to =
            w + 1 < wells.size() ? Math.min(near.to(), wells.get(w + 1).trace() + 1) : near.to();
        window = new Panel(0, from, to);
      }
      places.add(place(window, kept, 0, w));
    }
    return places;
  }

  private Tile place(Panel window, Panel kept, int edges, int blind) {
    return new Tile(
        window, kept, edges, blind, volume ? acrossLines(window, blind) : alongLine(window, blind));
  }

  /** Only the nearest well on each side matters, and none beyond a well on the window's end. */
  private List<Tile.Route> alongLine(Panel window, int blind) {
    int before = -1;
    int after = -1;
    for (int w = 0; w < wells.size(); w++) {
      before = w != blind && wells.get(w).trace() <= window.from() ? w : before;
      after = w != blind && after < 0 && wells.get(w).trace() >= window.to() - 1 ? w : after;
    }
    List<Tile.Route> routes = new ArrayList<>();
    for (int w : new int[] {before, after}) {
      if (w >= 0 && !window.holds(wells.get(w))) {
        int stop = w == before ? window.from() : window.to() - 1;
        routes.add(new Tile.Route(w, stop, stop - window.from(), wells.get(w).trace() - stop, 0));
      }
    }
    return routes;
  }

  private List<Tile.Route> acrossLines(Panel window, int blind) {
    List<Tile.Route> routes = new ArrayList<>();
    for (int w = 0; w < wells.size(); w++) {
      PlacedWell well = wells.get(w);
      if (w != blind && well.line() != window.line()) {
        Line own = lines.get(well.line());
        Line line = lines.get(window.line());
        int trace = line.nearest(own.positions()[well.trace()]);
        int along = well.trace() - own.nearest(line.positions()[trace]);
        routes.add(new Tile.Route(w, window.line(), trace, along, well.line() - window.line()));
      }
    }
    return routes;
  }

  private Panel whole(int line) {
    return new Panel(line, 0, lines.get(line).size());
  }

  private Panel widened(Panel panel, int by) {
    return new Panel(
        panel.line(),
        Math.max(0, panel.from() - by),
        Math.min(lines.get(panel.line()).size(), panel.to() + by));
  }

  /** Returns, for each well, the rising places on its path at which some tiles need its log. */
  public int[][] stops(List<Tile> tiles) {
    List<IntStream.Builder> stops =
        Stream.generate(IntStream::builder).limit(wells.size()).toList();
    tiles.forEach(
        tile -> tile.routes().forEach(route -> stops.get(route.well()).add(route.stop())));
    return stops.stream()
        .map(each -> each.build().distinct().sorted().toArray())
        .toArray(int[][]::new);
  }
}
