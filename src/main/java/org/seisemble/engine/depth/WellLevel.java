package org.seisemble.engine.depth;

/**
 * A depth that a well knows at a two-way time: a top on its horizon, or a checkshot's level.
 *
 * @param name the horizon's; empty for a checkshot
 * @param inline where the hole is at that depth; 0 on a line
 * @param depth vertical, in metres below the datum
 * @param deviation that of the depth, with the error of its time included
 */
public record WellLevel(
    String name, double inline, double cdp, double time, double depth, double deviation) {}
