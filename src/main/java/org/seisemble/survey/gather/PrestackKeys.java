package org.seisemble.survey.gather;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.prestack.Conditioner;
import org.seisemble.io.segy.CoordinateUnit;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.SegyKeys;

/** The keys that say how to read pre-stack traces, group them into CMPs and condition them. */
public final class PrestackKeys {
  enum LengthUnit {
    M,
    FT
  }

  static final Key<HeaderKey> SHOT_X =
      header("segy.shot-x", "sx")
          .about("The header of the source's x. Byte 71 scales all four coordinates.");
  static final Key<HeaderKey> SHOT_Y =
      header("segy.shot-y", "sy").about("The header of the source's y.");
  static final Key<HeaderKey> RECEIVER_X =
      header("segy.receiver-x", "gx").about("The header of the receiver's x.");
  static final Key<HeaderKey> RECEIVER_Y =
      header("segy.receiver-y", "gy").about("The header of the receiver's y.");
  static final Key<HeaderKey> OFFSET =
      header("segy.offset", "offset")
          .about("The offset's header. Where it is 0 throughout, the coordinates give the offset.");
  static final Key<LengthUnit> UNIT =
      Key.of("segy.length-unit", value -> value.choice(LengthUnit.class))
          .about("`m` or `ft`, where the file's byte 3255 is wrong or absent.");
  static final Key<CoordinateUnit> COORDINATE_UNIT =
      Key.of("segy.coordinate-unit", value -> value.choice(CoordinateUnit.class))
          .about("`length`, `arc-seconds`, `degrees` or `dms`, where byte 89 is wrong.");
  static final Key<Double> MIN_OFFSET =
      Key.of("window.min-offset", Value::metres).about("The offsets to use.");
  static final Key<Double> MAX_OFFSET =
      Key.of("window.max-offset", Value::metres).about("The offsets to use.");
  static final Key<Double> BIN_SIZE =
      Key.of("bins.size", PrestackKeys::size)
          .about(
              "Bin the midpoints at this spacing, whatever the headers say. With no CMP numbers, a straight line is binned at half its receiver spacing.");
  static final Key<Double> BIN_WIDTH =
      Key.of("bins.width", PrestackKeys::size)
          .about("The bins' width, for 3-D. If unset: they are as wide as the line.");
  static final Key<Double> BIN_AZIMUTH =
      Key.of("bins.azimuth", value -> value.number(-360, 360))
          .about(
              "The direction of `bins.size`, in degrees clockwise from the y axis. If unset: the midpoints' main direction.");
  static final Key<double[]> BAND =
      Key.of("traces.band-pass", PrestackKeys::corners)
          .about("A trapezoid's four corners in Hz, such as `[8, 12, 50, 65]`.");
  static final Key<Double> TIME_POWER =
      Key.of("traces.time-power", value -> value.number(0, 4))
          .or(0)
          .about("Multiply by this power of time.");
  static final Key<Double> AGC = Key.of("traces.agc", Value::duration).about("The AGC window.");
  public static final Key<Double> STRETCH =
      Key.of("traces.max-stretch", value -> value.number(0.01, 100))
          .or(0.5)
          .about(
              "Mute where moveout is over this share of the zero-offset time. In `depth`, the most that NMO may stretch a wavelet.");

  /** The keys that group the traces, without those that condition them. */
  public static final List<Key<?>> GEOMETRY =
      Stream.concat(
              Stream.concat(SegyKeys.ALL.stream(), SpsInput.KEYS.stream()),
              Stream.<Key<?>>of(
                  SHOT_X,
                  SHOT_Y,
                  RECEIVER_X,
                  RECEIVER_Y,
                  OFFSET,
                  UNIT,
                  COORDINATE_UNIT,
                  MIN_OFFSET,
                  MAX_OFFSET,
                  BIN_SIZE,
                  BIN_WIDTH,
                  BIN_AZIMUTH))
          .toList();

  public static final List<Key<?>> ALL =
      Stream.concat(GEOMETRY.stream(), Stream.<Key<?>>of(BAND, TIME_POWER, AGC, STRETCH)).toList();

  private PrestackKeys() {}

  /** Reads the band-pass and the gain for traces on a time axis. */
  public static Conditioner.Settings conditioning(Job job, Axis time) {
    double[] corners = job.find(BAND).orElse(new double[0]);
    if (corners.length > 0 && corners[1] >= 0.5 / time.step()) {
      throw job.fault(
          BAND,
          "the traces hold nothing above " + Wording.digits(0.5 / time.step(), 4) + " Hz",
          "Give a lower band");
    }
    return new Conditioner.Settings(corners, job.get(TIME_POWER), job.find(AGC).orElse(0.0));
  }

  /** Returns where the source's x and y lie, and the receiver's. */
  static List<HeaderKey> coordinates(Job job) {
    return Stream.of(SHOT_X, SHOT_Y, RECEIVER_X, RECEIVER_Y).map(job::get).toList();
  }

  private static Key<HeaderKey> header(String name, String usual) {
    return Key.of(name, SegyKeys::header).or(usual);
  }

  private static double size(Value value) {
    if (value.metres() <= 0) {
      throw value.isNot("a length above zero");
    }
    return value.metres();
  }

  private static double[] corners(Value value) {
    double[] corners =
        value.isList()
            ? value.elements().stream()
                .mapToDouble(each -> each.text().equals("0") ? 0 : each.hertz())
                .toArray()
            : new double[0];
    if (corners.length != 4
        || corners[0] > corners[1]
        || corners[1] >= corners[2]
        || corners[2] > corners[3]) {
      throw value.isNot("four rising frequencies in Hz, such as [8, 12, 50, 65]");
    }
    return corners;
  }
}
