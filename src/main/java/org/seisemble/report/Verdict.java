package org.seisemble.report;

/**
 * The first thing a report says.
 *
 * @param grade how far the result can be trusted
 * @param text why, in plain words
 */
public record Verdict(Grade grade, String text) {
  /** How far a result can be trusted. */
  public enum Grade {
    GOOD,
    CAUTION,
    POOR
  }
}
