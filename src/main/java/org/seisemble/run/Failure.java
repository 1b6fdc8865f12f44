package org.seisemble.run;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.seisemble.core.InputException;
import org.seisemble.io.Credentials;
import org.seisemble.spark.RunException;

/**
 * Why a job did not finish.
 *
 * @param code the exit code: 2 for what the user can mend, and otherwise 1
 * @param trace the stack trace; empty where the message says it all
 */
public record Failure(int code, String message, String trace) {
  /** Blanks any key of a store. */
  public Failure {
    message = Credentials.blanked(message);
    trace = Credentials.blanked(trace);
  }

  public static Failure of(Throwable fault) {
    String message = String.valueOf(fault.getMessage());
    if (fault instanceof InputException) {
      return new Failure(2, message, "");
    }
    if (fault instanceof UncheckedIOException || fault instanceof RunException) {
      return new Failure(1, message, "");
    }
    if (ranOutOfMemory(fault)) {
      return new Failure(
          1,
          "Java ran out of memory. Give it more with --memory, such as 8g, or under spark-submit with --driver-memory and --executor-memory.",
          "");
    }
    StringWriter trace = new StringWriter();
    fault.printStackTrace(new PrintWriter(trace));
    return new Failure(1, fault.toString(), trace.toString());
  }

  static boolean ranOutOfMemory(Throwable fault) {
    return fault instanceof OutOfMemoryError
        || (fault.getCause() != null && ranOutOfMemory(fault.getCause()));
  }
}
