package org.seisemble.survey.depth;

import java.util.function.IntFunction;
import org.seisemble.engine.depth.DepthColumn;
import org.seisemble.engine.depth.WellCalibration;
import org.seisemble.survey.picks.Sites;

/** The members' vertical velocities under any CMP. */
public record DepthField(SurveyFrame frame, StoredNodes nodes, WellCalibration calibration)
    implements DepthColumns {
  @Override
  public int members() {
    return nodes.members();
  }

  @Override
  public IntFunction<DepthColumn> at(Sites sites) {
    SurveyFrame.Bases bases = frame.new Bases();
    IntFunction<float[][]> vertical = calibration.vertical(nodes.reader());
    return k ->
        new DepthColumn(
            bases.at(sites.inlines()[k], sites.cdps()[k]),
            WellCalibration.mix(
                frame.lattice().weights(sites.inlines()[k], sites.cdps()[k]), vertical));
  }
}
