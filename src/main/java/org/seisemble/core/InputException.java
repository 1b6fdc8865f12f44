package org.seisemble.core;

/**
 * A fault in a job or an input that the user can mend. The command line prints the message alone
 * and exits with code 2.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * Makes the message "place: problem. Cure."
   *
   * @param place the file and the spot in it, such as {@code wells.csv, line 12}
   * @param problem what is wrong there, with no full stop
   * @param cure what to do about it, as a sentence with no full stop
   */
  public InputException(String place, String problem, String cure) {
    super(place + ": " + problem + ". " + cure + ".");
  }
}
