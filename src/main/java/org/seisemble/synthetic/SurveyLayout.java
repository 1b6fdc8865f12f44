package org.seisemble.synthetic;

import java.util.ArrayList;
import java.util.List;
import org.seisemble.core.RandomStream;

/** Where a survey's shots and receivers lie, and which pairs of them make each CMP. */
final class SurveyLayout {
  private static final double NEAR_OFFSET = 100;

  /**
   * The streamer's length in metres for each second of record, near the deepest horizon's depth.
   */
  private static final double STREAMER = 1100;

  private static final double FAULTY_SHARE = 0.03;

  /** The shot and the receiver of one trace. */
  record Pair(SurveyStation shot, SurveyStation receiver) {
    double offset() {
      return receiver.along() - shot.along();
    }

    double delay() {
      return shot.delay() + receiver.delay();
    }
  }

  private final SurveySettings settings;
  private final long seed;
  private final List<SurveyStation> shots = new ArrayList<>();
  private final List<SurveyStation> receivers = new ArrayList<>();

  SurveyLayout(SurveySettings settings, long seed) {
    this.settings = settings;
    this.seed = seed;
    if (settings.land()) {
      placeStations();
    }
  }

  /** Shots lie halfway between receivers, so that the spread is symmetric. */
  private void placeStations() {
    Undulation hills = new Undulation(new RandomStream(seed, 0, "topography"), 0.7, 900, 7000);
    Undulation weathering =
        new Undulation(
            new RandomStream(seed, 0, "long statics"),
            0.003 * settings.weight(SurveyEffect.LONG_STATICS),
            1500,
            6000);
    RandomStream statics = new RandomStream(seed, 0, "short statics");
    RandomStream dead = new RandomStream(seed, 0, "dead traces");
    RandomStream reversed = new RandomStream(seed, 0, "reversed receivers");
    double deviation = 0.004 * settings.weight(SurveyEffect.SHORT_STATICS);
    for (int place = 0; place <= settings.crosslines() + 1; place++) {
      boolean shot = place % 4 == 1;
      if (!shot && place % 2 == 1) {
        continue;
      }
      double along = (place - 0.5) * settings.crosslineSpacing();
      // Headers hold decimetres.
      double elevation =
          settings.weight(SurveyEffect.TOPOGRAPHY)
              * Math.rint(200 * (1 + StrictMath.tanh(hills.at(along, 0))))
              / 10;
      double residual = weathering.at(along, 0) + deviation * statics.nextGaussian();
      int gain =
          shot
              ? 1
              : (faulty(dead, SurveyEffect.DEAD_TRACES) ? 0 : 1)
                  * (faulty(reversed, SurveyEffect.REVERSED_RECEIVERS) ? -1 : 1);
      List<SurveyStation> kind = shot ? shots : receivers;
      kind.add(new SurveyStation(kind.size() + 1, along, elevation, residual, gain));
    }
  }

  private boolean faulty(RandomStream random, SurveyEffect effect) {
    return settings.has(effect) && random.nextDouble() < FAULTY_SHARE;
  }

  List<SurveyStation> shots() {
    return List.copyOf(shots);
  }

  List<SurveyStation> receivers() {
    return List.copyOf(receivers);
  }

  /** Returns a CMP's traces by rising signed offset. */
  List<Pair> pairs(int cmp) {
    List<Pair> pairs = new ArrayList<>();
    if (settings.land()) {
      for (int shot = shots.size() - 1; shot >= 0; shot--) {
        int receiver = cmp - 2 * shot;
        int channel = receiver - 2 * shot - 1 + 2 * settings.fold();
        if (receiver >= 0
            && receiver < receivers.size()
            && channel >= 0
            && channel < 4 * settings.fold()) {
          pairs.add(new Pair(shots.get(shot), receivers.get(receiver)));
        }
      }
      return pairs;
    }
    RandomStream dead = new RandomStream(seed, cmp, "dead traces");
    double step = Math.max(1, Math.rint(STREAMER * settings.time().last() / settings.fold()));
    for (int k = 0; k < settings.fold(); k++) {
      double half = (NEAR_OFFSET + k * step) / 2;
      int gain = faulty(dead, SurveyEffect.DEAD_TRACES) ? 0 : 1;
      pairs.add(
          new Pair(
              new SurveyStation(0, settings.along(cmp) - half, 0, 0, 1),
              new SurveyStation(0, settings.along(cmp) + half, 0, 0, gain)));
    }
    return pairs;
  }
}
