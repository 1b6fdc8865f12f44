package org.seisemble.io.array;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import org.seisemble.core.text.Wording;

/**
 * What one axis of an array counts. Times are in seconds and lengths in metres.
 *
 * @param first its value at index 0
 * @param step the change from one index to the next, which may be negative
 */
public record ArrayAxis(Meaning meaning, double first, double step) implements Serializable {
  /** The things that an axis can count. */
  public enum Meaning {
    TIME,
    DEPTH,
    CDP,
    INLINE,
    CROSSLINE,
    OFFSET,
    X,
    Y;

    /** Tells whether a trace's samples run along it. */
    public boolean vertical() {
      return this == TIME || this == DEPTH;
    }
  }

  /** Names what some axes count, as in "cdp, time". */
  public static String inWords(List<ArrayAxis> axes) {
    return axes.stream()
        .map(axis -> Wording.spelling(axis.meaning))
        .collect(Collectors.joining(", "));
  }

  public double at(long index) {
    return first + index * step;
  }
}
