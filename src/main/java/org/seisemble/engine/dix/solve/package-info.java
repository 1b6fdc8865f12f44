/** The parts of the Dix inversion. They are internal, and may change in any release. */
package org.seisemble.engine.dix.solve;
