package org.seisemble.io.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderKeyTest {
  @ParameterizedTest
  @CsvSource({
    "CDP, cdp (byte 21)",
    "offset, offset (byte 37)",
    "gy, gy (byte 85)",
    "cdp_x, cdpx (byte 181)",
    "Xline, crossline (byte 193)",
    "189, inline (byte 189)",
    "71, scalco (byte 71)",
    "189:2, bytes 189-190",
    "237, bytes 237-240"
  })
  void aKeyIsANameOrAPosition(String text, String expected) {
    assertThat(HeaderKey.parse(text)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "cpd, give a name",
    "'', give a name",
    "0, outside",
    "238, outside",
    "9:3, 2 or 4",
    "99999999999, 189:2"
  })
  void aBadKeySaysWhatIsAllowed(String text, String words) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HeaderKey.parse(text))
        .withMessageContaining(words);
  }
}
