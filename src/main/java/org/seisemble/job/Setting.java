package org.seisemble.job;

/**
 * One thing that a job's members depend on.
 *
 * @param key the job key
 * @param value its value in a fixed spelling; for an input file, a checksum of the content
 * @param stated whether the job states it, and does not leave it to the default
 */
public record Setting(String key, String value, boolean stated) {}
