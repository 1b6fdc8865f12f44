/** Maps: scattered points, and grids as ESRI ASCII and ZMAP+. */
@org.jspecify.annotations.NullMarked
package org.seisemble.io.grid;
