package org.seisemble.method.gibbs;

import java.util.List;
import java.util.Optional;
import org.seisemble.engine.gibbs.block.ChainAgreement;
import org.seisemble.engine.gibbs.block.PanelFit;
import org.seisemble.engine.poststack.SmoothModel;
import org.seisemble.spark.FieldStages;
import org.seisemble.stats.BlindPrediction;
import org.seisemble.survey.stack.Panel;

/**
 * What a Gibbs run found. The members and their statistics stay in the store.
 *
 * @param panels the panels whose traces, in order, make up the fields
 */
public record GibbsResult(List<Panel> panels, FieldStages fields, Members members) {
  /**
   * What the members gave beside their traces.
   *
   * @param fits as [surviving member][panel]
   * @param converged whether every Gaussian draw reached its tolerance
   * @param blind each well's prediction without it; none where there was no test
   * @param smooth the model under the smooth prior
   */
  public record Members(
      List<List<PanelFit>> fits,
      boolean converged,
      Optional<ChainAgreement> agreement,
      List<BlindPrediction> blind,
      Optional<SmoothModel> smooth) {
    public double misfit() {
      return fits.stream().mapToDouble(PanelFit::overall).average().orElseThrow();
    }
  }
}
