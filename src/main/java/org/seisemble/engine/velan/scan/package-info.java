/** The parts of velocity analysis. They are internal, and may change in any release. */
package org.seisemble.engine.velan.scan;
