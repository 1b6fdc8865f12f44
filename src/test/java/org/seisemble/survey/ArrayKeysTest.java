package org.seisemble.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.Damage;
import org.seisemble.TraceFile;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.grid.Grid;
import org.seisemble.io.segy.SegySummary;
import org.seisemble.job.Job;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.grid.GridKeys;
import org.seisemble.survey.grid.GriddedData;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.TraceWindow;

class ArrayKeysTest extends SurveyFixture {
  private static final Map<String, String> TYPES =
      Map.of("f4", "float32", "f8", "float64", "i2", "int16", "u4", "uint32", "i8", "int64");

  /** Returns an array whose value at (a, b, c) is 100 a + 10 b + c + 1; absent axes come first. */
  private static byte[] numbers(int[] shape, boolean fortran, String type, boolean little) {
    int count = Arrays.stream(shape).reduce(1, (a, b) -> a * b);
    ByteBuffer bytes =
        ByteBuffer.allocate(count * (type.charAt(1) - '0'))
            .order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    for (int n = 0; n < count; n++) {
      int value = 1;
      for (int k = 0, rest = n; k < shape.length; k++) {
        int axis = fortran ? k : shape.length - 1 - k;
        value += rest % shape[axis] * (int) Math.pow(10, shape.length - 1 - axis);
        rest /= shape[axis];
      }
      switch (type) {
        case "f4" -> bytes.putFloat(value);
        case "f8" -> bytes.putDouble(value);
        case "i2" -> bytes.putShort((short) value);
        case "u4" -> bytes.putInt(value);
        default -> bytes.putLong(value);
      }
    }
    return bytes.array();
  }

  private static byte[] npy(
      int version, int[] shape, boolean fortran, String type, boolean little) {
    String dictionary =
        Wording.format(
            "{'descr': '%s%s', 'fortran_order': %s, 'shape': (%s), }   \n",
            little ? "<" : ">",
            type,
            fortran ? "True" : "False",
            Arrays.toString(shape).replace("[", "").replace("]", ","));
    String head =
        "\223NUMPY"
            + (char) version
            + "\0"
            + (char) dictionary.length()
            + (version == 1 ? "\0" : "\0\0\0")
            + dictionary;
    byte[] numbers = numbers(shape, fortran, type, little);
    return ByteBuffer.allocate(head.length() + numbers.length)
        .put(head.getBytes(StandardCharsets.ISO_8859_1))
        .put(numbers)
        .array();
  }

  private String matrix() {
    return save("a.npy", npy(1, new int[] {2, 3}, false, "f4", true)).fileName();
  }

  private Grid grid(String file, String keys) {
    Job job = job(file, keys);
    return ArrayKeys.grid(job, job.get(INPUT), notes).orElseThrow();
  }

  private static float[] trace(Stack stack, int line, int trace) {
    return new TraceWindow(stack.file(), stack.window())
        .read(new int[] {stack.lines().get(line).traces()[trace]})[0];
  }

  @Test
  void aVolumeReadsTheSameHoweverItIsStored() {
    Random random = new Random(9);
    List<String> types = TYPES.keySet().stream().sorted().toList();
    for (int trial = 0; trial < 60; trial++) {
      int[] shape = random.ints(3, 2, 10).toArray();
      boolean raw = trial % 3 == 0;
      boolean timeFirst = random.nextBoolean();
      String type = types.get(random.nextInt(types.size()));
      save(
          "a.bin",
          raw
              ? numbers(shape, false, type, random.nextBoolean())
              : npy(
                  1 + random.nextInt(3), shape, random.nextBoolean(), type, random.nextBoolean()));
      Stack stack =
          stack(
              "a.bin",
              "segy.interval = 2 ms\n"
                  + (timeFirst ? "array.axes = [time, inline, crossline]\n" : "")
                  + (raw
                      ? "array.type = "
                          + TYPES.get(type)
                          + "\narray.shape = "
                          + Arrays.toString(shape)
                      : ""));
      int line = random.nextInt(shape[timeFirst ? 1 : 0]);
      int trace = random.nextInt(shape[timeFirst ? 2 : 1]);
      assertThat(stack.window()).isEqualTo(new Axis(0, 0.002, shape[timeFirst ? 0 : 2]));
      assertThat(stack.lines().get(line).inline()).isEqualTo(line + 1);
      assertThat(Traces.widen(trace(stack, line, trace)))
          .containsExactly(
              IntStream.range(0, stack.window().count())
                  .mapToDouble(
                      i ->
                          1
                              + (timeFirst
                                  ? 100 * i + 10 * line + trace
                                  : 100 * line + 10 * trace + i))
                  .toArray());
    }
  }

  @Test
  void theJobGivesOriginsAndSteps() {
    Stack stack = stack(matrix(), "array { origin = [500, 100 ms], step = [4, 8 ms] }");
    assertThat(stack.lines().get(0).positions()).containsExactly(500, 504);
    assertThat(stack.window()).isEqualTo(new Axis(0.1, 0.008, 3));
    save("g.npy", npy(1, new int[] {2, 3, 4}, true, "f4", true));
    Gathers gathers =
        gathers(
            "g.npy",
            "array { axes = [cdp, offset, time], origin = [7, 100, 0], step = [1, 25, 4 ms] }");
    assertThat(gathers.cdps()).containsExactly(7, 8);
    assertThat(gathers.offsets(0)).containsExactly(100, 125, 150);
    assertThat(gathers.offsets(1)).containsExactly(100, 125, 150);
  }

  @Test
  void textIsAnArrayToo() {
    save("a.dat", "1 2.0 3e0\r\n11\n1.2D+01, 13\n".getBytes(StandardCharsets.US_ASCII));
    assertThat(trace(stack("a.dat", "array { shape = [2, 3], step = [1, 4 ms] }"), 0, 1))
        .containsExactly(11, 12, 13);
    refusal(() -> grid("a.dat", "array.shape = [2, 4]")).hasMessageContaining("lists 6 numbers");
  }

  @Test
  void aMapRunsEastAndNorthWhateverItsSteps() {
    assertThat(grid(matrix(), "").values()).containsExactly(1, 11, 2, 12, 3, 13);
    Grid grid =
        grid(matrix(), "array { axes = [x, y], origin = [10, 50], step = [5, -2], null = 12 }");
    assertThat(List.of(grid.x(), grid.y())).containsExactly(new Axis(10, 5, 2), new Axis(46, 2, 3));
    assertThat(grid.values()).containsExactly(3, 2, 1, 13, Double.NaN, 11);
  }

  @Test
  void whatAnArrayDoesNotSayIsAskedFor() {
    refusal(() -> stack(matrix(), "")).hasMessageContainingAll("array.step", "time");
    refusal(() -> stack(matrix(), "array.step = [1, 4]")).hasMessageContaining("with their unit");
    refusal(() -> stack(matrix(), "array.step = 4 ms")).hasMessageContaining("2 x 3");
    refusal(() -> stack(matrix(), "array.axes = [x, y]"))
        .hasMessageContaining("not the axes of traces");
    refusal(() -> stack(matrix(), "array { axes = [cdp, depth], step = [1, 24] }"))
        .hasMessageContaining("in depth");
    refusal(() -> gathers(matrix(), "segy.interval = 4 ms")).hasMessageContaining("is the offset");
    save("a.bin", numbers(new int[] {9, 9}, false, "f8", true));
    refusal(() -> stack("a.bin", "array.shape = [9, 9]"))
        .hasMessageContainingAll("648 bytes", "float64");
    save("c.npy", npy(1, new int[] {2}, false, "c8", true));
    refusal(() -> stack("c.npy", "")).hasMessageContainingAll("\"c8\"", "astype");
  }

  @Test
  void aShapeLeavesSegyAlone() {
    assertThat(
            stack(write(new TraceFile().add(TraceFile.cdp(5))), "array.shape = [2, 3]")
                .window()
                .count())
        .isEqualTo(20);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Timeout(20)
  void damageEndsInAResultOrAnInputError(boolean text) {
    byte[] sound =
        text
            ? "1500.0 1.6e3\n1700 -18\n19 20\n".getBytes(StandardCharsets.US_ASCII)
            : npy(2, new int[] {3, 2}, true, "f8", false);
    save("a.bin", sound);
    Job job = job("a.bin", "array.shape = [3, 2]\nsegy.interval = 4 ms");
    assertThat(
            Damage.survived(
                sound,
                300,
                bytes -> {
                  Location file = save("a.bin", bytes);
                  SegySummary.of(SegyKeys.openOther(job, INPUT));
                  ArrayKeys.grid(job, file, notes);
                }))
        .isBetween(1, 299);
  }

  @Test
  void fillTakesARawGridWithHoles() {
    save("a.bin", numbers(new int[] {3, 4}, false, "f4", false));
    String keys = "input.grid = a.bin\narray { shape = [3, 4], null = 12 }";
    Job job = Job.read(save("fill.conf", keys.getBytes(StandardCharsets.UTF_8)), List.of());
    job.allow(GridKeys.ALL);
    var data = GriddedData.read(job, notes).data();
    assertThat(List.of(data.size(), data.count())).containsExactly(12, 11);
  }
}
