package org.seisemble.io.las;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.seisemble.core.InputException;
import org.seisemble.io.text.Quantity;
import org.seisemble.io.text.TextFile;

/**
 * How the curve for one purpose is chosen.
 *
 * @param key the job key that names the curve
 * @param mnemonics the usual names, best first
 * @param quantity what a curve with another name must measure
 * @param described a pattern for what its description must say
 */
record CurveChoice(String key, List<String> mnemonics, Quantity quantity, String described) {
  static final CurveChoice SONIC =
      new CurveChoice(
          "sonic",
          List.of(
              "DT",
              "DTC",
              "DTCO",
              "AC",
              "DTP",
              "DT4P",
              "DTCOMP",
              "DTLN",
              "DTLF",
              "DTL",
              "DT24",
              "SONIC",
              "SON",
              "VP",
              "VEL",
              "VELP",
              "PVEL",
              "VELOCITY",
              "VINT"),
          Quantity.SLOWNESS,
          "compress|\\bp.?(wave|sonic)|^(sonic|slowness)");
  static final CurveChoice DENSITY =
      new CurveChoice(
          "density",
          List.of("RHOB", "DEN", "RHOZ", "ZDEN", "DENS", "DENB", "RHO", "RHO8", "ZDNC", "DENSITY"),
          Quantity.DENSITY,
          "(bulk|formation).density");

  /** Returns the curve that the job names, else the first usual one, else one so described. */
  Optional<Curve> in(LasFile las, Optional<String> named) {
    if (named.isPresent()) {
      String name = TextFile.quote(named.get());
      return Optional.of(
          fullest(las, named.get().strip())
              .orElseThrow(() -> fault(las, "no curve " + name + " has values")));
    }
    return mnemonics.stream()
        .flatMap(mnemonic -> fullest(las, mnemonic).stream())
        .findFirst()
        .or(
            () ->
                las.curves().stream()
                    .filter(this::isDescribed)
                    .max(Comparator.comparingLong(CurveChoice::count)));
  }

  /** Returns an error whose cure is to name another curve. */
  InputException fault(LasFile las, String problem) {
    String names =
        las.curves().stream()
            .filter(curve -> count(curve) > 0)
            .limit(40)
            .map(Curve::mnemonic)
            .collect(Collectors.joining(", "));
    return new InputException(
        las.location().name(),
        problem,
        names.isEmpty()
            ? "Export the log again with its " + key + " curve"
            : "Set `"
                + key
                + "` in the well's entry to the right one of "
                + names
                + ", or mend the file");
  }

  private boolean isDescribed(Curve curve) {
    return count(curve) > 0
        && quantity.toSi(curve.unit()).isPresent()
        && curve.description().matches("(?i).*(" + described + ").*")
        && !curve.description().matches("(?i).*(shear|stoneley|correction|mud|fluid|matrix).*");
  }

  private static Optional<Curve> fullest(LasFile las, String mnemonic) {
    return las.curves().stream()
        .filter(curve -> curve.mnemonic().equalsIgnoreCase(mnemonic) && count(curve) > 0)
        .max(Comparator.comparingLong(CurveChoice::count));
  }

  private static long count(Curve curve) {
    return Arrays.stream(curve.values()).filter(Double::isFinite).count();
  }
}
