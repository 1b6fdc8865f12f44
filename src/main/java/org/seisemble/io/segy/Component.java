package org.seisemble.io.segy;

import java.util.Arrays;

/**
 * What a seismic trace records, by its identification code at byte 29. Where a file has several,
 * the first in this order is taken. Codes from 143 are Seismic Unix's.
 */
public enum Component {
  VERTICAL(12, 143),
  ROTATED_VERTICAL(15),
  /** Seismic data, with no word on the sensor. Any code that is not defined counts as this. */
  UNMARKED,
  PRESSURE(11),
  RADIAL(17, 146),
  INLINE(14, 144),
  TRANSVERSE(16, 147),
  CROSSLINE(13, 145);

  private final int code;
  private final int suCode;

  Component() {
    this(1);
  }

  Component(int code) {
    this(code, code);
  }

  Component(int code, int suCode) {
    this.code = code;
    this.suCode = suCode;
  }

  static Component withCode(int code) {
    return Arrays.stream(values())
        .filter(each -> each.code == code || each.suCode == code)
        .findFirst()
        .orElse(UNMARKED);
  }

  /** Tells whether the sensor moves sideways, and so records mostly shear waves. */
  public boolean horizontal() {
    return compareTo(PRESSURE) > 0;
  }
}
