package org.seisemble.run;

import org.seisemble.stats.HeldBackScore;

/**
 * A test of a result on data that the run held back, in the words of the verdict.
 *
 * @param values what was held back, such as "the 240 held-back points"
 * @param plainAnswer what the result must beat, such as "linear interpolation"
 * @param score how the result did
 * @param cure a sentence on what to try where the test fails; may be empty
 */
public record HeldBackTest(String values, String plainAnswer, HeldBackScore score, String cure) {}
