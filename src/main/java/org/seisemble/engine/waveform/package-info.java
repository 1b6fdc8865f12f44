/** Inversion of a marine gather for layers of its own, and for what was done to the traces. */
@NullMarked
package org.seisemble.engine.waveform;

import org.jspecify.annotations.NullMarked;
