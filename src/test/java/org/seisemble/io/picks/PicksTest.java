package org.seisemble.io.picks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.TextFixture;

class PicksTest extends TextFixture {
  private static Picks read(Location file) {
    return Picks.read(file, PickUnits.UNSTATED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cdp,time_ms,velocity\n7,500,2000\n7,1500,3000",
        "CMP;TWT (s);Vrms (km/s)\n7;0,5;2,0\n7;1,5;3,0",
        "7 500 2000\n7 1500 3000",
        "time_s,vnmo\n0.5,2000\n1.5,3000",
        "Line 12, final\nHANDVEL 7\n500 2000 1500 3000",
        "*handvel        7\n     500    2000\n    1500    3000\n",
        "cdp=7\ntnmo=0.5,1.5\nvnmo=2000,3000",
        "sunmo cdp=7 \\\n tnmo=0.5,\n1.5 \\\n vnmo=2000,3000 smute=1.5 # final",
        "CDP= 7\nTIME= 500.0 VEL= 2000.0\nTIME= 1500.0 VEL= 3000.0"
      })
  void everySpellingGivesTheSameFunction(String text) {
    assertThat(read(file(text)).functions().get(0).sampled(new Axis(0, 1, 3)))
        .containsExactly(2000, 2500, 3000);
  }

  @Test
  void anEtaColumnIsReadAndOneInPercentIsRefused() {
    assertClose(
        read(file("time_ms,velocity,eta\n500,2000,\n900,2200,0.08")).functions().get(0).etas(),
        0,
        0.08);
    assertThatThrownBy(() -> read(file("time_ms,velocity,eta\n500,2000,8")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not in percent");
  }

  @Test
  void eachListOfSeismicUnixBelongsToItsCdp() {
    List<VelocityFunction> functions =
        read(file("cdp=30,10\ntnmo=0,1\nvnmo=1500,2000\ntnmo=0.2\nvnmo=1700")).functions();
    assertThat(functions).extracting(VelocityFunction::cdp).containsExactly(10, 30);
    assertClose(functions.get(0).velocities(), 1700);
    assertClose(functions.get(1).times(), 0, 1);
  }

  @Test
  void theJobsUnitsCountOnlyWhereTheFileStatesNone() {
    PickUnits feet = new PickUnits("", "ft/s");
    assertClose(
        Picks.read(file("HANDVEL 1\n400 10000"), feet).functions().get(0).velocities(), 3048);
    assertClose(
        Picks.read(file("time_ms,velocity (m/s)\n400,3000"), feet).functions().get(0).velocities(),
        3000);
  }

  @Test
  void picksWithNoWeightAreLeftOutAndCounted() {
    Picks picks = read(file("cdp,time_ms,velocity,weight\n1,400,2000,0.5\n1,600,900,0\n1,800,,1"));
    assertClose(picks.functions().get(0).weights(), 0.5);
    assertThat(picks.notes()).anyMatch(note -> note.contains("left out: 2, the first on line 3"));
  }

  @Test
  void faultsNameTheirPlace() {
    assertRefused(
        PicksTest::read,
        "cdp,time_s,velocity\n7,0.4,2000\n7,0.8,2100\n7,0.8,2200\n7,0.6,2300",
        "line 4",
        "CDP 7");
    assertRefused(PicksTest::read, "HANDVEL 7\n400 2000 800", "line 2", "no velocity");
    assertRefused(PicksTest::read, "tnmo=0,1\nvnmo=1500", "line 2", "2 times have 1");
    assertRefused(
        PicksTest::read, "CDP= 1\nTIME= 400 VEL= 2000\nTIME= 800", "line 3", "no partner");
  }

  @Test
  void velocitiesThatAreNoMetresASecondAskForTheUnit() {
    assertRefused(
        PicksTest::read, "cdp,time_ms,velocity\n7,400,2.1\n7,800,2.5", "picks.velocity-unit");
    assertRefused(PicksTest::read, "HANDVEL 1\n400 9000 800 11000", "picks.velocity-unit");
  }

  private static List<Horizon> horizons(Location file) {
    return Horizon.of(file, Table.read(file), "top", new ArrayList<>());
  }

  @Test
  void horizonsAreToldApartByNameAndSortedByPlace() {
    List<Horizon> horizons = horizons(file("horizon,cdp,time_ms\nA,5,410\nA,2,400\nB,2,900"));
    assertThat(horizons).extracting(Horizon::name).containsExactly("A", "B");
    assertClose(horizons.get(0).times(), 0.4, 0.41);
    assertRefused(PicksTest::horizons, "cdp,time_ms\n2,400\n2,900", "line 3", "second time");
  }
}
