package org.seisemble.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.las.LasFile;
import org.seisemble.io.las.SonicLog;
import org.seisemble.io.well.Checkshot;
import org.seisemble.io.well.WaveletFile;
import org.seisemble.io.well.WellTable;

class MutationTest extends TextFixture {
  private static final byte[] SIGNS = "0123456789-+.,;:\t\n \"#~()|e*\0".getBytes(UTF_8);
  private static final int ROUNDS = 500;

  @Test
  void aDamagedWellTableIsReadOrRefused() {
    mutate(
        "Title\nwell,cdp,Time (ms),velocity\n-,-,ms,m/s\n\"A\",1,0,1500\nA,1,4,1600.5\nB,2,0,1700\n",
        file -> WellTable.read(file).wells().forEach(well -> assertIncreasing(well.times())));
  }

  @Test
  void aDamagedWaveletIsReadOrRefused() {
    mutate(
        "time_ms\tamplitude\n-4\t-0,5\n0\t1\n4\t-0,5\n",
        file ->
            assertThat(Arrays.stream(WaveletFile.read(file).amplitude()).allMatch(Double::isFinite))
                .isTrue());
  }

  @Test
  void aDamagedCheckshotIsReadOrRefused() {
    mutate("30 0\n500 0.5\n1100 1.0\n", file -> assertIncreasing(Checkshot.read(file).times()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 100 2.1\n2 -999.25 2.2\n3 90 2.3\n", "1\n100 2.1\n2\n95 2.2\n"})
  void aDamagedLasIsReadOrRefused(String data) {
    mutate(
        "~V\nVERS. 2.0:\n~W\nNULL. -999.25:\n~C\nDEPT.M:\nDT.US/F:\nDEN.G/CC:\n~A DEPT DT\n" + data,
        file ->
            assertIncreasing(
                SonicLog.of(LasFile.read(file), Optional.empty(), Optional.empty()).depth()));
  }

  private static void assertIncreasing(double[] values) {
    assertThat(values).isNotEmpty().isSorted().doesNotHaveDuplicates();
  }

  private void mutate(String text, Consumer<Location> reader) {
    Random random = new Random(7);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = text.getBytes(UTF_8);
      for (int edit = random.nextInt(4); edit >= 0; edit--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(8) == 0 ? (byte) random.nextInt() : SIGNS[random.nextInt(SIGNS.length)];
      }
      try {
        reader.accept(
            file(round % 5 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes));
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("input.txt");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, ROUNDS - 1);
  }
}
