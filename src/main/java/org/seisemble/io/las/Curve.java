package org.seisemble.io.las;

/**
 * One curve of a LAS file.
 *
 * @param unit the unit as the file spells it, which may be blank
 * @param values the values in that unit and in the file's order; NaN for nulls and for text
 */
public record Curve(String mnemonic, String unit, String description, double[] values) {}
