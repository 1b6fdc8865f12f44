package org.seisemble.io.las;

import java.util.Optional;
import org.seisemble.io.table.DepthHeading;
import org.seisemble.io.table.DepthHeading.Reference;

/**
 * One curve of a LAS file.
 *
 * @param unit the unit as the file spells it, which may be blank
 * @param values the values in that unit and in the file's order; NaN for nulls and for text
 */
public record Curve(String mnemonic, String unit, String description, double[] values) {
  /** Returns how this curve measures depth, where it is one. */
  Optional<DepthHeading> asDepth() {
    return DepthHeading.of(mnemonic, unit, description);
  }

  /** Returns a name for a table that keeps what the description says of depth and of time. */
  String columnName() {
    if (mnemonic.matches("(?i)time|t") && description.matches("(?i).*(owt|(one|1).?way).*")) {
      return "OWT";
    }
    return asDepth()
        .map(DepthHeading::reference)
        .filter(reference -> reference != Reference.MD)
        .map(Reference::name)
        .orElse(mnemonic);
  }
}
