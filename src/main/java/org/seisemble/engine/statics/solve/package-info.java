/** The parts of the residual statics solver. Times are in samples. This is not public API. */
package org.seisemble.engine.statics.solve;
