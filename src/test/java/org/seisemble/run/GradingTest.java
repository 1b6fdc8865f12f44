package org.seisemble.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.report.Verdict;
import org.seisemble.stats.HeldBackScore;

class GradingTest {
  private static HeldBackTest test(double independent, double coverage, double ratio) {
    return new HeldBackTest(
        "the wells",
        "a straight line",
        new HeldBackScore(independent, coverage, ratio, 1),
        "Add wells.");
  }

  @ParameterizedTest
  @CsvSource({
    "200, 0.80, 0.5, GOOD, The error bars hold",
    "200, 0.66, 0.5, CAUTION, are too narrow",
    "200, 0.50, 0.5, POOR, far too narrow",
    "200, 0.93, 0.5, CAUTION, too wide",
    "12, 1.00, 0.5, CAUTION, too wide",
    "12, 0.60, 0.5, CAUTION, are too narrow",
    "5, 0.80, 0.5, CAUTION, Too little",
    "200, 0.80, 1.0, CAUTION, does not beat a straight line",
    "200, 0.80, 1.6, POOR, does not beat a straight line"
  })
  void goodTakesAnHonestBandAndAWinOverThePlainAnswer(
      double count, double coverage, double ratio, Verdict.Grade grade, String words) {
    Grading grading = new Grading();
    grading.judge(test(count, coverage, ratio));
    assertThat(grading.verdict().grade()).isEqualTo(grade);
    assertThat(grading.verdict().text()).contains(words);
    assertThat(grading.verdict().text().contains("Add wells."))
        .isEqualTo(grade != Verdict.Grade.GOOD);
  }

  @Test
  void aPassedTestOfAnotherQuantityEarnsNothingAndAFailedOneCounts() {
    Grading grading = new Grading();
    grading.say(Verdict.Grade.GOOD, "The members fit.");
    grading.judgeIndirect(test(200, 0.8, 0.5));
    assertThat(grading.verdict().grade()).isEqualTo(Verdict.Grade.CAUTION);
    grading.judgeIndirect(test(200, 0.3, 0.5));
    assertThat(grading.verdict().grade()).isEqualTo(Verdict.Grade.POOR);
  }

  @Test
  void aWarningRulesOutGood() {
    Grading grading = new Grading();
    grading.judge(test(200, 0.8, 0.5));
    grading.warn("A member failed.");
    assertThat(grading.verdict().grade()).isEqualTo(Verdict.Grade.CAUTION);
  }
}
