package org.seisemble.io.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Measures;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Plausible;
import org.seisemble.io.text.Quantity;

/**
 * Layers from a table with one a row, in SI units. The first is the water.
 *
 * @param notes the columns and units used
 */
public record LayerTable(
    double[] top,
    double[] vp,
    double[] vs,
    double[] density,
    double[] qp,
    double[] qs,
    List<String> notes) {
  private static final String EXAMPLE = "top_m,vp,vs,rho,qp,qs";

  /** A solid's vp is over the root of 4/3 times its vs. */
  private static final double LEAST_RATIO = Math.sqrt(4.0 / 3);

  /** Reads a table. Without the Q columns there is no loss. */
  public static LayerTable read(Location file) {
    Table table = Table.read(file);
    List<String> notes = new ArrayList<>(table.notes());
    Column top = need(table, "top", "depth", "z");
    Column vp = need(table, "vp", "velocity");
    Column vs = need(table, "vs");
    Column rho = need(table, "rho", "density", "rhob");
    double[] speeds =
        Measures.values(file, vp, Quantity.VELOCITY, Plausible.VELOCITY, "m/s", notes);
    double[] densities =
        Measures.values(file, rho, Quantity.DENSITY, Plausible.DENSITY, "kg/m3", notes);
    double[] tops = scaled(top, top.toSi(Quantity.LENGTH).orElse(1));
    double[] shears =
        scaled(vs, vs.toSi(Quantity.VELOCITY).orElse(vp.toSi(Quantity.VELOCITY).orElse(1)));
    for (int row = 0; row < tops.length; row++) {
      require(
          row == 0 ? tops[0] == 0 : tops[row] > tops[row - 1],
          top,
          row,
          row == 0 ? "is not 0" : "is not below the top before it",
          "Start with the water at depth 0, and go down");
      require(
          Plausible.VELOCITY.holds(speeds[row]),
          vp,
          row,
          "is no velocity of a rock",
          "Give every layer its vp");
      require(
          Plausible.DENSITY.holds(densities[row]),
          rho,
          row,
          "is no density of a rock",
          "Give every layer its density");
      require(
          row > 0 || shears[0] == 0,
          vs,
          row,
          "is not 0",
          "The first layer is the water: give it a vs of 0");
      require(
          shears[row] >= 0 && LEAST_RATIO * shears[row] < speeds[row],
          vs,
          row,
          "is not from 0 to 0.86 times vp",
          "Check the columns and their units");
    }
    if (tops.length < 2) {
      throw new InputException(file.name(), "it has only the water", "Add a row for the seabed");
    }
    return new LayerTable(
        tops,
        speeds,
        shears,
        densities,
        quality(table, "qp", notes),
        quality(table, "qs", notes),
        List.copyOf(notes));
  }

  private static Column need(Table table, String... names) {
    return table.find(List.of(names)).orElseThrow(() -> table.missing(names[0], EXAMPLE));
  }

  private static double[] scaled(Column column, double factor) {
    return Arrays.stream(column.numbers()).map(value -> value * factor).toArray();
  }

  private static double[] quality(Table table, String name, List<String> notes) {
    Optional<Column> column = table.find(List.of(name));
    double[] q = column.map(Column::numbers).orElseGet(() -> new double[table.rowCount()]);
    for (int row = 0; column.isPresent() && row < q.length; row++) {
      q[row] = Double.isNaN(q[row]) ? 0 : q[row];
      require(
          q[row] == 0 || q[row] >= 1,
          column.get(),
          row,
          "is no quality factor",
          "Give Q, 1 or more, or 0 for no loss");
    }
    if (Arrays.stream(q).allMatch(value -> value == 0)) {
      notes.add("No layer has a " + name + ", so there is no such loss");
    }
    return q;
  }

  private static void require(boolean holds, Column column, int row, String problem, String cure) {
    if (!holds) {
      throw column.fault(row, problem, cure);
    }
  }
}
