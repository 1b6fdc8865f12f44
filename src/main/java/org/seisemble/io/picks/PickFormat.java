package org.seisemble.io.picks;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.seisemble.io.Location;
import org.seisemble.io.table.Cell;

/** The listings that picks can be written as. None has room for weights or eta. */
public enum PickFormat {
  /** The parameters of Seismic Unix's sunmo, in seconds. */
  SU("picks.par"),
  /** Disco cards, in whole milliseconds. */
  HANDVEL("picks.handvel"),
  /** Echos cards, in whole milliseconds. A line is inline 1. */
  VFUNC("picks.vfunc");

  private static final int PAIRS_A_CARD = 4;

  private final String fileName;

  PickFormat(String fileName) {
    this.fileName = fileName;
  }

  public String fileName() {
    return fileName;
  }

  /** Tells whether it has room for an inline. */
  public boolean takesVolumes() {
    return this == VFUNC;
  }

  /** Writes functions in m/s, or in ft/s for traces whose offsets are in feet. */
  public void write(Location file, List<VelocityFunction> functions, boolean feet) {
    double unit = feet ? 0.3048 : 1;
    boolean volume = functions.stream().anyMatch(each -> each.inline() != 0);
    if (volume && !takesVolumes()) {
      throw new IllegalArgumentException(this + " has no inlines");
    }
    file.write(
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
          if (this == SU) {
            text.write(list("cdp", functions.stream().mapToDouble(VelocityFunction::cdp), 1));
          }
          for (VelocityFunction each : functions) {
            text.write(
                switch (this) {
                  case SU ->
                      list("tnmo", Arrays.stream(each.times()), 1e6)
                          + list("vnmo", Arrays.stream(each.velocities()).map(v -> v / unit), 100);
                  case HANDVEL -> "HANDVEL" + field(each.cdp(), 9) + pairs(each, unit);
                  case VFUNC ->
                      "VFUNC"
                          + field(volume ? each.inline() : 1, 11)
                          + field(each.cdp(), 8)
                          + pairs(each, unit);
                });
          }
          text.flush();
        });
  }

  private static String list(String key, DoubleStream values, double steps) {
    return values
        .mapToObj(value -> Cell.of(Math.rint(steps * value) / steps).toString())
        .collect(Collectors.joining(",", key + "=", "\n"));
  }

  /** Of picks that round to one millisecond, the first is kept. */
  private static String pairs(VelocityFunction function, double unit) {
    StringBuilder cards = new StringBuilder();
    long last = Long.MIN_VALUE;
    for (int k = 0, count = 0; k < function.times().length; k++) {
      long time = Math.round(1000 * function.times()[k]);
      if (time > last) {
        cards.append(count++ % PAIRS_A_CARD == 0 ? "\n" : "");
        cards.append(field(time, 8)).append(field(Math.round(function.velocities()[k] / unit), 8));
      }
      last = time;
    }
    return cards.append('\n').toString();
  }

  private static String field(long number, int width) {
    String digits = Long.toString(number);
    return " ".repeat(Math.max(1, width - digits.length())) + digits;
  }
}
