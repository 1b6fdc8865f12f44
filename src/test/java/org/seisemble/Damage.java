package org.seisemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.seisemble.core.InputException;

/** Seeded damage to a file's bytes, for fuzz runs. */
public final class Damage {
  private static final byte[] TELLING =
      "0123456789-+., \n()'eE".getBytes(StandardCharsets.US_ASCII);

  private Damage() {}

  /**
   * Reads damaged copies, and fails on anything but a result or an input error.
   *
   * @return how many gave a result
   */
  public static int survived(byte[] sound, int trials, Consumer<byte[]> reader) {
    Random random = new Random(sound.length);
    int survived = 0;
    for (int trial = 0; trial < trials; trial++) {
      byte[] bytes =
          Arrays.copyOf(sound, trial % 5 == 0 ? random.nextInt(sound.length) + 1 : sound.length);
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(bytes.length);
        byte next =
            random.nextInt(4) == 0
                ? (byte) random.nextInt()
                : TELLING[random.nextInt(TELLING.length)];
        Arrays.fill(
            bytes, at, Math.min(bytes.length, at + (random.nextInt(4) == 0 ? 12 : 1)), next);
      }
      try {
        reader.accept(bytes);
        survived++;
      } catch (InputException refusal) {
        assertThat(refusal.getMessage()).hasSizeLessThan(700);
      }
    }
    return survived;
  }
}
