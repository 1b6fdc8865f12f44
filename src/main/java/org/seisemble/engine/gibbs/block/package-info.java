/**
 * The parts of the block sampler. This package is not public API; programs use {@link
 * org.seisemble.engine.gibbs.BlockSampler}.
 */
package org.seisemble.engine.gibbs.block;
