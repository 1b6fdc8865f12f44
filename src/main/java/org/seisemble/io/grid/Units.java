package org.seisemble.io.grid;

/** The units that a file states for its coordinates and its values; each may be blank. */
public record Units(String coordinates, String values) {
  public static final Units UNSTATED = new Units("", "");

  /** Returns the unit of a listing's column. */
  String of(String column) {
    return switch (column) {
      case "x", "y" -> coordinates;
      case "z" -> values;
      default -> "";
    };
  }
}
