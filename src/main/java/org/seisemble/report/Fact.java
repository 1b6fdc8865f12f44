package org.seisemble.report;

/**
 * A key figure.
 *
 * @param label what was measured
 * @param value the number with its unit
 * @param note how to read it; may be empty
 */
public record Fact(String label, String value, String note) {}
