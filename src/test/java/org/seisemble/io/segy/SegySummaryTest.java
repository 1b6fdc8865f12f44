package org.seisemble.io.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seisemble.io.segy.Fixture.line;
import static org.seisemble.io.segy.Fixture.samplesOf;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SegySummaryTest {
  @TempDir Path folder;

  @Test
  void deadZeroAndNonFiniteTracesAreCountedAndLeaveTheSumsFinite() {
    Fixture fixture = line(0, 2).trace(1, -4).trace(0, 0).trace(Float.NaN, Float.NaN);
    fixture.trace(Float.POSITIVE_INFINITY, 2).trace(3, 3).set(4, 29, 2, 2).set(1, 109, 2, 100);
    SegyFile file = fixture.open(folder);
    SegySummary summary = SegySummary.of(file);
    assertThat(summary)
        .isEqualTo(
            new SegySummary(5, 13, -4, 3, 3, 3, 0, 0.1, summary.census(), summary.headers()));
    assertThat(summary.headers()).hasSize(15).contains(new HeaderRange("cdp", 21, 101, 105));
    assertThat(samplesOf(file, 3)).containsExactly(Float.POSITIVE_INFINITY, 2);
  }

  @Test
  void aFileWithNoTracesHasZerosAndNoRanges() {
    SegyFile file = line(0, 2).open(folder);
    SegySummary summary = SegySummary.of(file);
    assertThat(summary)
        .isEqualTo(new SegySummary(0, 0, 0, 0, 0, 0, 0, 0, summary.census(), List.of()));
    assertThat(SegySummary.varyingHeaders(file)).isEmpty();
  }

  @Test
  void whereCdpIsConstantTheVaryingHeadersAreNamed() {
    Fixture fixture = line(601, 2).setAll(21, 4, t -> 1155).setAll(189, 4, t -> 1000 + t);
    SegyFile file = fixture.setAll(37, 4, t -> -25 * (t % 4)).open(folder);
    assertThat(SegySummary.varyingHeaders(file))
        .map(HeaderRange::toString)
        .containsExactly("offset (byte 37) -75 to 0", "inline (byte 189) 1000 to 1600");
  }
}
