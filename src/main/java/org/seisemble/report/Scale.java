package org.seisemble.report;

import org.seisemble.core.Axis;

/**
 * One side of an image.
 *
 * @param label the quantity with its unit, such as {@code Time (ms)}
 * @param axis the centres of the cells, in that unit
 */
public record Scale(String label, Axis axis) {}
