package org.seisemble.io.segy;

/** The integers of one trace header. */
public interface HeaderValues {
  /** Returns the integer at a key as it is stored, with no scalar applied. */
  int get(HeaderKey key);
}
