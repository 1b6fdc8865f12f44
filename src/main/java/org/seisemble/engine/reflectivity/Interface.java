package org.seisemble.engine.reflectivity;

/**
 * The base of a layer, at one frequency.
 *
 * @param ratio the density below over that above
 * @param jumpRe with {@code jumpIm}, 2 (mu below - mu above) / (rho below w^2)
 */
record Interface(float ratio, float jumpRe, float jumpIm) {}
