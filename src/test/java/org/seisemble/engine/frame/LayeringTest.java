package org.seisemble.engine.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class LayeringTest {
  private static final Contact PLAIN = new Contact(false, false);

  private static float[] ages(List<Contact> contacts, int place, float[]... surfaces) {
    return Layering.of(contacts, surfaces).ages(place, 0, 1, 60);
  }

  @Test
  void bedsAreProportionalBetweenHorizonsAndParallelBeyondThem() {
    float[][] surfaces = {{10, 20}, {20, 50}};
    float[] thin = ages(List.of(PLAIN, PLAIN), 0, surfaces);
    float[] thick = ages(List.of(PLAIN, PLAIN), 1, surfaces);
    assertThat(new float[] {thin[5], thin[10], thin[15], thin[20], thin[25]})
        .containsExactly(new float[] {10, 15, 25, 35, 40}, within(1e-4f));
    assertThat(new float[] {thick[15], thick[20], thick[35], thick[50], thick[55]})
        .containsExactly(new float[] {10, 15, 25, 35, 40}, within(1e-4f));
  }

  @Test
  void bedsThatLapOnAreParallelToTheTopAndTheOldestAreMissing() {
    float[] thin =
        ages(
            List.of(PLAIN, new Contact(true, false)),
            0,
            new float[] {10, 10},
            new float[] {20, 40});
    assertThat(new float[] {thin[10], thin[19], thin[20]}).containsExactly(10, 19, 40);
  }

  @Test
  void anUnconformityCutsAHorizonAndLeavesTheBedsBelowInPlace() {
    List<Contact> contacts = List.of(new Contact(false, true), PLAIN, PLAIN);
    float[][] surfaces = {{20, 20}, {30, 10}, {50, 30}};
    float[] whole = ages(contacts, 0, surfaces);
    float[] cut = ages(contacts, 1, surfaces);
    assertThat(cut[19]).isEqualTo(whole[19]);
    assertThat(cut[20]).isEqualTo(whole[40]);
    assertThat(whole[29] - whole[20]).isEqualTo(9);
  }

  @Test
  void aLayerPinchesOutWhereItsHorizonsCross() {
    float[] ages = ages(List.of(PLAIN, PLAIN), 1, new float[] {20, 20}, new float[] {30, 15});
    assertThat(ages).isSorted();
    assertThat(ages[20] - ages[19]).isEqualTo(11);
  }
}
