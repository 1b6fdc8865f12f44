package org.seisemble.io.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The physical quantities of text files, and the spellings of their units. */
public enum Quantity {
  TIME("s or ms"),
  LENGTH("m or ft"),
  VELOCITY("m/s, km/s or ft/s"),
  SLOWNESS("us/m or us/ft"),
  DENSITY("kg/m3 or g/cc"),
  IMPEDANCE("kg/m2/s, m/s*g/cc, km/s*g/cc or ft/s*g/cc");

  private static final Pattern NOISE = Pattern.compile("per|[^\\p{L}\\d]");
  private static final Map<Quantity, Map<String, Double>> FACTORS = factors();

  private final String usualUnits;

  Quantity(String usualUnits) {
    this.usualUnits = usualUnits;
  }

  /** Returns the units to suggest in a message. */
  public String usualUnits() {
    return usualUnits;
  }

  /** Returns what turns a value in a unit into SI. Letter case and punctuation do not count. */
  public OptionalDouble toSi(String unit) {
    String plain = Normalizer.normalize(unit, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    String key = NOISE.matcher(plain.replace('μ', 'u')).replaceAll("");
    Double factor = FACTORS.getOrDefault(this, Map.of()).get(key);
    return factor == null ? OptionalDouble.empty() : OptionalDouble.of(factor);
  }

  /** Tells whether a text is a unit of any quantity. */
  public static boolean isUnit(String text) {
    return Arrays.stream(values()).anyMatch(quantity -> quantity.toSi(text).isPresent());
  }

  private static Map<Quantity, Map<String, Double>> factors() {
    Map<String, Double> time = new HashMap<>();
    spell(time, 1, "s", "sec", "secs", "second", "seconds");
    spell(time, 1e-3, "ms", "msec", "msecs", "millisecond", "milliseconds");
    spell(time, 1e-6, "us", "usec", "microsec", "microsecond", "microseconds", "мкс");
    Map<String, Double> length = new HashMap<>();
    spell(length, 1, "m", "meter", "meters", "metre", "metres", "м", "метр", "метер");
    spell(length, 0.3048, "f", "ft", "feet", "foot");
    spell(length, 1000, "km");
    Map<String, Double> density = new HashMap<>();
    spell(density, 1, "kgm3", "km3");
    spell(density, 1000, "gcc", "gc3", "gcm3", "gmcc", "grcc", "gmcm3", "grcm3");

    Map<String, Double> velocity = new HashMap<>();
    Map<String, Double> slowness = new HashMap<>();
    length.forEach(
        (far, metres) ->
            time.forEach(
                (taken, seconds) -> {
                  velocity.put(far + taken, metres / seconds);
                  slowness.put(taken + far, seconds / metres);
                }));
    spell(velocity, 1, "mps");
    spell(velocity, 0.3048, "fps");
    spell(velocity, 304.8, "kfts");
    spell(slowness, 1e-6 / 0.3048, "uspf");
    spell(slowness, 1e-6, "uspm");

    Map<String, Double> impedance = new HashMap<>();
    velocity.forEach(
        (fast, speed) ->
            density.forEach(
                (heavy, mass) -> spell(impedance, speed * mass, fast + heavy, heavy + fast)));
    spell(impedance, 1, "kgm2s", "kgsm2", "pasm", "rayl");
    spell(impedance, 1e3, "kpasm");
    spell(impedance, 1e6, "mrayl");

    // Wireline depth indexes in tenths of an inch are written ".1IN" or "0.1IN".
    spell(length, 0.00254, "1in", "01in");
    Map<Quantity, Map<String, Double>> all = new EnumMap<>(Quantity.class);
    all.put(TIME, time);
    all.put(LENGTH, length);
    all.put(VELOCITY, velocity);
    all.put(SLOWNESS, slowness);
    all.put(DENSITY, density);
    all.put(IMPEDANCE, impedance);
    return all;
  }

  private static void spell(Map<String, Double> units, double factor, String... spellings) {
    for (String spelling : spellings) {
      units.put(spelling, factor);
    }
  }
}
