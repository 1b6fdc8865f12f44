/** The parts of missing-data interpolation. They are internal, and may change in any release. */
package org.seisemble.engine.fill.solve;
