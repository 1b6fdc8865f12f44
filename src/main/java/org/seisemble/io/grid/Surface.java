package org.seisemble.io.grid;

/** Values on a map, as a file holds them. */
public sealed interface Surface permits Grid, PointTable {}
