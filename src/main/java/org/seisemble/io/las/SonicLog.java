package org.seisemble.io.las;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.io.table.DepthHeading;
import org.seisemble.io.text.Plausible;
import org.seisemble.io.text.Quantity;
import org.seisemble.io.text.TextFile;

/**
 * The sonic and density curves of a well, in SI and from the top down.
 *
 * @param heading how the file measures depth
 * @param depth strictly increasing depths in metres
 * @param slowness in s/m; NaN where absent
 * @param density in kg/m3; NaN where absent, and all NaN with no density curve
 * @param notes the curves and units used, and what was dropped
 */
public record SonicLog(
    DepthHeading heading, double[] depth, double[] slowness, double[] density, List<String> notes) {
  /** A log whose median velocity is above this, in m/s, is suspect. */
  private static final double FASTEST_WELL = 7500;

  /** A log whose median velocity is below this, in m/s, is suspect. */
  private static final double SLOWEST_WELL = 1300;

  /** Takes the curves that the job names or, where it names none, the usual ones. */
  public static SonicLog of(
      LasFile las, Optional<String> sonicCurve, Optional<String> densityCurve) {
    if (las.index().values().length == 0) {
      throw new InputException(
          las.location().name(), "the file has a header but no data", "Export the log again");
    }
    List<String> notes = new ArrayList<>();
    Curve index = depth(las);
    DepthHeading heading =
        new DepthHeading(index.asDepth().orElse(DepthHeading.PLAIN).reference(), index.unit());
    notes.add("Depth is " + index.mnemonic() + " in " + index.unit());
    boolean upward = Arrays.stream(index.values()).noneMatch(value -> value > 0);
    double factor = (upward ? -1 : 1) * heading.toMetres();
    double[] depth = Arrays.stream(index.values()).map(value -> value * factor + 0.0).toArray();
    Curve sonic =
        CurveChoice.SONIC
            .in(las, sonicCurve)
            .orElseThrow(
                () ->
                    CurveChoice.SONIC.fault(
                        las,
                        "no sonic curve with a usual name, such as DT, DTCO, AC or VP, has values"));
    if (sonicCurve.isEmpty()
        && !CurveChoice.SONIC.mnemonics().contains(sonic.mnemonic().toUpperCase(Locale.ROOT))) {
      notes.add(
          sonic.mnemonic()
              + " is taken as the sonic, for its unit and its description "
              + TextFile.quote(sonic.description()));
    }
    double[] slowness = slowness(las, sonic, notes);
    double[] density = density(las, densityCurve, notes);

    int[] order =
        IntStream.range(0, depth.length)
            .filter(i -> Double.isFinite(depth[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> depth[i]))
            .mapToInt(i -> i)
            .toArray();
    int count = 0;
    for (int row : order) {
      int kept = count > 0 ? order[count - 1] : row;
      if (count > 0 && depth[kept] == depth[row]) {
        // Where runs overlap, the later one fills the gaps of the earlier.
        slowness[kept] = Double.isNaN(slowness[kept]) ? slowness[row] : slowness[kept];
        density[kept] = Double.isNaN(density[kept]) ? density[row] : density[kept];
      } else {
        order[count++] = row;
      }
    }
    if (count < depth.length) {
      notes.add("Steps dropped for a null or repeated depth: " + (depth.length - count));
    }
    int[] rows = Arrays.copyOf(order, count);
    if (Arrays.stream(rows).allMatch(row -> Double.isNaN(slowness[row]))) {
      throw CurveChoice.SONIC.fault(
          las, "no step has both a depth and a value of " + sonic.mnemonic());
    }
    return new SonicLog(
        heading, pick(depth, rows), pick(slowness, rows), pick(density, rows), List.copyOf(notes));
  }

  private static Curve depth(LasFile las) {
    return Stream.concat(
            Stream.of(las.index()),
            las.curves().stream().filter(other -> other.mnemonic().matches("(?i)DEPTH?|MD")))
        .filter(candidate -> Quantity.LENGTH.toSi(candidate.unit()).isPresent())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    las.location().name(),
                    "the index curve "
                        + las.index().mnemonic()
                        + " has "
                        + unitOf(las.index())
                        + ", and a depth in m or ft is needed",
                    "Export the log against depth, with its unit as in DEPT.M or DEPT.FT"));
  }

  private static double[] slowness(LasFile las, Curve curve, List<String> notes) {
    double typical = Plausible.typical(curve.values());
    String unit = curve.unit().isEmpty() ? evidentSonicUnit(typical) : curve.unit();
    OptionalDouble asSlowness = Quantity.SLOWNESS.toSi(unit);
    OptionalDouble asVelocity = Quantity.VELOCITY.toSi(unit);
    if (asSlowness.isEmpty() && asVelocity.isEmpty()) {
      throw CurveChoice.SONIC.fault(
          las,
          "curve "
              + curve.mnemonic()
              + " has "
              + unitOf(curve)
              + ", and a sonic needs one such as US/M, US/F or M/S");
    }
    DoubleUnaryOperator toSi =
        asSlowness.isPresent()
            ? value -> value * asSlowness.getAsDouble()
            : value -> 1 / (value * asVelocity.getAsDouble());
    double velocity = 1 / toSi.applyAsDouble(typical);
    String median =
        String.format(
            Locale.ROOT,
            "%s in %s gives a median velocity of %.0f m/s",
            curve.mnemonic(),
            unit,
            velocity);
    if (!Plausible.VELOCITY.holds(velocity)) {
      throw CurveChoice.SONIC.fault(
          las,
          Double.isNaN(typical)
              ? curve.mnemonic() + " has no positive values"
              : median + ", which no rock has");
    }
    if (velocity > FASTEST_WELL || velocity < SLOWEST_WELL) {
      notes.add(median + ", so check its unit");
    }
    return converted(
        "Sonic", curve, unit, toSi, slowness -> Plausible.VELOCITY.holds(1 / slowness), notes);
  }

  /** Between 130 and 240 a slow log in us/ft looks like a fast one in us/m. */
  private static String evidentSonicUnit(double typical) {
    if (typical >= 40 && typical < 130) {
      return "us/ft";
    }
    return typical > 240 && typical < 700 ? "us/m" : "";
  }

  private static double[] density(LasFile las, Optional<String> named, List<String> notes) {
    Optional<Curve> found = CurveChoice.DENSITY.in(las, named);
    if (found.isPresent()) {
      Curve curve = found.get();
      double typical = Plausible.typical(curve.values());
      // The two units differ a thousandfold, so the values overrule a wrong label.
      for (String unit : List.of(curve.unit(), "g/cc", "kg/m3")) {
        double factor = Quantity.DENSITY.toSi(unit).orElse(Double.NaN);
        if (Plausible.DENSITY.holds(typical * factor)) {
          return converted(
              "Density", curve, unit, value -> value * factor, Plausible.DENSITY::holds, notes);
        }
      }
      String problem =
          "the values of "
              + curve.mnemonic()
              + " are not densities in "
              + Quantity.DENSITY.usualUnits();
      if (named.isPresent()) {
        throw CurveChoice.DENSITY.fault(las, problem);
      }
      notes.add("No density is used: " + problem);
    } else {
      notes.add("No density curve was found; `density` in the well's entry can name one");
    }
    double[] absent = new double[las.index().values().length];
    Arrays.fill(absent, Double.NaN);
    return absent;
  }

  private static double[] converted(
      String role,
      Curve curve,
      String unit,
      DoubleUnaryOperator toSi,
      DoublePredicate possible,
      List<String> notes) {
    double[] values =
        Arrays.stream(curve.values())
            .map(toSi)
            .map(value -> possible.test(value) ? value : Double.NaN)
            .toArray();
    long nulls = Arrays.stream(curve.values()).filter(Double::isNaN).count();
    long kept = Arrays.stream(values).filter(Double::isFinite).count();
    String judged =
        unit.equals(curve.unit()) ? "" : " (judged by its values; it has " + unitOf(curve) + ")";
    notes.add(
        String.format(
            Locale.ROOT,
            "%s is %s in %s%s: %d values kept, %d null and %d impossible dropped",
            role,
            curve.mnemonic(),
            unit,
            judged,
            kept,
            nulls,
            values.length - kept - nulls));
    return values;
  }

  private static String unitOf(Curve curve) {
    return curve.unit().isEmpty() ? "no unit" : "the unit " + TextFile.quote(curve.unit());
  }

  private static double[] pick(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
  }
}
