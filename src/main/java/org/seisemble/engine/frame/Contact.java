package org.seisemble.engine.frame;

/**
 * How the beds meet a horizon. With neither flag they conform to it on both sides.
 *
 * @param onlap whether the beds above are parallel to the next horizon up, and end against this one
 * @param truncation whether the beds below are parallel to the next horizon down, and are cut by
 *     this one
 */
public record Contact(boolean onlap, boolean truncation) {}
