package org.seisemble.io.well;

import java.util.OptionalInt;

/**
 * One well's values against two-way time, at one trace.
 *
 * @param inline the inline, in a 3-D survey
 * @param position the CDP, or the crossline in a 3-D survey
 * @param times increasing times in seconds
 * @param values velocities or impedances in SI
 */
public record TimeLog(
    String name, OptionalInt inline, int position, double[] times, double[] values) {}
