package org.seisemble.survey.gather;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.seisemble.engine.statics.solve.Spread;

/**
 * The stations of a survey's traces in order of CMP, of which only some CMPs' are in memory at
 * once.
 *
 * @param pages each trace's shot and its receiver, and then the stations that the page uses
 * @param shots how many of the stations are shots
 */
public record SortedStations(CmpPages pages, int shots, Places places) {
  static final int USED = 2;

  /** The task that looks up a page's stations. */
  record Lookup(Stations stations, CmpPages order) {
    int[][] page(Integer page) {
      int[] traces = order.blocks().read(page, CmpSort.TRACES, CmpSort.TRACES + 1)[0];
      int[] shot = new int[traces.length];
      int[] receiver = new int[traces.length];
      BitSet used = new BitSet();
      stations
          .rows()
          .visit(
              traces,
              (n, block, t) -> {
                shot[n] = stations.shot(block, t);
                receiver[n] = stations.receiver(block, t);
                used.set(shot[n]);
                used.set(receiver[n]);
              });
      return new int[][] {shot, receiver, used.stream().toArray()};
    }
  }

  public int stations() {
    return places.x().length;
  }

  /** Returns some CMPs, in the order given, with the whole survey's stations. */
  public Spread of(int... cmps) {
    int[] starts = new int[cmps.length + 1];
    for (int n = 0; n < cmps.length; n++) {
      starts[n + 1] = starts[n] + pages.starts()[cmps[n] + 1] - pages.starts()[cmps[n]];
    }
    int[][] columns = new int[2][starts[cmps.length]];
    for (int n = 0; n < cmps.length; n++) {
      for (int k = 0; k < columns.length; k++) {
        System.arraycopy(pages.of(k, cmps[n]), 0, columns[k], starts[n], starts[n + 1] - starts[n]);
      }
    }
    return new Spread(columns[0], columns[1], starts, shots, places.x(), places.y());
  }

  /** Returns some CMPs with only the stations that they use. */
  public Spread.Part part(int[] cmps) {
    return of(cmps).part(IntStream.range(0, cmps.length).toArray());
  }

  /** Returns how many traces some CMPs have. */
  public int traces(int[] cmps) {
    return Arrays.stream(cmps).map(c -> pages.starts()[c + 1] - pages.starts()[c]).sum();
  }
}
