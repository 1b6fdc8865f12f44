package org.seisemble.engine.fill.solve;

/** A stationary covariance, by the lag in cells. */
interface Covariance {
  double at(int across, int down);
}
