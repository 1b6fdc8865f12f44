package org.seisemble.synthetic;

/** A part of a {@link SyntheticSurvey} that can be switched off without changing the others. */
public enum SurveyEffect {
  /** Eta and delta by formation, largest in the shales. */
  ANISOTROPY,
  /** Velocities and anisotropy that vary over kilometres. */
  LATERAL_VARIATION,
  /** The dome, the seabed's slope and thicknesses that vary. */
  STRUCTURE,
  /** Amplitudes that vary with angle. The first and third horizons reverse polarity. */
  AVO,
  /** A wavelet rotated by 20 to 40 degrees. */
  WAVELET_PHASE,
  /** A wavelet that loses high frequencies with time. */
  ABSORPTION,
  /** Water-bottom multiples, and two orders of peg-legs from every reflector. At sea only. */
  MULTIPLES,
  /** The arrival along the surface. */
  DIRECT_WAVE,
  /** Strong noise of 1 to 8 Hz on one trace in twelve. */
  SWELL,
  /** Noise of 6 to 60 Hz on every trace. */
  NOISE,
  /** Zeros that no header flags: 3% of the traces at sea, and of the receivers on land. */
  DEAD_TRACES,
  /** Broadband noise, ten times the reflections, on 2% of the traces. */
  NOISY_TRACES,
  /** Two CMPs, away from the wells, that hold noise alone. */
  EMPTY_CMPS,
  /** Stations up to 40 m above the datum. On land only. */
  TOPOGRAPHY,
  /** Independent delays at shots and receivers, with a deviation of 4 ms. On land only. */
  SHORT_STATICS,
  /** Delays with wavelengths of 1.5 to 6 km, and 3 ms rms at a station. On land only. */
  LONG_STATICS,
  /** Dispersive surface waves, aliased at the receivers' spacing. */
  GROUND_ROLL,
  /** 3% of the receivers wired backwards. On land only. */
  REVERSED_RECEIVERS,
  /** Errors in the wells' tops, with a deviation of 1 m. */
  TOP_ERRORS
}
