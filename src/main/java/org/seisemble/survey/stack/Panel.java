package org.seisemble.survey.stack;

/**
 * Neighbouring traces of one line.
 *
 * @param line the line's index
 * @param from the index of the first trace in that line
 * @param to the index after the last
 */
public record Panel(int line, int from, int to) {
  public int size() {
    return to - from;
  }

  public boolean holds(PlacedWell well) {
    return well.line() == line && well.trace() >= from && well.trace() < to;
  }
}
