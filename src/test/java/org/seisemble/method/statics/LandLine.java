package org.seisemble.method.statics;

import org.seisemble.synthetic.Synthetic;
import org.seisemble.synthetic.SyntheticLine;

/** Offers the synthetic land line, at any length, to other packages' tests. */
public final class LandLine {
  private LandLine() {}

  /** Returns a 24-fold line of 250 samples. */
  public static Synthetic of(int cmps) {
    return new SyntheticLine("statics", cmps, 48, 250, 4);
  }
}
