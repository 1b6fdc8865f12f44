package org.seisemble.io.segy;

/**
 * The least and greatest value of a trace header field, as stored and with no scalar applied.
 *
 * @param name the field's name, such as {@code cdp}
 * @param position the field's first byte, counted from 1
 */
public record HeaderRange(String name, int position, int min, int max) {
  /** Tells whether the field has more than one value. */
  public boolean varies() {
    return min != max;
  }

  @Override
  public String toString() {
    return name + " (byte " + position + ") " + (varies() ? min + " to " + max : min);
  }
}
