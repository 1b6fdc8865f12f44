package org.seisemble.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.core.InputException;
import org.seisemble.core.RandomStream;
import org.seisemble.io.Location;

class MemberRunnerTest {
  /** The members that the engine was called for. Local executors share it with the test. */
  private static final List<Integer> COMPUTED = new CopyOnWriteArrayList<>();

  private static Cluster cluster;

  record Plan(List<Integer> throwing, List<Integer> notFinite) {}

  record Figures(int member, float[] none) {}

  private static final Plan SOUND = new Plan(List.of(), List.of());

  @TempDir Path folder;
  private MemberRunner runner;

  @BeforeAll
  static void startSpark() {
    cluster = new Cluster(Optional.of("local[2]"), List.of(Plan.class), Progress.SILENT);
  }

  @AfterAll
  static void stopSpark() {
    cluster.close();
  }

  @Test
  void aResumedRunComputesOnlyWhatIsMissingAndGivesTheSameFigures() {
    List<Optional<Figures>> first = run(SOUND, 3);
    double seconds = runner.engineSeconds();
    assertThat(run(SOUND, 3)).usingRecursiveComparison().isEqualTo(first);
    assertThat(COMPUTED).isEmpty();
    assertThat(runner.engineSeconds()).isEqualTo(seconds);
    run(SOUND, 5);
    assertThat(COMPUTED).containsExactlyInAnyOrder(3, 4);
  }

  @Test
  void aPieceThatIsCutCorruptOrEmptyIsRedone() throws IOException {
    run(SOUND, 4);
    float[][] before = rows(2);
    Files.write(path(0), new byte[0]);
    Files.write(path(1), Arrays.copyOf(Files.readAllBytes(path(1)), 30));
    byte[] bytes = Files.readAllBytes(path(2));
    bytes[20] ^= 1;
    Files.write(path(2), bytes);
    run(SOUND, 4);
    assertThat(COMPUTED).containsExactlyInAnyOrder(0, 1, 2);
    assertThat(rows(2)).isDeepEqualTo(before);
  }

  @Test
  void noChangedByteOfAPieceGoesUnnoticed() throws IOException {
    run(SOUND, 1);
    byte[] whole = Files.readAllBytes(path(0));
    for (int i = 0; i < whole.length; i++) {
      byte[] bytes = whole.clone();
      bytes[i] ^= 0x41;
      Files.write(path(0), bytes);
      assertThat(file(0).verify().stored()).as("byte %d", i).isFalse();
    }
  }

  @Test
  void membersThatThrowOrAreNotFiniteAreDroppedAndCounted() {
    run(new Plan(List.of(3), List.of(11)), 20);
    assertThat(runner.survivors(20)).hasSize(18).doesNotContain(3, 11).isSorted();
    assertThat(runner.warnings(20))
        .singleElement()
        .asString()
        .contains("2 of 20 members failed", "member 3", "singular");
    assertThat(path(11)).doesNotExist();
  }

  @Test
  void overATenthOfFailuresStopsTheRunAndTheNextTriesThoseAgain() {
    run(new Plan(List.of(), List.of(4, 6)), 19);
    assertThatThrownBy(() -> runner.survivors(19))
        .isInstanceOf(RunException.class)
        .hasMessageContainingAll("2 of 19 members failed", "not finite", "more than a tenth");
    run(SOUND, 19);
    assertThat(COMPUTED).containsExactlyInAnyOrder(4, 6);
    assertThat(runner.warnings(19)).isEmpty();
  }

  @Test
  void oneFailureInWorkThatAllMembersNeedStopsTheRun() {
    Plan plan = new Plan(List.of(1), List.of());
    assertThatThrownBy(
            () ->
                freshRunner()
                    .runAll("Pilot", plan, pieces(2), Figures.class, MemberRunnerTest::draw))
        .isInstanceOf(RunException.class)
        .hasMessageContainingAll("Pilot failed", "singular");
  }

  @Test
  void anInputErrorOnAnExecutorReachesTheUserAsItself() {
    Task<Plan, PieceId, Piece<Figures>> engine =
        (plan, id) -> {
          throw new InputException("line.sgy", "it is cut", "Copy it again");
        };
    assertThatThrownBy(() -> freshRunner().run("Members", SOUND, pieces(1), Figures.class, engine))
        .isInstanceOf(InputException.class)
        .hasMessage("line.sgy: it is cut. Copy it again.");
  }

  @Test
  void memberSevenOfTwentyIsMemberSevenOfTwoHundred() {
    run(SOUND, 20);
    float[][] seventh = rows(7);
    folder = folder.resolve("larger");
    run(SOUND, 200);
    assertThat(COMPUTED).hasSize(200);
    assertThat(rows(7)).isDeepEqualTo(seventh);
    assertThat(rows(8)[0]).isNotEqualTo(seventh[0]);
  }

  private static Piece<Figures> draw(Plan plan, PieceId id) {
    COMPUTED.add(id.member());
    if (plan.throwing().contains(id.member())) {
      throw new ArithmeticException("singular");
    }
    RandomStream random = new RandomStream(5, id.member(), "test");
    float[][] rows = new float[2][6];
    Arrays.stream(rows).forEach(random::fill);
    if (plan.notFinite().contains(id.member())) {
      rows[1][5] = Float.NaN;
    }
    return new Piece<>(rows, new Figures(id.member(), new float[0]));
  }

  private List<Optional<Figures>> run(Plan plan, int members) {
    COMPUTED.clear();
    runner = freshRunner();
    return runner.run("Members", plan, pieces(members), Figures.class, MemberRunnerTest::draw);
  }

  private MemberRunner freshRunner() {
    return new MemberRunner(cluster, new Store(Location.of(folder)));
  }

  private static List<PieceId> pieces(int members) {
    return IntStream.range(0, members).mapToObj(m -> new PieceId("member", m, 0)).toList();
  }

  private PieceFile file(int member) {
    return new Store(Location.of(folder)).file(new PieceId("member", member, 0));
  }

  private Path path(int member) {
    return Path.of(file(member).location().name());
  }

  private float[][] rows(int member) {
    return file(member).rows(0, 2);
  }

  @Test
  void aLocalTaskThatRunsOutOfMemoryFailsItsStageAndNotTheProcess() {
    Task<String, Integer, Boolean> greedy =
        (shared, item) -> {
          throw new OutOfMemoryError("Java heap space");
        };
    assertThatThrownBy(() -> cluster.run("Greedy", "", List.of(1), greedy))
        .hasRootCauseInstanceOf(OutOfMemoryError.class);
    assertThat(
            cluster.<String, Integer, Integer>run("Modest", "", List.of(1), (shared, item) -> item))
        .containsExactly(1);
  }
}
