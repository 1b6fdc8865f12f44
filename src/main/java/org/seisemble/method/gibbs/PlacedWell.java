package org.seisemble.method.gibbs;

/**
 * A well on the stack.
 *
 * @param name what the user calls it
 * @param line the index of its line
 * @param trace the index of its trace in that line
 * @param log its values on a time axis; NaN where it has none
 */
record PlacedWell(String name, int line, int trace, float[] log) {
  PlacedWell withLog(float[] other) {
    return new PlacedWell(name, line, trace, other);
  }
}
