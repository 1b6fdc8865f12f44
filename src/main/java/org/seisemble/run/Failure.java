package org.seisemble.run;

import java.io.UncheckedIOException;
import org.seisemble.core.InputException;
import org.seisemble.spark.RunException;

/**
 * Why a job did not finish.
 *
 * @param code the exit code: 2 for what the user can mend, and otherwise 1
 * @param foreseen whether the message says it all, so that no stack trace is needed
 */
public record Failure(int code, String message, boolean foreseen) {
  public static Failure of(Throwable fault) {
    String message = String.valueOf(fault.getMessage());
    if (fault instanceof InputException) {
      return new Failure(2, message, true);
    }
    if (fault instanceof UncheckedIOException || fault instanceof RunException) {
      return new Failure(1, message, true);
    }
    return ranOutOfMemory(fault)
        ? new Failure(
            1,
            "Java ran out of memory. Give it more with --memory, such as 8g, or under spark-submit with --driver-memory and --executor-memory.",
            true)
        : new Failure(1, fault.toString(), false);
  }

  private static boolean ranOutOfMemory(Throwable fault) {
    return fault instanceof OutOfMemoryError
        || (fault.getCause() != null && ranOutOfMemory(fault.getCause()));
  }
}
