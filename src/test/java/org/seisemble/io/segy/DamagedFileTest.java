package org.seisemble.io.segy;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.seisemble.io.segy.Fixture.EBCDIC;
import static org.seisemble.io.segy.Fixture.line;
import static org.seisemble.io.segy.Fixture.samplesOf;
import static org.seisemble.io.segy.Fixture.wave;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;

class DamagedFileTest {
  private static final ReadOptions WHOLE = new ReadOptions(OptionalInt.empty(), true);

  @TempDir Path folder;

  private void assertRefused(Fixture fixture, String... words) {
    assertThatThrownBy(() -> fixture.open(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line.dat")
        .hasMessageContainingAll(words);
  }

  @Test
  void aCutFileNamesTheTraceTheByteAndTheOption() {
    assertRefused(
        line(5, 50).cut(100), "trace 5, byte 5700", "segy.whole-traces", "--whole-traces");
    assertRefused(Fixture.su(LITTLE_ENDIAN).traces(5, 50).cut(100), "trace 5, byte 2100");
  }

  @Test
  void theWholeTracesOfACutFileCanBeTaken() {
    SegyFile file = line(5, 50).cut(100).open(folder, WHOLE);
    assertThat(file.traces()).isEqualTo(4);
    assertThat(samplesOf(file, 3)).isEqualTo(wave(3, 50));
    assertThat(file.warnings()).singleElement().asString().contains("trace 5", "left out");
  }

  @Test
  void aCutThatHappensToFitAWrongCountIsStillACut() {
    assertRefused(line(5, 50).setAll(115, 2, t -> 45).cut(100), "trace 5", "50 samples");
  }

  @Test
  void anSuFileCutInItsFirstTraceIsKnownByItsName() {
    Location cut = Fixture.su(BIG_ENDIAN).traces(1, 50).cut(9).save(folder.resolve("cut.su"));
    assertThatThrownBy(() -> SegyFile.open(cut, WHOLE)).hasMessageContaining("trace 1, byte 431");
  }

  @Test
  void emptyTextAndShortFilesEachHaveTheirOwnMessage() {
    assertRefused(Fixture.su(BIG_ENDIAN), "empty");
    assertRefused(
        Fixture.su(BIG_ENDIAN).append("1,2\n".repeat(2000).getBytes(US_ASCII)), "only text");
    assertRefused(line(0, 5).cut(100), "byte 3500", "3600 bytes");
  }

  @Test
  void aFileCutInItsExtendedTextSaysSo() {
    assertRefused(line(0, 5).put(3505, 2, 3).text("((A: Stanza))", EBCDIC), "extended textual");
  }

  @Test
  void anUnknownFormatCodeNamesTheOption() {
    assertRefused(line(2, 5).put(3225, 2, 13), "byte 3225", "13", "segy.format", "--format");
    assertThatThrownBy(() -> line(2, 5).open(folder, new ReadOptions(OptionalInt.of(14), false)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no sample format 14");
  }

  @Test
  void bytesSwappedInPairsAreRefused() {
    assertRefused(line(2, 5).revision(2, 0).put(3297, 4, 0x02010403), "byte 3297", "pairs");
  }

  @Test
  void aMissingOrAbsurdSampleCountIsRefused() {
    Fixture uncounted = line(2, 5).put(3221, 2, 0).setAll(115, 2, t -> 0);
    assertRefused(uncounted, "byte 3221", "sample count");
    assertRefused(uncounted.revision(2, 0).put(3269, 4, 4_000_000_000L), "4000000000 samples");
    assertRefused(uncounted.put(3269, 4, 16_000_000), "trace 1", "16000000 samples");
  }

  @Test
  void tracesOfDifferentLengthsAreRefusedAtTheFirstOddOne() {
    assertRefused(line(6, 50).traces(3, 80), "trace 7", "80 samples", "one length");
    assertRefused(line(6, 50).traces(1, 20), "trace 7", "20 samples");
    assertRefused(line(1, 50).traces(4, 80).put(3221, 2, 80), "trace 2", "80 samples");
    assertRefused(Fixture.su(LITTLE_ENDIAN).traces(2, 50).traces(9, 70), "trace 3", "70 samples");
  }

  @Test
  void lengthsThatCancelOutAreRefusedWhenTheyAreRead() {
    SegyFile file = line(4, 50).traces(1, 40).traces(1, 60).traces(14, 50).open(folder);
    assertThatThrownBy(() -> SegySummary.of(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("trace 5", "40 samples");
  }

  @Test
  void everyMutationEndsInAResultOrAnInputError() throws IOException {
    List<byte[]> originals =
        List.of(
            line(6, 30).put(3225, 2, 1).bytes(),
            Fixture.segy(LITTLE_ENDIAN, 30).revision(2, 0).put(3507, 4, 1).traces(4, 30, 1).bytes(),
            line(0, 30)
                .revision(2, 1)
                .put(3505, 2, -1)
                .text("((SEG: EndText))", EBCDIC)
                .traces(3, 30)
                .bytes(),
            Fixture.su(LITTLE_ENDIAN).traces(12, 30).bytes());
    Random random = new Random(11);
    int read = 0;
    int refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
      Path path = folder.resolve(trial % 3 == 0 ? "mutant.su" : "mutant.sgy");
      Files.write(path, mutate(originals.get(trial % originals.size()), random));
      OptionalInt format =
          trial % 7 == 0 ? OptionalInt.of(random.nextInt(17)) : OptionalInt.empty();
      try {
        SegyFile file =
            SegyFile.open(Location.of(path), new ReadOptions(format, random.nextBoolean()));
        assertThat(SegySummary.of(file).sumAbs()).as("trial %d", trial).isFinite();
        read++;
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("mutant.");
        refused++;
      }
    }
    assertThat(read).isGreaterThan(500);
    assertThat(refused).isGreaterThan(200);
  }

  /** Changes bytes mostly where the layout is stated, and sometimes changes the length too. */
  private static byte[] mutate(byte[] original, Random random) {
    int[] sensitive = {110, 3214, 3220, 3268, 3274, 3500, 3506, 3512, 3520, 3526, 3710};
    byte[] mutant = original.clone();
    for (int left = 1 + random.nextInt(6); left > 0; left--) {
      int at =
          random.nextInt(4) == 0
              ? random.nextInt(mutant.length)
              : sensitive[random.nextInt(sensitive.length)] + random.nextInt(8);
      mutant[at] = (byte) (random.nextBoolean() ? random.nextInt(4) - 1 : random.nextInt(256));
    }
    return random.nextInt(4) == 0
        ? Arrays.copyOf(mutant, random.nextInt(mutant.length + 500))
        : mutant;
  }
}
