package org.seisemble.io.segy;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seisemble.core.text.Wording;

/**
 * How many of a file's traces have each identification code, at byte 29, and which of them are
 * data.
 */
public final class TraceCensus {
  /** No recording has more kinds of trace, so a header with more holds something else. */
  private static final int MOST_CODES = 11;

  /** Revision 2 adds this to the code of a trace that was interpolated. */
  private static final int INTERPOLATED = 16384;

  private static final int LAST_CODE = 41;

  private final Map<Integer, Integer> counts = new TreeMap<>();

  /** Counts some traces' codes. */
  public static TraceCensus of(IntStream codes) {
    TraceCensus census = new TraceCensus();
    codes.forEach(census::add);
    return census;
  }

  void add(int code) {
    add(code, 1);
  }

  /** Counts some more traces of one code. */
  public void add(int code, int traces) {
    counts.merge(plain(code), traces, Integer::sum);
  }

  /** Returns a code without the flag of an interpolated trace. */
  static int plain(int code) {
    return code >= INTERPOLATED && code <= INTERPOLATED + LAST_CODE ? code - INTERPOLATED : code;
  }

  /**
   * Tells whether a code is that of a time break, an uphole trace, a sweep or a gun's signature.
   */
  public static boolean auxiliary(int code) {
    return plain(code) >= 4 && plain(code) <= 10;
  }

  /**
   * Returns the component that a code stands for; none for a dead trace or one that is no seismic
   * data.
   */
  public static Optional<Component> component(int code) {
    return otherKind(plain(code)).isPresent()
        ? Optional.empty()
        : Optional.of(Component.withCode(plain(code)));
  }

  private static Optional<String> otherKind(int code) {
    if (TraceHeader.marksDead(code)) {
      return Optional.of("dead");
    }
    if (auxiliary(code)) {
      return Optional.of("auxiliary");
    }
    if (code >= 18 && code <= 21) {
      return Optional.of("vibrator");
    }
    if (code >= 22 && code <= 24) {
      return Optional.of("velocity or depth table");
    }
    if (code >= 26 && code <= LAST_CODE) {
      return Optional.of("gravity, electromagnetic or rotational");
    }
    return code >= 109 && code <= 129 ? Optional.of("spectrum or attribute") : Optional.empty();
  }

  /** Tells whether the header seems to hold something other than these codes. */
  public boolean junk() {
    IntPredicate undefined = code -> code < -1 || (code > LAST_CODE && (code < 109 || code > 147));
    return counts.size() > MOST_CODES || 2 * count(undefined) > count(code -> true);
  }

  long count(int code) {
    return counts.getOrDefault(code, 0);
  }

  /** Counts the traces whose code passes a test. */
  public long count(IntPredicate wanted) {
    return counts.entrySet().stream()
        .filter(entry -> wanted.test(entry.getKey()))
        .mapToLong(Map.Entry::getValue)
        .sum();
  }

  long live() {
    return count(code -> !TraceHeader.marksDead(code));
  }

  /** Returns the number of traces of each component that is there, the preferred one first. */
  public Map<Component, Long> components() {
    Map<Component, Long> components = new EnumMap<>(Component.class);
    counts.forEach(
        (code, count) ->
            component(code).ifPresent(each -> components.merge(each, (long) count, Long::sum)));
    return components;
  }

  /** Lists the traces whose code passes a test by their kind, as in "96 vertical, 4 vibrator". */
  public String inWords(IntPredicate wanted) {
    Map<String, Long> kinds = new LinkedHashMap<>();
    counts.forEach(
        (code, count) -> {
          if (wanted.test(code)) {
            kinds.merge(
                otherKind(code).orElseGet(() -> Wording.spelling(Component.withCode(code))),
                (long) count,
                Long::sum);
          }
        });
    return kinds.entrySet().stream()
        .map(kind -> kind.getValue() + " " + kind.getKey())
        .collect(Collectors.joining(", "));
  }

  /** Tells whether there is more to say than that the traces are seismic data, alive or dead. */
  public boolean mixed() {
    return !junk()
        && count(
                code ->
                    !TraceHeader.marksDead(code)
                        && !component(code).equals(Optional.of(Component.UNMARKED)))
            > 0;
  }
}
