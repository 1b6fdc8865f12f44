package org.seisemble.io.picks;

/** One pick as its file has it, on a line of that file. NaN stands for a blank or a null. */
public record Pick(
    int line, PickPlace place, double time, double velocity, double weight, double eta) {
  /** Returns a pick of a hyperbola, with the usual weight. */
  Pick(int line, PickPlace place, double time, double velocity) {
    this(line, place, time, velocity, 1, 0);
  }
}
