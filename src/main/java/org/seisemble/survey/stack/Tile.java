package org.seisemble.survey.stack;

import java.util.List;

/**
 * The traces that one task inverts, and the wells that bear on them.
 *
 * @param window the traces that it reads
 * @param kept those of them that it gives
 * @param edges how many traces at the window's ends its neighbours have fixed; 0 where it is free
 * @param blind the index of the well that it is not told of; -1 for none
 * @param routes how other wells' logs reach it
 */
public record Tile(Panel window, Panel kept, int edges, int blind, List<Route> routes) {
  /**
   * One well's way to a window.
   *
   * @param stop where on the well's path its log is picked up: a trace of its line, or in a volume
   *     a line
   * @param trace the trace in the window that the log then stands at
   * @param along how many traces beyond that one the well lies
   * @param across how many lines away it lies
   */
  public record Route(int well, int stop, int trace, int along, int across) {}
}
