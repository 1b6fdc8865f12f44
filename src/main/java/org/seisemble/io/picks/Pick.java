package org.seisemble.io.picks;

/** One pick as its file has it, on a line of that file. NaN stands for a blank or a null. */
public record Pick(
    int line, int inline, int cdp, double time, double velocity, double weight, double eta) {
  /** Returns a pick of a hyperbola. */
  Pick(int line, int inline, int cdp, double time, double velocity, double weight) {
    this(line, inline, cdp, time, velocity, weight, 0);
  }
}
