package org.seisemble.survey.depth;

import java.util.List;
import org.seisemble.engine.depth.WellLevel;

/** A well that calibrates depths, with its levels from the top down. */
public record DepthWell(String name, List<WellLevel> levels) {}
