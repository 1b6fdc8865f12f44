package org.seisemble.report;

import java.util.List;

/**
 * Figures on one subject.
 *
 * @param heading the subject
 * @param text what to look for; may be empty, and a blank line starts a new paragraph
 * @param figures the figures, laid out in rows from left to right
 */
public record Chapter(String heading, String text, List<Figure> figures) {
  /** Copies the list. */
  public Chapter {
    figures = List.copyOf(figures);
  }
}
