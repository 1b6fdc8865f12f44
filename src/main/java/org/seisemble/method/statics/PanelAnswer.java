package org.seisemble.method.statics;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.engine.statics.solve.CycleSampler;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.RawPiece;
import org.seisemble.spark.RawReceipt;

/**
 * What a panel tells the driver, in working samples.
 *
 * @param delays for each trace of its core, the delay that it asks for
 * @param weights one over the variance of each of those
 * @param temperature the posterior's, in trace energies
 * @param shares each chain's power over that of the combined answer
 * @param spreads for each of the window's stations, the chains' rms distance from that answer
 * @param jumps draws on another cycle, with the window's station numbers
 */
record PanelAnswer(
    float[] delays,
    float[] weights,
    double temperature,
    float[] shares,
    float[] spreads,
    List<CycleSampler.Jump> jumps) {
  RawPiece piece() {
    double[] triples =
        jumps.stream()
            .flatMapToDouble(jump -> DoubleStream.of(jump.draw(), jump.station(), jump.samples()))
            .toArray();
    return new RawPiece(
        new float[0][],
        new float[][] {
          delays, weights, {(float) temperature}, shares, spreads, Traces.narrow(triples)
        });
  }

  static PanelAnswer of(RawReceipt receipt) {
    float[][] figures = receipt.figures();
    float[] triples = figures[5];
    return new PanelAnswer(
        figures[0],
        figures[1],
        figures[2][0],
        figures[3],
        figures[4],
        IntStream.range(0, triples.length / 3)
            .mapToObj(
                n ->
                    new CycleSampler.Jump(
                        (int) triples[3 * n], (int) triples[3 * n + 1], (int) triples[3 * n + 2]))
            .toList());
  }
}
