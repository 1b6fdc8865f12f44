package org.seisemble.io.sps;

import org.seisemble.core.text.Wording;

/** Writes SPS records from the standard's Fortran formats. */
public record Cards(boolean original) {
  public String header() {
    return "H00 SPS format version num.     " + (original ? "SPS001,01.10.90;\n" : "SPS 2.1;\n");
  }

  public String point(char kind, int line, int point, int index, double x, double y, double z) {
    String start =
        original
            ? Wording.format(
                "%c%-16s%8d%1dG1%4s%4.1f%4d%2s%4s",
                kind, "91LW" + line, point, index, "", 6.5, 100, "", "")
            : Wording.format(
                "%c%10.2f%10.2f  %1dG1%4s%4.1f%4d%2s%6s",
                kind, 1.0 * line, 1.0 * point, index, "", 6.5, 100, "", "");
    return start + Wording.format("%9.1f%10.1f%6.1f121235959\n", x, y, z);
  }

  /**
   * The source lies on line 1. Channels are first, last and step; receivers are line, first and
   * last.
   */
  public String relation(int record, int shot, int[] channels, int[] receivers) {
    return original
        ? Wording.format(
            "XT1    %4d11%-16s%8d1%4d%4d%1d%-16s%8d%8d1\n",
            record,
            "91LW1",
            shot,
            channels[0],
            channels[1],
            channels[2],
            "91LW" + receivers[0],
            receivers[1],
            receivers[2])
        : Wording.format(
            "XT1    %8d11%10.2f%10.2f1%5d%5d%1d%10.2f%10.2f%10.2f1\n",
            record,
            1.0,
            1.0 * shot,
            channels[0],
            channels[1],
            channels[2],
            1.0 * receivers[0],
            1.0 * receivers[1],
            1.0 * receivers[2]);
  }

  /** Returns shots 1 to 3 as records 7 to 9, each into six of receivers 101 to 108, 20 apart. */
  public String line() {
    StringBuilder text = new StringBuilder(header());
    for (int k = 0; k < 8; k++) {
      text.append(point('R', 2, 101 + k, 1, 500_040 + 20 * k, 6_000_000, 80 + k));
    }
    for (int k = 0; k < 3; k++) {
      text.append(point('S', 1, 1 + k, 1, 500_000 + 20 * k, 6_000_000, 70.5));
      text.append(relation(7 + k, 1 + k, new int[] {1, 6, 1}, new int[] {2, 101 + k, 106 + k}));
    }
    return text.toString();
  }
}
