package org.seisemble.io.segy;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * What a binary header says of how the traces were recorded and processed. Each code is as stored,
 * and 0 where none is stated.
 *
 * @param revision the major revision, 0 to 2
 * @param sorting byte 3229
 * @param sweepLength byte 3237, in milliseconds
 * @param correlated byte 3249: 1 for no and 2 for yes
 * @param gainRecovered byte 3251: 1 for yes and 2 for no
 * @param amplitudeRecovery byte 3253: 1 for none, 2 for spherical divergence and 3 for AGC
 * @param polarity byte 3257: 1 where a rise in pressure gives a negative number, 2 a positive one
 * @param vibratoryPolarity byte 3259: the signal lags the pilot by 45 degrees for each step from 1
 */
public record Recording(
    int revision,
    int sorting,
    int sweepLength,
    int correlated,
    int gainRecovered,
    int amplitudeRecovery,
    int polarity,
    int vibratoryPolarity)
    implements Serializable {
  /** For a file with no binary header. */
  static final Recording UNSTATED = new Recording(0, 0, 0, 0, 0, 0, 0, 0);

  /** Tells whether the amplitudes are said to be corrected for spherical divergence. */
  public boolean spreadingCorrected() {
    return amplitudeRecovery == 2;
  }

  /** Tells whether an automatic gain is said to have been applied. */
  public boolean automaticGain() {
    return amplitudeRecovery == 3;
  }

  /** Returns the order of the traces in words, where the header states one. */
  public Optional<String> order() {
    List<String> orders =
        List.of(
            "as recorded",
            "in CDP gathers",
            "as a single-fold profile",
            "as a stack",
            "by shot",
            "by receiver",
            "by offset",
            "by midpoint",
            "by conversion point");
    return sorting >= 1 && sorting <= orders.size()
        ? Optional.of(orders.get(sorting - 1))
        : Optional.empty();
  }
}
