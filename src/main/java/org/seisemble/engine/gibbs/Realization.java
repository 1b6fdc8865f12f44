package org.seisemble.engine.gibbs;

/**
 * What one seed gave.
 *
 * @param model the velocities or impedances, as [trace][sample]
 * @param misfits the misfit after each sweep
 */
public record Realization(float[][] model, float[] misfits) {}
