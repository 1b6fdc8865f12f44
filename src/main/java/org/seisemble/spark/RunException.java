package org.seisemble.spark;

/**
 * A run that cannot go on, for a reason that its message gives in full. The command line prints the
 * message alone and exits with code 1.
 */
public final class RunException extends RuntimeException {
  private static final long serialVersionUID = 1;

  RunException(String message) {
    super(message);
  }

  RunException(String message, Throwable cause) {
    super(message, cause);
  }
}
