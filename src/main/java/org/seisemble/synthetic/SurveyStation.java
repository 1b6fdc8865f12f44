package org.seisemble.synthetic;

/**
 * A shot or a receiver of a {@link SyntheticSurvey}. At sea each trace has a pair of its own.
 *
 * @param number its number along a land line, from 1; at sea 0
 * @param along its metres along the inline from the first CMP
 * @param elevation its metres above the datum
 * @param residual the seconds by which it delays a trace, besides its elevation
 * @param gain 1, or 0 where it is dead and -1 where it is reversed
 */
public record SurveyStation(int number, double along, double elevation, double residual, int gain) {
  /** The velocity in m/s between the datum and the surface. */
  public static final double REPLACEMENT_VELOCITY = 2000;

  /** Returns the seconds by which it delays a trace in all. */
  public double delay() {
    return elevation / REPLACEMENT_VELOCITY + residual;
  }
}
