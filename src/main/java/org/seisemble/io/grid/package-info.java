/** Surfaces: grids, lists of points and fault polygons, in the formats that interpreters export. */
@NullMarked
package org.seisemble.io.grid;

import org.jspecify.annotations.NullMarked;
