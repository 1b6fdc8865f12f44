package org.seisemble.io.well;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.io.text.TextFixture;

class WaveletFileTest extends TextFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "time_ms,amplitude\n-4,-0.5\n0,1\n4,0.25\n8,0\n",
        "Amplitude;Time (s)\n0;0,008\n0,25;0,004\n1;0\n-0,5;-0,004\n",
        "time amp\n-4 -0.5\n0 1\n4 0.25\n8 0\n",
        "time amp\n-0.004 -0.5\n0 1\n0.004 0.25\n0.008 0\n"
      })
  void anEvenLengthWaveletKeepsTheTimeZeroOfItsFile(String text) {
    WaveletFile wavelet = WaveletFile.read(file(text));
    assertClose(new double[] {wavelet.time().first(), wavelet.time().step()}, -0.004, 0.004);
    assertClose(wavelet.amplitude(), -0.5, 1, 0.25, 0);
  }

  @Test
  void aCausalWaveletWithRoundedTimesIsEven() {
    WaveletFile wavelet = WaveletFile.read(file("time_ms,amplitude\n0,1\n0.33,2\n0.67,1\n1,0\n"));
    assertClose(new double[] {wavelet.time().first(), wavelet.time().step()}, 0, 0.001 / 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,0/4,0|zero",
        "0,1/4,2/12,1/16,1|line 4",
        "0,1/0,2|line 3",
        "0,1|one sample",
        "0,1/4,/8,1|missing",
        ",1/,2|missing"
      })
  void anUnusableWaveletIsRefused(String rows, String reason) {
    assertRefused(WaveletFile::read, "time_ms,amplitude\n" + rows.replace('/', '\n'), reason);
  }
}
