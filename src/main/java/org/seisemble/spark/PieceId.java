package org.seisemble.spark;

/**
 * Names a piece.
 *
 * @param kind what it is, such as {@code member}: lower-case letters, digits and hyphens
 * @param member the member, or 0 for work that all members share
 * @param panel the part of the survey
 */
public record PieceId(String kind, int member, int panel) {}
