package org.seisemble.io.grid;

import java.util.List;
import java.util.Random;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.survey.Geometry;

/** Small files of surfaces, in the layouts that other programs write. */
public final class SurfaceSamples {
  private static final String CARD =
      "%16.8E%16.8E  0 14%9.2f%10.2f%10.2f%5d 3.4028235E+38 I%7d XX\n";

  private SurfaceSamples() {}

  /**
   * Returns the rows of inlines 1 and 2 and crosslines 11 and 12: inline, crossline, x, y, time.
   */
  private static String rows(String format) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < 4; k++) {
      int inline = 1 + k / 2;
      int crossline = 11 + k % 2;
      Geometry.Point at = MAP.point(inline, crossline);
      text.append(
          format.equals(CARD)
              ? Wording.format(
                  CARD,
                  at.x(),
                  at.y(),
                  410.0 + 10 * k,
                  1.0 * crossline,
                  1.0 * crossline,
                  crossline,
                  inline)
              : Wording.format(format, inline, crossline, at.x(), at.y(), 410 + 10 * k));
    }
    return text.toString();
  }

  /** A survey whose bins are 25 m square, and rotated. */
  public static final Geometry MAP =
      new Geometry(
          Geometry.Shape.GRID,
          true,
          new double[] {1, 1, 2},
          new double[] {11, 12, 11},
          new double[] {500_000, 500_020, 499_985},
          new double[] {6_000_000, 6_000_015, 6_000_020});

  /** Returns one horizon in many forms. Its times are 410, 420, 430 and 440 ms. */
  public static List<String> horizons() {
    return List.of(
        "inline,crossline,time_ms\n" + rows("%d.0,%d.0,-%5$d\n") + "3,11,UNDEF\n3,12,1e30\nEOD\n",
        rows("%3$.2f %4$.2f %5$d\n") + "999.000000 999.000000 999.000000\n",
        rows("INLINE :  %d XLINE :  %d  %.5f  %.5f  %d.00000\n"),
        rows("INLINE : 2147483647 XLINE : 2147483647 %3$.5f %4$.5f -%5$d.0\n"),
        rows("%d\t%d\t%.2f\t%.2f\t%d\n"),
        rows("%3$.2f\t%4$.2f\t%1$d\t%2$d\t%5$d\n"),
        rows("\"Top\"\t%d\t%d\t%5$d\n"),
        "@File_Version: 4\n#Horizon_name____-> Top\n#Export_Z_Unit___-> meters\n#Horizon_data_domain__-> TIME\n\n#End_of_Horizon_ASCII_Header_\n"
            + rows(" %d.0  %d  %.6f  %.6f  %d\n")
            + "EOB\n",
        "# \"Inline\"\t\"Crossline\"\t\"Z\"\t\"Amplitude\"\n# - - - - -\n"
            + rows("\"Top\"\t%d\t%d\t%5$d\t1e30\n"),
        "# 1: X\n# 2: Y\n# 3: Z\n# - - - - -\n" + rows("%3$.2f\t%4$.2f\t%5$d\n"),
        profile("Top", "ms") + rows(CARD) + "EOD\n",
        profile("Top", "ms") + rows(CARD).replace("XX\n", "XX\n\t410.001\nEOD"),
        profile("Top", "ms")
            + rows(CARD).replaceAll(" 3.4028235E.*", " ".repeat(15) + "2 line::a")
            + "EOD\n",
        "! points\n@FREE POINT, DATA, 80, 1\nY (NORTHING), 1, 2, 1, 1, 20,, 1.0E+30,,, 4, 0\nX (EASTING), 2, 1, 1, 21, 40,, 1.0E+30,,, 4, 0\nZ VALUE, 3, 3, 1, 41, 60,, -1.0,,, 4, 0\n@\n"
            + rows("%4$.2f %3$.2f %5$d\n")
            + "6000050 500050 -1\n");
  }

  /** Returns two faults in many forms: (10, 20), (11, 22), (12, 21); and (30, 40), (31, 42). */
  public static List<String> faults() {
    String numbered = "10 20 1\n11 22 1\n12 21 1\n30 40 2\n31 42 2\n";
    return List.of(
        "fault,x,y\nA,10,20\n,11,22\n,12,21\nB,30,40\nB,31,42\n",
        "id,poly,x,y\n1,1,10,20\n2,1,11,22\n3,1,12,21\n4,2,30,40\n5,2,31,42\n",
        "10 20 5\n11 22 5\n12 21 6\n999.0 999.0 999.0\n30 40 6\n31 42 6\n999.0 999.0 999.0\n",
        "3,1\n10,20\n11,22\n12,21\n2,0\n30,40\n31,42\n",
        "10 20\n11 22\n12 21\n\n30 40\n31 42\n",
        "3,1 \"A\"\n10,20,5\n11,22,5\n12,21,5\n2,1,\"B\"\n30,40,5\n31,42,5\n",
        numbered,
        "@FAULTS HEADER, FALT, 80, 1\nX (EASTING), 1, 1, 1, 1, 15, 7, 1E+30, , 15, 7, 0\nY (NORTHING), 2, 2, 1, 16, 30, 7, 1E+30, , 15, 7, 0\nSEG I.D., 3, 35, 1, 31, 45, 7, 1E+30, , 15, 7, 0\n@\n"
            + numbered);
  }

  /** Returns an IESX horizon. */
  public static String iesx(String name, String unit) {
    return profile(name, unit) + rows(CARD) + "EOD\n";
  }

  private static String profile(String name, String unit) {
    return Wording.format(
        "PROFILE %-17sTYPE 1  4 %45s3d_ci7m.ifdf     m  %s\nSNAPPING PARAMETERS 5     0 1\n",
        name, "", unit);
  }

  /** Returns random values with holes, on a random lattice that a format can hold. */
  public static MapField field(GridFormat format, Random random) {
    double angle = 2 * Math.PI * random.nextDouble();
    double hand = random.nextBoolean() ? 12.5 : -12.5;
    var bins =
        new Affine(
            4e5,
            25 * Math.cos(angle),
            -hand * Math.sin(angle),
            6e6,
            25 * Math.sin(angle),
            hand * Math.cos(angle));
    Axis x = new Axis(100 + random.nextInt(900), 1 + random.nextInt(3), 3 + random.nextInt(6));
    Axis y = new Axis(100 + random.nextInt(900), 1 + random.nextInt(3), 3 + random.nextInt(6));
    var numbered = new MapLattice(x, y, true, bins);
    MapLattice lattice = format.needs(numbered).isEmpty() ? numbered : MapLattice.northUp(x, y);
    float[][] values = new float[x.count()][y.count()];
    for (int n = 0; n < lattice.size(); n++) {
      values[n % x.count()][n / x.count()] =
          n > 1 && random.nextInt(8) == 0 ? Float.NaN : (random.nextInt(400_000) - 50_000) / 100f;
    }
    return new MapField("Top", Units.UNSTATED, lattice, values);
  }
}
