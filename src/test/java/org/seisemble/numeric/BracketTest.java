package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BracketTest {
  @Test
  void aNumberBetweenTwoEntriesWeighsThemByDistance() {
    assertThat(Bracket.of(new int[] {0, 10, 30}, 15)).isEqualTo(new Bracket(1, 2, 0.25));
    assertThat(Bracket.of(new int[] {30, 10, 0}, 15)).isEqualTo(new Bracket(0, 1, 0.75));
  }

  @Test
  void anEntryOrANumberBeyondTheEndsNeedsOneEntry() {
    int[] numbers = {0, 10, 30};
    assertThat(Bracket.of(numbers, 10)).isEqualTo(new Bracket(1, 1, 0));
    assertThat(Bracket.of(numbers, -4)).isEqualTo(new Bracket(0, 0, 0));
    assertThat(Bracket.of(numbers, 31)).isEqualTo(new Bracket(2, 2, 0));
    assertThat(Bracket.of(new int[] {7}, 3)).isEqualTo(new Bracket(0, 0, 0));
  }
}
