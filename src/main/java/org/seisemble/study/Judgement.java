package org.seisemble.study;

import java.util.ArrayList;
import java.util.List;
import org.seisemble.report.Verdict;

/** Builds a verdict sentence by sentence. Its grade is the worst that any of them allows. */
public final class Judgement {
  private final List<String> sentences = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Verdict.Grade grade = Verdict.Grade.GOOD;

  /** Adds a sentence to the verdict. */
  public void say(Verdict.Grade atBest, String sentence) {
    lower(atBest);
    sentences.add(sentence);
  }

  /** Adds a warning, which rules out a good grade. */
  public void warn(String sentence) {
    lower(Verdict.Grade.CAUTION);
    warnings.add(sentence);
  }

  private void lower(Verdict.Grade atBest) {
    grade = atBest.compareTo(grade) > 0 ? atBest : grade;
  }

  public Verdict verdict() {
    return new Verdict(grade, String.join(" ", sentences));
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
