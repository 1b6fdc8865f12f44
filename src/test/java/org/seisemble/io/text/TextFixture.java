package org.seisemble.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;

/** A base for tests that write the text which they then read. */
public abstract class TextFixture {
  @TempDir protected Path folder;

  protected Location file(String text) {
    return file(text.getBytes(UTF_8));
  }

  protected Location file(byte[] bytes) {
    try {
      return Location.of(Files.write(folder.resolve("input.txt"), bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  protected void assertRefused(Consumer<Location> reader, String text, String... words) {
    assertThatThrownBy(() -> reader.accept(file(text)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("input.txt")
        .hasMessageContainingAll(words);
  }

  protected static void assertClose(double[] actual, double... expected) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < expected.length; i++) {
      if (Double.isNaN(expected[i])) {
        assertThat(actual[i]).as("value %d", i).isNaN();
      } else {
        assertThat(actual[i])
            .as("value %d", i)
            .isCloseTo(expected[i], within(1e-9 * Math.abs(expected[i])));
      }
    }
  }
}
