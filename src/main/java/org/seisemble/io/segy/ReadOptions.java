package org.seisemble.io.segy;

import java.util.OptionalInt;

/**
 * What a user can say about a file that its headers get wrong.
 *
 * @param format the sample format code to use in place of a SEG-Y file's own
 * @param wholeTracesOnly whether to read the whole traces of a cut file and not refuse it
 */
public record ReadOptions(OptionalInt format, boolean wholeTracesOnly) {
  /** Believes the format code and refuses a cut file. */
  public static final ReadOptions DEFAULT = new ReadOptions(OptionalInt.empty(), false);
}
