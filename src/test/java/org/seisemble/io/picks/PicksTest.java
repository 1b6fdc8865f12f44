package org.seisemble.io.picks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;

class PicksTest {
  @TempDir Path folder;

  private Picks read(String text) throws IOException {
    return Picks.read(
        Location.of(
            Files.writeString(
                folder.resolve("picks.csv"), text.replace('/', '\n').replace('%', '/'))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cdp,time_ms,velocity/7,500,2000/7,1500,3000",
        "CMP;TWT (s);Vrms (km%s)/7;0,5;2,0/7;1,5;3,0",
        "7 500 2000/7 1500 3000",
        "time_s,vnmo/0.5,2000/1.5,3000"
      })
  void everySpellingGivesTheSameFunction(String text) throws IOException {
    assertThat(read(text).functions().get(0).sampled(new Axis(0, 1, 3)))
        .containsExactly(2000, 2500, 3000);
  }

  @Test
  void timesOutOfOrderNameTheCmpAndTheLine() {
    assertThatThrownBy(
            () -> read("cdp,time_s,velocity/7,0.4,2000/7,0.8,2100/7,0.8,2200/7,0.6,2300"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 4", "CDP 7");
  }

  @Test
  void velocitiesThatAreNoMetresASecondAskForTheUnit() {
    assertThatThrownBy(() -> read("cdp,time_ms,velocity/7,400,2.1/7,800,2.5"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("unit");
  }
}
