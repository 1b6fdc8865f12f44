package org.seisemble.method.gibbs;

/**
 * Neighbouring traces of one line.
 *
 * @param line the line's index
 * @param from the index of the first trace in that line
 * @param to the index after the last
 */
record Panel(int line, int from, int to) {
  int size() {
    return to - from;
  }

  boolean holds(PlacedWell well) {
    return well.line() == line && well.trace() >= from && well.trace() < to;
  }
}
