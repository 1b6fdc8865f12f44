package org.seisemble.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.job.Setting;
import org.seisemble.run.ResultFolder.Found;

class ResultFolderTest {
  private static final List<Setting> JOB = List.of(new Setting("seed", "1", false));
  private static final List<Setting> OTHER = List.of(new Setting("seed", "2", true));
  private static final String PIECE = "checkpoints/member-0000-0000.bin";
  private static final String MANIFEST = "checkpoints/manifest.json";

  @TempDir Path out;

  @Test
  void theSameJobKeepsItsPiecesAndLosesItsOldResults() throws IOException {
    finishARun();
    put(".mean.sgy.123e4567-e89b-12d3-a456-426614174000.tmp");
    claim(JOB, false, "mean.sgy");
    assertThat(files()).containsExactly(MANIFEST, PIECE);
    assertThat(out.resolve("members")).doesNotExist();
  }

  @Test
  void aFinishedFolderKeepsNoDraftOfAKilledTask() throws IOException {
    claim(JOB, false, "mean.sgy");
    put("mean.sgy", ".mean.sgy.123e4567-e89b-12d3-a456-426614174000.tmp");
    new ResultFolder(Location.of(out)).finish();
    assertThat(files()).containsExactly("_SUCCESS", MANIFEST, "mean.sgy");
  }

  @Test
  void anotherJobIsRefusedWithTheKeyAndNothingChanges() throws IOException {
    finishARun();
    List<String> before = files();
    refusal(OTHER, false).hasMessageContainingAll("seed changed", "--overwrite");
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void aNewKeyIsADifferenceOnlyWhereTheJobStatesIt() throws IOException {
    finishARun();
    refusal(List.of(JOB.get(0), new Setting("snr", "4", true)), false)
        .hasMessageContaining("snr changed");
    claim(List.of(JOB.get(0), new Setting("snr", "4", false)), false);
    assertThat(files()).contains(PIECE);
  }

  @Test
  void overwriteRemovesOnlyWhatSeisembleWrote() throws IOException {
    finishARun();
    put("notes.txt", "members/mine.sgy", "checkpoints/mine.bin");
    claim(OTHER, true, "mean.sgy");
    assertThat(files())
        .containsExactly(MANIFEST, "checkpoints/mine.bin", "members/mine.sgy", "notes.txt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"job.conf", "mean.sgy", "report.html", PIECE})
  void aUsersFileIsNotTouchedEvenWithOverwrite(String name) throws IOException {
    put(name);
    refusal(JOB, true).hasMessageContaining("Choose another --out, or move");
    assertThat(files()).containsExactly(name);
  }

  @Test
  void aResultThatIsNowAnInputIsNotRemoved() throws IOException {
    finishARun();
    List<Location> inputs = List.of(Location.of(out.resolve("mean.sgy")));
    assertThatThrownBy(
            () -> new ResultFolder(Location.of(out)).claim(1, OTHER, List.of(), inputs, true))
        .hasMessageContaining("this input is also a result");
    assertThat(files()).contains("mean.sgy", "_SUCCESS");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{", "{}", "null", "{\"format\":1,\"settings\":[],\"files\":[\"../mine\"]}"})
  void aDamagedManifestIsRefused(String text) throws IOException {
    finishARun();
    Files.writeString(out.resolve(MANIFEST), text);
    refusal(JOB, true).hasMessageContaining("manifest.json: this file is damaged");
  }

  @Test
  void aFolderOfALaterFormatIsRefused() throws IOException {
    finishARun();
    Files.writeString(out.resolve(MANIFEST), "{\"format\":2,\"settings\":[],\"files\":[]}");
    refusal(JOB, true).hasMessageContaining("a newer Seisemble");
  }

  @Test
  void anOlderRevisionsPiecesGoEvenWhereItsDefaultsDiffer() throws IOException {
    claim(JOB, false);
    put(PIECE);
    assertThatThrownBy(() -> claimAs(2, OTHER, false)).hasMessageContaining("seed changed");
    assertThat(claimAs(2, List.of(new Setting("seed", "5", false)), false))
        .isEqualTo(Found.OLDER_PIECES);
    assertThat(files()).containsExactly(MANIFEST);
  }

  @Test
  void aLaterRevisionResumesItsOwnPieces() throws IOException {
    claimAs(2, JOB, false);
    put(PIECE);
    assertThat(claimAs(2, JOB, false)).isEqualTo(Found.USABLE);
    assertThat(files()).contains(PIECE);
  }

  @Test
  void aNewerRevisionIsRefusedUnlessOverwritten() throws IOException {
    claimAs(3, JOB, false);
    put(PIECE);
    refusal(JOB, false).hasMessageContainingAll("a newer Seisemble", "revision 3", "--overwrite");
    assertThat(files()).contains(PIECE);
    claimAs(2, JOB, true);
    assertThat(files()).containsExactly(MANIFEST);
  }

  /** The first release compares only the settings, and refuses any that its job does not have. */
  @Test
  void aLaterRevisionIsAlsoASettingSoThatTheFirstReleaseRefusesIt() throws IOException {
    claimAs(1, JOB, false);
    assertThat(manifest().settings()).isEqualTo(JOB);
    claimAs(2, JOB, false);
    assertThat(manifest().revision()).isEqualTo(2);
    assertThat(manifest().settings()).contains(new Setting("revision", "2", true));
  }

  @Test
  void anOlderManifestThatAKillLeftAsADraftStillDiscardsItsPieces() throws IOException {
    claim(JOB, false);
    put(PIECE);
    Path draft = out.resolve("checkpoints/.manifest.json.123e4567-e89b-12d3-a456-426614174000.tmp");
    Files.move(out.resolve(MANIFEST), draft);
    assertThat(claimAs(2, JOB, false)).isEqualTo(Found.OLDER_PIECES);
    assertThat(files()).containsExactly(MANIFEST);
  }

  private ResultFolder.Manifest manifest() throws IOException {
    return Json.parse(Files.readString(out.resolve(MANIFEST)), ResultFolder.Manifest.class);
  }

  private Found claimAs(int revision, List<Setting> job, boolean overwrite) {
    return new ResultFolder(Location.of(out)).claim(revision, job, List.of(), List.of(), overwrite);
  }

  @Test
  void aFileCannotBeTheFolderOrHoldIt() throws IOException {
    put("file");
    out = out.resolve("file");
    refusal(JOB, false).hasMessageContaining("this is a file");
    out = out.resolve("inside");
    refusal(JOB, false).hasMessageContaining("results cannot be written here");
  }

  private void finishARun() throws IOException {
    claim(JOB, false, "mean.sgy", "members/0000.sgy");
    put("mean.sgy", "members/0000.sgy", "job.conf", "_SUCCESS", PIECE);
  }

  private AbstractThrowableAssert<?, ?> refusal(List<Setting> job, boolean overwrite) {
    return assertThatThrownBy(() -> claim(job, overwrite, "mean.sgy"))
        .isInstanceOf(InputException.class);
  }

  private void claim(List<Setting> job, boolean overwrite, String... results) {
    new ResultFolder(Location.of(out)).claim(1, job, List.of(results), List.of(), overwrite);
  }

  private void put(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(out.resolve(name).getParent());
      Files.writeString(out.resolve(name), name);
    }
  }

  private List<String> files() throws IOException {
    try (Stream<Path> all = Files.walk(out)) {
      return all.filter(Files::isRegularFile)
          .map(file -> out.relativize(file).toString())
          .sorted()
          .toList();
    }
  }
}
