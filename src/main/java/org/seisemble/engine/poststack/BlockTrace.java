package org.seisemble.engine.poststack;

/**
 * One trace of a block that is estimated together.
 *
 * @param row its line on the survey's grid
 * @param column its place along that line
 * @param data its samples as recorded
 * @param trend the logarithm of the job's low-frequency model; zeros where it has none
 * @param doubt that logarithm's deviation
 */
public record BlockTrace(
    int row, int column, float[] data, float[] ages, float[] trend, float[] doubt) {}
