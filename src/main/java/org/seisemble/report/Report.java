package org.seisemble.report;

import java.util.List;

/**
 * What a run has to say, in the order that a reader meets it.
 *
 * @param title the name of the run
 * @param verdict whether the result can be trusted
 * @param warnings what went wrong or looks doubtful, a sentence or two each
 * @param facts the key figures
 * @param chapters the figures, by subject
 * @param settings the resolved job, as HOCON text
 */
public record Report(
    String title,
    Verdict verdict,
    List<String> warnings,
    List<Fact> facts,
    List<Chapter> chapters,
    String settings) {
  /** Copies the lists. */
  public Report {
    warnings = List.copyOf(warnings);
    facts = List.copyOf(facts);
    chapters = List.copyOf(chapters);
  }

  /** Returns one page, to be stored as UTF-8, that needs no other file and no network. */
  public String html() {
    return Page.of(this);
  }
}
