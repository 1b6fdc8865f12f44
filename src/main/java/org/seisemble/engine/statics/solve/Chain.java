package org.seisemble.engine.statics.solve;

/**
 * What one chain found, and how.
 *
 * @param statics each station's delay
 * @param critical the temperature at which the power rose fastest, in trace energies; 0 where none
 *     was sought
 * @param temperatures the temperature of each stage
 * @param powers the stack's power after each, over that of traces with nothing in common
 * @param acceptances the share of visits that changed a static in each
 */
public record Chain(
    double[] statics,
    double critical,
    double[] temperatures,
    double[] powers,
    double[] acceptances) {}
