package org.seisemble.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seisemble.TraceFile.cdp;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.TraceFile;
import org.seisemble.io.segy.Domain;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegySummary;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.job.Job;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.StackReader;
import org.seisemble.survey.stack.TraceWindow;

class TraceSelectionTest extends SurveyFixture {
  /** Returns CMPs 1 to 3, each with a trace of every code. */
  private static TraceFile coded(int... codes) {
    TraceFile file = new TraceFile();
    for (int cmp = 1; cmp <= 3; cmp++) {
      for (int code : codes) {
        file.add(cdp(cmp).with(HeaderField.TRID, code));
      }
    }
    return file;
  }

  private static TraceFile line(BiFunction<TraceHeader, Integer, TraceHeader> edit) {
    TraceFile file = new TraceFile();
    IntStream.range(0, 4).forEach(t -> file.add(edit.apply(cdp(t + 1), t)));
    return file;
  }

  private static float firstSample(Stack stack, int trace) {
    return new TraceWindow(stack.file(), stack.window()).read(new int[] {trace})[0][0];
  }

  @Test
  void theVerticalComponentIsTakenAndTheVibratorsTracesAreLeftOut() {
    String file = write(coded(13, 12, 14, 11, 18, 21, 2));
    assertThat(traces(gathers(file, ""))).containsExactly(1, 8, 15);
    assertThat(facts()).contains("used are 3 vertical", "6 vibrator", "segy.component");
    assertThat(notes.warnings()).isEmpty();
    assertThat(stack(file, "").lines().get(0).traces()).containsExactly(1, 8, 15);
  }

  @Test
  void aKeyChoosesAnotherComponent() {
    String file = write(coded(13, 12, 14, 11));
    assertThat(traces(gathers(file, "segy.component = pressure"))).containsExactly(3, 7, 11);
    assertThat(traces(gathers(file, "segy.component = inline"))).containsExactly(2, 6, 10);
    assertThat(notes.warnings()).singleElement().asString().contains("shear");
    refusal(() -> gathers(file, "segy.component = radial"))
        .hasMessageContainingAll("no trace as radial", "3 crossline");
  }

  @ParameterizedTest
  @CsvSource({
    "1 1 12 13, 9",
    "1 12 13, 3",
    "1 1 11, 9",
    "1 11, 3",
    "1 2 20, 6",
    "15 16 17, 3",
    "12 16396 13, 6",
    "143 144, 3",
    "0 -1 1, 9"
  })
  void mixedCodesGiveOneKindOfSensor(String codes, int used) {
    String file =
        write(coded(Arrays.stream(codes.split(" ", -1)).mapToInt(Integer::parseInt).toArray()));
    assertThat(gathers(file, "").size()).isEqualTo(used);
  }

  @Test
  void aCounterAtByte29ChoosesNoComponent() {
    TraceFile file = new TraceFile();
    IntStream.range(11, 40).forEach(t -> file.add(cdp(t).with(HeaderField.TRID, t)));
    assertThat(stack(write(file), "").traces()).isEqualTo(29);
    assertThat(gathers(write(file), "").size()).isEqualTo(29);
    assertThat(notes.warnings()).isEmpty();
  }

  @Test
  void aFileWithNoSeismicTraceIsUsedWithAWarning() {
    assertThat(stack(write(coded(20)), "").traces()).isEqualTo(3);
    assertThat(notes.warnings()).singleElement().asString().contains("3 vibrator");
  }

  @Test
  void randomHeadersAreNeverRefusedAndChangeNoSample() {
    Random random = new Random(17);
    for (int trial = 0; trial < 20; trial++) {
      TraceFile file =
          line(
              (header, t) -> {
                byte[] bytes = new byte[240];
                random.nextBytes(bytes);
                return TraceHeader.of(bytes)
                    .with(HeaderField.CDP, t)
                    .with(HeaderField.INLINE, 0)
                    .with(HeaderField.CROSSLINE, 0)
                    .with(HeaderField.SCALTIME, 0);
              });
      String name =
          write(file, 3229, random.nextInt(), 3249, random.nextInt(), 3253, random.nextInt());
      assertThat(gathers(name, "").size()).isEqualTo(4);
      assertThat(firstSample(stack(name, ""), 2)).isEqualTo(1);
    }
  }

  @Test
  void integersAreWeightedWhereTheWeightsDiffer() {
    float stored = Float.floatToIntBits(1);
    String file = write(line((header, t) -> header.with(HeaderField.TRWF, t)), 3225, 2);
    Stack stack = stack(file, "");
    assertThat(firstSample(stack, 3)).isEqualTo(stored / 8);
    try (TraceReader reader = stack.file().reader()) {
      assertThat(reader.header(3).get(HeaderField.TRWF)).isZero();
    }
    assertThat(firstSample(stack(file, "segy.weighting = false"), 3)).isEqualTo(stored);
    assertThat(
            firstSample(
                stack(write(line((header, t) -> header.with(HeaderField.TRWF, 10)), 3225, 2), ""),
                3))
        .isEqualTo(stored);
    assertThat(facts()).contains("not multiplied", "2^-10");
  }

  @Test
  void floatsAreWeightedAndTransducedOnlyOnRequest() {
    String file =
        write(
            line(
                (header, t) ->
                    header
                        .with(HeaderField.TRWF, t)
                        .with(HeaderField.TDCM, -t)
                        .with(HeaderField.TDCE, 2)));
    assertThat(firstSample(stack(file, ""), 3)).isEqualTo(1);
    assertThat(notes.warnings()).hasSize(2).allMatch(warning -> warning.contains("segy.weighting"));
    assertThat(firstSample(stack(file, "segy.weighting = true"), 3)).isEqualTo(-300f / 8);
    assertThat(notes.warnings()).isEmpty();
  }

  @Test
  void tracesInDepthAreRefusedAsTimesUnlessTheJobOverrides() {
    String file = write(line((header, t) -> Domain.DEPTH.header(header)));
    refusal(() -> stack(file, ""))
        .hasMessageContainingAll("in depth", "byte 29", "segy.domain = time");
    refusal(() -> gathers(file, "")).hasMessageContaining("in depth");
    try (TraceReader reader = stack(file, "segy.domain = time").file().reader()) {
      assertThat(reader.header(0).get(HeaderField.TRID)).isEqualTo(1);
    }
    refusal(
            () ->
                stack(
                    write(coded(1), "velocity against depth; a millisecond stands for a metre"),
                    ""))
        .hasMessageContaining("in depth");
  }

  @Test
  void anImageInDepthPassesItsMarkOn() {
    Job job = job(write(coded(1)), "segy.domain = depth");
    SegyFile file = StackReader.image(job, SegyKeys.open(job, INPUT), notes).file();
    assertThat(Domain.signOfDepth(file, SegySummary.of(file).census()))
        .get()
        .matches(Domain.Sign::certain);
    assertThat(Domain.depthStep(file)).isEqualTo("4 m");
  }

  @ParameterizedTest
  @CsvSource({
    "DOMAIN: DEPTH, 1",
    "Depth min: -4510, 1",
    "SAMPLE INTERVAL: 5 M, 1",
    "SAMPLE INTERVAL: 4 MS, 0",
    "SOURCE DEPTH 6 M, 0",
    "DEPTH DOMAIN IMAGE CONVERTED TO TIME, 0"
  })
  void aPhraseOfTheTextOnlyWarnsOfDepth(String text, int warnings) {
    stack(write(coded(1), text), "");
    assertThat(notes.warnings()).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource({
    "99, 12, 12, hold statics of 12 ms",
    "35, 1, 2, tests",
    "203, 1, 2, different units",
    "217, 2, 2, shear",
    "105, 20, 20, 20 ms after",
    "99, 9000, 0, ''",
    "125, 1, 1, ''"
  })
  void headersThatAreNotActedOnAreWarnedOf(String position, int usual, int last, String warning) {
    gathers(
        write(line((header, t) -> header.with(HeaderKey.parse(position), t < 3 ? usual : last))),
        "");
    assertThat(notes.warnings())
        .hasSize(warning.isEmpty() ? 0 : 1)
        .allMatch(each -> each.contains(warning));
  }

  @Test
  void staticsThatWereAppliedAreOnlyNoted() {
    gathers(
        write(line((header, t) -> header.with(HeaderField.SSTAT, t).with(HeaderField.TSTAT, t))),
        "");
    assertThat(facts()).contains("statics of 0 ms to 3 ms have been applied");
    assertThat(notes.warnings()).isEmpty();
  }

  @Test
  void theBinaryHeaderTellsOfCorrelationGainAndPolarity() {
    gathers(
        write(coded(1), 3237, 8000, 3249, 1, 3253, 2, 3257, 1, 3259, 3), "traces.time-power = 2");
    assertThat(String.join("\n", notes.warnings())).contains("not correlated", "already corrected");
    assertThat(facts()).contains("negative number", "90 degrees");
    stack(write(coded(1), 3253, 3), "");
    assertThat(notes.warnings()).singleElement().asString().contains("automatic gain");
  }

  private static int[] traces(Gathers gathers) {
    return IntStream.range(0, gathers.cmps())
        .flatMap(c -> Arrays.stream(gathers.traces(c)))
        .toArray();
  }
}
