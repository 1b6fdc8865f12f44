package org.seisemble.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;

class ValueTest {
  private enum Sampler {
    BLOCK,
    SINGLE_SITE
  }

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "40 ms, 0.04",
    "40ms, 0.04",
    "40\u00a0ms, 0.04",
    "1.2 S, 1.2",
    "-.5 seconds, -0.5",
    "250 us, 0.00025",
    "1e3 msec, 1",
    "0, 0"
  })
  void aTimeIsReadAsSeconds(String text, double seconds) throws IOException {
    assertThat(read(text, Value::seconds)).isEqualTo(seconds);
  }

  @ParameterizedTest
  @ValueSource(strings = {"40", "40 m", "ms", "\"1,5 s\"", "\"1e999 s\""})
  void aTimeWithoutItsUnitOrItsNumberIsRefused(String text) {
    refusal(text, Value::seconds).hasMessageContainingAll("line 1, key", "a time with its unit");
  }

  @ParameterizedTest
  @CsvSource({"2500, 2500", "2500 m/s, 2500", "2.5 km/s, 2500", "10000 ft/s, 3048"})
  void aVelocityIsReadAsMetresASecond(String text, double velocity) throws IOException {
    assertThat(read(text, Value::property)).isEqualTo(velocity);
  }

  @Test
  void aValueOutOfRangeIsQuotedWithTheRange() {
    refusal("65", value -> value.whole(2, 64))
        .hasMessageEndingWith("this is \"65\". Give a whole number from 2 to 64.");
    refusal("2", value -> value.number(0.1, 1)).hasMessageContaining("a number from 0.1 to 1");
    refusal("2.5", Value::whole).hasMessageContaining("a whole number");
    refusal("NaN", Value::number).hasMessageContaining("a number");
    refusal("0 ms", Value::duration).hasMessageContaining("above zero");
    refusal("-3 Hz", Value::hertz).hasMessageContaining("above zero");
    refusal("-1", Value::property).hasMessageContaining("not negative");
  }

  @Test
  void flagsAndChoicesIgnoreLetterCase() throws IOException {
    assertThat(read("Yes", Value::flag)).isTrue();
    assertThat(read("OFF", Value::flag)).isFalse();
    Sampler sampler = read("Single-Site", value -> value.choice(Sampler.class));
    assertThat(sampler).isEqualTo(Sampler.SINGLE_SITE);
    refusal("fast", value -> value.choice(Sampler.class))
        .hasMessageContaining("one of: block, single-site");
  }

  @Test
  void aListIsRefusedWhereOneValueIsNeeded() {
    refusal("[1, 2]", Value::whole).hasMessageContainingAll("a list or a block", "a single value");
  }

  private AbstractThrowableAssert<?, ?> refusal(String text, Function<Value, ?> reader) {
    return assertThatThrownBy(() -> read(text, reader)).isInstanceOf(InputException.class);
  }

  private <T> T read(String text, Function<Value, T> reader) throws IOException {
    Path file = Files.writeString(folder.resolve("job.conf"), "key = " + text);
    return Job.read(Location.of(file), List.of()).get(Key.of("key", reader));
  }
}
