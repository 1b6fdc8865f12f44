package org.seisemble.spark;

/**
 * What a run's stages will take. Times are those of a 3 GHz core with 256-bit lanes.
 *
 * @param tasks how many engine tasks there are
 * @param engineSeconds their CPU time in all
 * @param taskBytes the heap that one of them needs
 * @param diskBytes the size of the result folder
 */
public record Cost(long tasks, double engineSeconds, long taskBytes, long diskBytes) {}
