package org.seisemble.engine.waveform;

/**
 * What one solution passes on to later ensembles.
 *
 * @param polarity that of its wavelet, 1 or -1, where the data do not show it
 * @param rocks its cells' unknowns
 */
public record Guide(int polarity, double[] rocks) {}
