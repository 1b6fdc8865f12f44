package org.seisemble.io.segy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderExtensionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "false, 10, SEG00001, true",
    "true, 3000, SEG00001, true",
    "false, 10, PRIVATE1, false"
  })
  void theFirstExtensionReplacesTheStandardFieldsThatItSets(
      boolean little, int samples, String name, boolean replaced) {
    Fixture fixture =
        Fixture.segy(Fixture.order(little), samples)
            .revision(2, 1)
            .put(3507, 2, 1)
            .traces(2, samples, 1);
    fixture
        .set(1, 73, 4, 7)
        .set(1, 81, 4, 9)
        .set(1, 240 + 97, 8, Double.doubleToLongBits(500_000.25))
        .set(1, 240 + 25, 8, 77);
    for (int k = 0; k < name.length(); k++) {
      fixture.set(1, 240 + 233 + k, 1, name.charAt(k));
    }
    TraceHeader header = Fixture.headerOf(fixture.open(folder), 1);
    assertThat(header.coordinate(HeaderField.SX.key())).isEqualTo(replaced ? 500_000.25 : 7);
    assertThat(header.coordinate(HeaderField.GX.key())).isEqualTo(9);
    assertThat(header.get(HeaderField.CDP)).isEqualTo(replaced ? 77 : 102);
  }
}
