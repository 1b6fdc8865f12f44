package org.seisemble.engine.reflectivity;

import org.apache.commons.math3.complex.Complex;

/** The response's derivatives by the water's properties, and by what lies just under the seabed. */
final class WaterSlopes {
  /** By ln velocity, at a fixed vertical time through the water. */
  final Complexes velocity;

  /** By the logarithms of three depths. */
  final Complexes seabed;

  final Complexes source;
  final Complexes receiver;

  /** By the surface's share itself. */
  final Complexes surface;

  WaterSlopes(int lanes) {
    surface = Complexes.of(lanes);
    velocity = Complexes.of(lanes);
    seabed = Complexes.of(lanes);
    source = Complexes.of(lanes);
    receiver = Complexes.of(lanes);
  }

  /** Finds them after a recursion, and starts its adjoint. */
  void find(Layers model, Survey survey, Lanes lanes, Ascent first, Adjoint adjoint) {
    double density = model.density()[1];
    Complex own = lanes.frequency.divide(model.vp()[0]);
    Minors y = first.top;
    for (int k = 0; k < first.count; k++) {
      Complex t = first.rigidity.multiply(2 * lanes.reach[k] / density);
      Complex g = t.multiply(lanes.wavenumber[k]).subtract(1);
      Complex water = lanes.water.get(k).multiply(density);
      Complex upper = g.multiply(y.y11.get(k)).add(t.multiply(y.z.get(k)));
      Complex lower = g.multiply(y.z.get(k)).subtract(t.multiply(y.y22.get(k)));
      Complex load = g.multiply(upper).add(t.multiply(lower)).multiply(water);
      Complex motion = y.y21.get(k);
      Complex echoed = load.add(motion).multiply(lanes.echo.get(k));
      Complex inverse = load.subtract(motion).add(echoed).reciprocal();
      Complex response = lanes.ghosts.get(k).multiply(load.add(motion)).multiply(inverse);
      Complex both = lanes.ghosts.get(k).multiply(inverse).multiply(inverse).multiply(2);
      Complex byLoad = both.multiply(motion).negate();
      Complex byStress = byLoad.multiply(water);
      Complex byDensity = byLoad.multiply(load);
      adjoint.dual.y11.set(k, byStress.multiply(g).multiply(g));
      adjoint.dual.z.set(k, byStress.multiply(g).multiply(t).multiply(2));
      adjoint.dual.y22.set(k, byStress.multiply(t).multiply(t).negate());
      adjoint.dual.y21.set(k, both.multiply(load));
      adjoint.dual.y12.set(k, Complex.ZERO);
      adjoint.densityAbove.set(k, byDensity);
      Complex byT = upper.multiply(lanes.wavenumber[k]).add(lower);
      adjoint.vsAbove.set(k, byStress.multiply(t).multiply(byT).multiply(4));

      Complex root = lanes.water.get(k).multiply(lanes.scale[k] * model.density()[0]);
      Complex once = response.multiply(echoed.multiply(inverse).subtract(1));
      Complex bySeabed = once.multiply(root).multiply(2 * model.top()[1]);
      Complex bySource = response.multiply(ghost(root.multiply(survey.sourceDepth())));
      Complex byReceiver = response.multiply(ghost(root.multiply(survey.receiverDepth())));
      Complex byRoot = bySeabed.add(bySource).add(byReceiver).add(byDensity).subtract(response);
      Complex share = own.divide(root);
      velocity.set(k, byRoot.multiply(share).multiply(share).add(bySeabed));
      seabed.set(k, bySeabed);
      source.set(k, bySource);
      receiver.set(k, byReceiver);
      Complex back = root.multiply(-2 * model.top()[1]).exp();
      surface.set(k, response.multiply(load.add(motion)).multiply(inverse).multiply(back).negate());
    }
  }

  /** Returns x coth x, the derivative of ln sinh x by ln x. */
  private static Complex ghost(Complex x) {
    Complex back = x.multiply(-2).exp();
    return x.multiply(back.add(1)).divide(back.negate().add(1));
  }
}
