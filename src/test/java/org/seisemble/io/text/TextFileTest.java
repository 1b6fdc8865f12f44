package org.seisemble.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.io.Location;

class TextFileTest extends TextFixture {
  private static final String TEXT = "Brønn µs/ft\n1,2\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void encodingsAreKnownWithoutAMark(String encoding) {
    assertThat(TextFile.read(file(TEXT.getBytes(Charset.forName(encoding))))).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkIsDropped(String encoding) {
    assertThat(TextFile.read(file(("\uFEFF" + TEXT).getBytes(Charset.forName(encoding)))))
        .isEqualTo(TEXT);
  }

  @Test
  void oneWindowsByteDoesNotSpoilTheUtf8AroundIt() {
    assertThat(TextFile.read(file("\303\251 \265".getBytes(ISO_8859_1)))).isEqualTo("é µ");
  }

  @Test
  void lineEndsBecomeLineFeedsAndDosEndsAndColoursGo() {
    assertThat(TextFile.read(file("a\r\nb\r\033[31mc\033[0m\n\032"))).isEqualTo("a\nb\nc\n");
  }

  @Test
  void whatIsNotTextIsRefusedByItsKind() {
    assertRefused(TextFile::read, "PK\3\4abc", "xlsx", "damaged");
    assertRefused(TextFile::read, " \n", "empty");
    byte[] noise = new byte[2000];
    new Random(1).nextBytes(noise);
    assertThatThrownBy(() -> TextFile.read(file(noise))).hasMessageContaining("binary");
    assertThatThrownBy(() -> TextFile.read(file(new byte[] {0x1f, (byte) 0x8b, 8})))
        .hasMessageContaining("gzip");
  }

  @Test
  void anOversizedFileIsRefusedUnread() throws IOException {
    Path path = folder.resolve("huge.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(path.toFile(), "rw")) {
      sparse.setLength(300L << 20);
    }
    assertThatThrownBy(() -> TextFile.read(Location.of(path))).hasMessageContaining("300 MB");
  }
}
