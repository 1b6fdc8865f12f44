package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.Optional;
import org.seisemble.numeric.Neighbours;

/**
 * Finds the cells that predict another: the nearest of those early on a path, less any that a
 * barrier hides. Threads may share it.
 */
final class Neighbourhood {
  /** The factor by which each wider search thins the path. */
  private static final int THINNING = 4;

  private final int[] path;
  private final int rows;
  private final Metric metric;
  private final Neighbours search;
  private final Optional<Sightlines> sightlines;
  private final int[] nearestData;

  /** Searches the known cells. */
  Neighbourhood(KnownCells known, Metric metric) {
    this(known, known.cells(), metric);
  }

  /** Searches a path that starts with the known cells. */
  Neighbourhood(KnownCells known, int[] path, Metric metric) {
    this.path = path;
    this.metric = metric;
    rows = known.rows();
    search = metric.search(path, rows);
    boolean faulted = known.barriers().any();
    sightlines = faulted ? Optional.of(new Sightlines(known)) : Optional.empty();
    nearestData = faulted ? Sightlines.nearestData(known) : new int[0];
  }

  /**
   * Returns places on the path before one. A cell that sees none takes the neighbours of the datum
   * that is nearest around the barriers, so it has none only where it is cut off.
   */
  int[] nearest(int cell, int before, int most) {
    int[] near = metric.nearest(search, cell, rows, before, most);
    if (sightlines.isEmpty()
        || Arrays.stream(near).allMatch(k -> sightlines.get().open(cell, path[k]))) {
      return near;
    }
    int datum = nearestData[cell];
    boolean reached = datum >= 0 && datum < before;
    Seen seen = new Seen(cell, most);
    seen.offer(metric.nearest(search, cell, rows, before, 2 * most));
    if (reached && seen.few()) {
      seen.offer(metric.nearest(search, path[datum], rows, before, most));
    }
    // The path is shuffled, so a shorter start of it covers the area more thinly.
    for (int start = before; start > 2 * most && seen.few(); start /= THINNING) {
      seen.offer(metric.nearest(search, cell, rows, start / THINNING, 2 * most));
    }
    return seen.count == 0 && reached
        ? nearest(path[datum], before, most)
        : Arrays.copyOf(seen.places, seen.count);
  }

  /** The first few places that a cell sees, each once. */
  private final class Seen {
    final int cell;
    final int[] places;
    int count;

    Seen(int cell, int most) {
      this.cell = cell;
      places = new int[most];
    }

    boolean few() {
      return 2 * count < places.length;
    }

    void offer(int[] candidates) {
      for (int k = 0; k < candidates.length && count < places.length; k++) {
        if (!has(candidates[k]) && sightlines.orElseThrow().open(cell, path[candidates[k]])) {
          places[count++] = candidates[k];
        }
      }
    }

    private boolean has(int place) {
      for (int k = 0; k < count; k++) {
        if (places[k] == place) {
          return true;
        }
      }
      return false;
    }
  }
}
