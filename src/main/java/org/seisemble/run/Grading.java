package org.seisemble.run;

import static org.seisemble.core.text.Wording.digits;
import static org.seisemble.core.text.Wording.percent;

import java.util.ArrayList;
import java.util.List;
import org.seisemble.report.Verdict;
import org.seisemble.report.Verdict.Grade;
import org.seisemble.stats.HeldBackScore;

/**
 * Grades a run, for every method. The grade is the worst that any finding allows, and good is
 * earned: it takes a test on held-back values of the quantity that the user will act on, in which
 * the band is neither too narrow nor too wide and the result beats the plain answer.
 */
public final class Grading {
  /** A result whose error is this many times the plain answer's does harm. */
  private static final double HARMFUL_RATIO = 1.5;

  private final List<String> sentences = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Grade grade = Grade.GOOD;
  private boolean tested;

  /** Adds a sentence to the verdict. */
  public void say(Grade atBest, String sentence) {
    lower(atBest);
    sentences.add(sentence);
  }

  /** Adds a warning, which rules out a good grade. */
  public void warn(String sentence) {
    lower(Grade.CAUTION);
    warnings.add(sentence);
  }

  /** Judges a test of the quantity that the user will act on. */
  public void judge(HeldBackTest test) {
    tested = true;
    judgeIndirect(test);
  }

  /** Judges a test of some other quantity, which can lower the grade and cannot earn one. */
  public void judgeIndirect(HeldBackTest test) {
    boolean honest = judgeBand(test);
    boolean better = judgeError(test);
    if (!(honest && better) && !test.cure().isEmpty()) {
      sentences.add(test.cure());
    }
  }

  /** Says why the quantity that the user will act on was not tested, and how it could be. */
  public void untested(String sentence) {
    say(Grade.CAUTION, sentence);
  }

  /** Says that the result is computed and not estimated, so that it has no band to test. */
  public void exact(String sentence) {
    tested = true;
    sentences.add(sentence);
  }

  private boolean judgeBand(HeldBackTest test) {
    String held = percent(test.score().coverage()) + " of " + test.values();
    HeldBackScore.Band band = test.score().band();
    String finding =
        switch (band) {
          case HONEST -> "The error bars hold";
          case TOO_NARROW -> "The error bars are too narrow";
          case FAR_TOO_NARROW -> "The error bars are far too narrow";
          case TOO_WIDE -> "The error bars are too wide";
          case TOO_FEW_VALUES -> "Too little was held back to vouch for the error bars";
        };
    say(
        switch (band) {
          case HONEST -> Grade.GOOD;
          case FAR_TOO_NARROW -> Grade.POOR;
          default -> Grade.CAUTION;
        },
        finding + ": " + held + " lie in the P10-P90 band, which should hold 80%.");
    return band == HeldBackScore.Band.HONEST;
  }

  private boolean judgeError(HeldBackTest test) {
    double ratio = test.score().errorRatio();
    String size =
        Double.isFinite(ratio)
            ? "its error there is " + digits(ratio, 2) + " times as large."
            : "that has no error there.";
    if (ratio < 1) {
      sentences.add("The result beats " + test.plainAnswer() + ": " + size);
    } else {
      say(
          ratio > HARMFUL_RATIO ? Grade.POOR : Grade.CAUTION,
          "The result does not beat " + test.plainAnswer() + ": " + size);
    }
    return ratio < 1;
  }

  private void lower(Grade atBest) {
    grade = atBest.compareTo(grade) > 0 ? atBest : grade;
  }

  public Verdict verdict() {
    String text = String.join(" ", sentences);
    return tested || grade != Grade.GOOD
        ? new Verdict(grade, text)
        : new Verdict(
            Grade.CAUTION, (text + " Nothing was held back to test this result.").strip());
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
