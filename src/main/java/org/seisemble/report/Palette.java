package org.seisemble.report;

import java.util.List;

/** How an image's values become colours, and which range they span unless one is given. */
public enum Palette {
  /** Blue through white to red, symmetric, clipped at the 99th percentile of the magnitudes. */
  AMPLITUDE("#12306b #3f7fbf #a9cbe4 #ffffff #f2b69c #cf5340 #70101f"),
  /** The perceptually uniform viridis map, from the least value to the greatest. */
  PROPERTY("#440154 #472d7b #3b528b #2c728e #21918c #28ae80 #5ec962 #addc30 #fde725"),
  /** Cream through orange to dark purple, from zero to the greatest value. */
  SPREAD("#fffbe0 #fbd07c #f08a4b #c9445a #7d2068 #260f45"),
  /** Nearly white to dark blue, from 0 to 1. */
  PROBABILITY("#f7fcf5 #b5e2d0 #55b0c4 #2569a8 #0c2056");

  private final String stops;

  Palette(String stops) {
    this.stops = stops;
  }

  /** Returns evenly spaced colours, from the low end of the range to the high end. */
  List<String> stops() {
    return List.of(stops.split(" ", -1));
  }
}
