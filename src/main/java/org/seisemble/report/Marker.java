package org.seisemble.report;

/**
 * A well, drawn down an image as a thin line with a label on top.
 *
 * @param label the well's name
 * @param x its position as the ticks show it, so among the column labels if the image has them; a
 *     marker beyond the image is left out
 */
public record Marker(String label, double x) {}
