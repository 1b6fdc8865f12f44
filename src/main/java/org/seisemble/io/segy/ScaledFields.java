package org.seisemble.io.segy;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Trace header fields that share a scalar. A positive scalar multiplies, a negative one divides,
 * and zero counts as one.
 */
public final class ScaledFields {
  static final ScaledFields TIMES =
      new ScaledFields(HeaderField.SCALTIME, EnumSet.range(HeaderField.SUT, HeaderField.MUTE));

  static final ScaledFields COORDINATES =
      new ScaledFields(
          HeaderField.SCALCO,
          EnumSet.of(
              HeaderField.SX,
              HeaderField.SY,
              HeaderField.GX,
              HeaderField.GY,
              HeaderField.CDPX,
              HeaderField.CDPY));

  static final ScaledFields ELEVATIONS =
      new ScaledFields(HeaderField.SCALEL, EnumSet.range(HeaderField.GELEV, HeaderField.GWDEP));

  private static final List<Integer> STANDARD =
      List.of(1, -10, -100, -1000, -10000, 10, 100, 1000, 10000);

  /** Errors below this are rounding in the arithmetic, far under the finest step of 1e-4. */
  private static final double EXACT = 1e-6;

  private final HeaderField scalarField;
  private final Set<HeaderField> fields;

  private ScaledFields(HeaderField scalarField, Set<HeaderField> fields) {
    this.scalarField = scalarField;
    this.fields = fields;
  }

  /** Returns the times, coordinates or elevations, where a field is one of them. */
  public static Optional<ScaledFields> holding(HeaderField field) {
    return Stream.of(TIMES, COORDINATES, ELEVATIONS)
        .filter(group -> group.fields.contains(field))
        .findFirst();
  }

  /** Returns what a stored integer stands for under a header's scalar. */
  public double value(HeaderValues header, int stored) {
    return apply(scalar(header), stored);
  }

  /**
   * Sets a field under the scalar that holds it best, and restates the other fields under that.
   *
   * @param tolerance the error in the value that is accepted so that no other field overflows;
   *     where that is not enough, those fields saturate
   */
  public TraceHeader set(TraceHeader header, HeaderField field, double value, double tolerance) {
    if (!fields.contains(field)) {
      throw new IllegalArgumentException(scalarField.key() + " does not scale " + field.key());
    }
    int present = scalar(header);
    if (fits(field, present, value) && error(present, value) == 0) {
      return restate(header, present).with(field, (int) stored(present, value));
    }
    TraceHeader others = header.with(field, 0);
    int best =
        Stream.concat(Stream.of(present), STANDARD.stream())
            .filter(scalar -> fits(field, scalar, value))
            .min(
                Comparator.<Integer>comparingDouble(s -> Math.max(error(s, value), tolerance))
                    .thenComparingLong(s -> overflows(others, s))
                    .thenComparingDouble(s -> error(s, value))
                    .thenComparingDouble(s -> loss(others, s)))
            .orElseThrow(
                () -> new IllegalArgumentException(value + " does not fit in " + field.key()));
    return restate(others, best).with(field, (int) stored(best, value));
  }

  private int scalar(HeaderValues header) {
    int scalar = header.get(scalarField.key());
    // Revision 0 left the time scalar's bytes to the writer, so any other value there is not one.
    boolean foreign = scalarField == HeaderField.SCALTIME && !STANDARD.contains(scalar);
    return scalar == 0 || foreign ? 1 : scalar;
  }

  private TraceHeader restate(TraceHeader header, int scalar) {
    if (scalar == scalar(header)) {
      return header.get(scalarField) == 0 ? header : header.with(scalarField, scalar);
    }
    TraceHeader restated = header.with(scalarField, scalar);
    for (HeaderField field : fields) {
      double stored = stored(scalar, value(header, header.get(field)));
      restated =
          restated.with(field, (int) Math.max(-limit(field), Math.min(limit(field), stored)));
    }
    return restated;
  }

  private long overflows(TraceHeader header, int scalar) {
    return fields.stream().filter(f -> !fits(f, scalar, value(header, header.get(f)))).count();
  }

  private double loss(TraceHeader header, int scalar) {
    return fields.stream().mapToDouble(f -> error(scalar, value(header, header.get(f)))).sum();
  }

  private static boolean fits(HeaderField field, int scalar, double value) {
    return Math.abs(stored(scalar, value)) <= limit(field);
  }

  private static double limit(HeaderField field) {
    return field.width() == 2 ? Short.MAX_VALUE : Integer.MAX_VALUE;
  }

  private static double error(int scalar, double value) {
    return Math.rint(Math.abs(apply(scalar, stored(scalar, value)) - value) / EXACT) * EXACT;
  }

  private static double stored(int scalar, double value) {
    return Math.rint(apply(-scalar, value));
  }

  /** Returns what a stored number stands for under a scalar. */
  static double apply(int scalar, double stored) {
    return scalar < 0 ? stored / -scalar : stored * Math.max(1, scalar);
  }
}
