package org.seisemble.engine.waveform;

import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Modeller;
import org.seisemble.engine.reflectivity.Survey;

/** A window's gather for some unknowns, with every channel at its usual strength. */
final class Forecast {
  final Window window;
  final double[] values;
  final Layers earth;
  final Modeller modeller;

  /** The gain of each sample. */
  final float[][] gains;

  /** The direct wave, before its strength and the gain. */
  final float[][] direct;

  final float[][] gather;
  private final Modeller.Response response;

  Forecast(Window window, double[] values) {
    this.window = window;
    this.values = values;
    Unknowns unknowns = window.unknowns;
    earth = unknowns.cells.layers(values).first(window.layers);
    modeller = new Modeller(earth, unknowns.survey(values), window.time, window.sampling);
    response = modeller.respond(earth);
    direct = modeller.direct();
    gather = withDirect(response.scattered(), direct);
    gains = new float[gather.length][];
    for (int x = 0; x < gather.length; x++) {
      gains[x] = unknowns.gain.along(x, window.time.count(), values, unknowns.firstGain);
      for (int i = 0; i < gains[x].length; i++) {
        gather[x][i] *= gains[x][i];
      }
    }
  }

  /** Returns the gather before its gain, and with the wavelet before its filter. */
  float[][] unfiltered() {
    Survey survey = window.unknowns.unfiltered(values);
    return withDirect(
        response.scattered(survey), Modeller.direct(earth.vp()[0], survey, window.time));
  }

  /** Returns the direct wave's part of a sample. */
  float direct(int trace, int sample) {
    return (float) values[window.unknowns.direct] * direct[trace][sample] * gains[trace][sample];
  }

  private float[][] withDirect(float[][] scattered, float[][] wave) {
    float strength = (float) values[window.unknowns.direct];
    for (int x = 0; x < scattered.length; x++) {
      for (int i = 0; i < scattered[x].length; i++) {
        scattered[x][i] += strength * wave[x][i];
      }
    }
    return scattered;
  }
}
