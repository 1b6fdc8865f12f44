package org.seisemble.io.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceHeaderTest {
  private static final TraceHeader BLANK = TraceHeader.blank();

  @Test
  void aHeaderSharesNoBytesWithItsCaller() {
    byte[] bytes = new byte[240];
    TraceHeader header = TraceHeader.of(bytes);
    bytes[0] = 1;
    header.bytes()[1] = 1;
    assertThat(header.with(HeaderField.OFFSET, -25).get(HeaderField.OFFSET)).isEqualTo(-25);
    assertThat(header).isEqualTo(BLANK);
  }

  @Test
  void aValueThatOverflowsItsFieldIsRefused() {
    assertThat(BLANK.with(HeaderField.NS, 60_000).get(HeaderField.NS)).isEqualTo(60_000);
    assertThatIllegalArgumentException().isThrownBy(() -> BLANK.with(HeaderField.NHS, 40_000));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BLANK.withTime(HeaderField.TSTAT, Double.NaN));
  }

  @Test
  void junkInThePlaceOfTheTimeScalarDoesNotScaleTheDelay() {
    TraceHeader header = BLANK.with(HeaderField.DELRT, -183).with(HeaderField.SCALTIME, 8224);
    assertThat(header.delay()).isEqualTo(-0.183);
  }

  @ParameterizedTest
  @CsvSource({"5700000.25, -100, 5700000.25", "5700000.123456, -100, 5700000.12", "40, 0, 40"})
  void aCoordinateGetsAScalarThatFitsAndTheOthersKeepTheirValues(
      double y, int scalar, double kept) {
    TraceHeader header = BLANK.with(HeaderField.GX, 431_000).withCoordinate(HeaderField.SY, y);
    assertThat(header.get(HeaderField.SCALCO)).isEqualTo(scalar);
    assertThat(header.coordinate(HeaderField.SY.key())).isEqualTo(kept);
    assertThat(header.coordinate(HeaderField.GX.key())).isEqualTo(431_000);
  }

  @Test
  void aFractionalStaticIsAsFineAsTheOtherTimesAllow() {
    assertThat(BLANK.withTime(HeaderField.SSTAT, -0.003372).get(HeaderField.SSTAT))
        .isEqualTo(-3372);
    TraceHeader late = BLANK.with(HeaderField.DELRT, 1000).withTime(HeaderField.SSTAT, -0.003372);
    assertThat(late.time(HeaderField.SSTAT)).isCloseTo(-0.0034, within(1e-12));
    assertThat(late.delay()).isEqualTo(1);
  }
}
