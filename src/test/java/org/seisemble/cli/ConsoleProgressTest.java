package org.seisemble.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleProgressTest {
  private final StringWriter text = new StringWriter();
  private final AtomicLong clock = new AtomicLong();

  @Test
  void aLogGetsAPlainLineAtMostEveryTenSeconds() {
    ConsoleProgress progress = progress(false);
    for (int done = 0; done <= 6; done++) {
      advance(progress, 4 * done, done, 6);
    }
    assertThat(text.toString().lines())
        .containsExactly("Members: 3/6, 12 s left", "Members: 6/6 in 24 s");
  }

  @Test
  void aTerminalRedrawsOneLineAndCountsDownBetweenTasks() {
    ConsoleProgress progress = progress(true);
    advance(progress, 0, 0, 4);
    advance(progress, 20, 1, 4);
    advance(progress, 25, 1, 4);
    advance(progress, 80, 4, 4);
    assertThat(text.toString().replace("\u001b[K", "").split("\r", -1))
        .containsExactly(
            "",
            "Members [------------------------] 0/4, 0.0 s so far",
            "Members [######------------------] 1/4, 60 s left",
            "Members [######------------------] 1/4, 55 s left",
            "Members: 4/4 in 80 s\n");
  }

  @Test
  void eachStageHasItsOwnClock() {
    ConsoleProgress progress = progress(false);
    advance(progress, 0, 0, 1);
    advance(progress, 50, 1, 1);
    advance(progress, 60, 0, 1);
    advance(progress, 62, 1, 1);
    assertThat(text.toString().lines())
        .containsExactly("Members: 1/1 in 50 s", "Members: 1/1 in 2.0 s");
  }

  @Test
  void aNoteReplacesTheBarAndAFailureEndsItsLine() {
    try (ConsoleProgress progress = progress(true)) {
      advance(progress, 0, 0, 4);
      progress.note("news");
      advance(progress, 1, 0, 4);
    }
    assertThat(text.toString()).contains("\rnews\u001b[K\n").endsWith("so far\u001b[K\n");
  }

  @ParameterizedTest
  @CsvSource({"0.26, 0.3 s", "45, 45 s", "600, 10 min", "9000, 2.5 h"})
  void aDurationTakesTheUnitThatSuitsIt(double seconds, String words) {
    assertThat(ConsoleProgress.duration(seconds)).isEqualTo(words);
  }

  private ConsoleProgress progress(boolean terminal) {
    return new ConsoleProgress(new PrintWriter(text), terminal, clock::get);
  }

  private void advance(ConsoleProgress progress, int second, int done, int total) {
    clock.set(second * 1_000_000_000L);
    progress.advance("Members", done, total);
  }
}
