package org.seisemble.survey.stack;

import org.seisemble.core.text.Wording;
import org.seisemble.io.text.Plausible;

/** What a section is inverted for. */
public enum Property {
  VELOCITY("velocity", "m/s", "m/s", 1, Plausible.VELOCITY),
  IMPEDANCE("impedance", "kg/(m2 s)", "g/cm³·m/s", 1e-3, Plausible.IMPEDANCE);

  public final String noun;

  /** The unit of jobs and result files. */
  public final String unit;

  /** The unit that geophysicists read, for the report. */
  public final String shownUnit;

  /** The factor from the one to the other. */
  public final double shown;

  public final Plausible plausible;

  Property(String noun, String unit, String shownUnit, double shown, Plausible plausible) {
    this.noun = noun;
    this.unit = unit;
    this.shownUnit = shownUnit;
    this.shown = shown;
    this.plausible = plausible;
  }

  /** Spells an SI value in the report's unit. */
  public String show(double value) {
    return Wording.digits(value * shown, 3);
  }

  public String showWithUnit(double value) {
    return show(value) + " " + shownUnit;
  }

  public String label() {
    return Character.toUpperCase(noun.charAt(0)) + noun.substring(1) + " (" + shownUnit + ")";
  }
}
