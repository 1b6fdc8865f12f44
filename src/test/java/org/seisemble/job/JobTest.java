package org.seisemble.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;

class JobTest {
  private static final Key<Integer> COUNT =
      Key.of("levels.count", value -> value.whole(2, 64)).or(10);
  private static final Key<Integer> MEMBERS = Key.of("members", Value::whole).or(20).changeable();
  private static final Key<Double> START = Key.of("window.start", Value::seconds);
  private static final Key<Location> FILE = Key.of("file", Value::file);
  private static final Key<String> NAME = Key.of("name", Value::text);
  private static final Key<List<Job>> WELLS =
      Key.of("wells", value -> value.blocks(List.of(FILE, NAME)));
  private static final List<Key<?>> KEYS = List.of(COUNT, MEMBERS, START, FILE, NAME, WELLS);

  @TempDir Path folder;
  private Location data;

  @BeforeEach
  void writeAnInput() throws IOException {
    Files.createDirectory(folder.resolve("data"));
    data = Location.of(Files.writeString(folder.resolve("data/new line.sgy"), "traces"));
  }

  @ParameterizedTest
  @CsvSource({
    "levels.cuont, levels.count",
    "Members, members",
    "start, window.start",
    "window.count, levels.count"
  })
  void aMisspeltKeyIsRefusedAtItsLineWithTheNearest(String typed, String meant) {
    refusal("# remark\n\n" + typed + " = 3")
        .hasMessageEndingWith(
            "job.conf, line 3, " + typed + ": there is no such key. The nearest is " + meant + ".");
  }

  @Test
  void aMisspeltKeyInAListNamesItsBlock() {
    refusal("wells = [\n{ name = a }\n{ nmae = b }\n]")
        .hasMessageContainingAll("line 3, wells[1].nmae", "The nearest is wells[1].name");
  }

  @Test
  void aValueGivenToABlockListsTheBlocksKeys() {
    refusal("levels = 4").hasMessageContainingAll("a block of keys", "Set levels.count");
  }

  @Test
  void aMissingKeyIsNamed() {
    assertThatThrownBy(() -> job("members = 2").get(START))
        .hasMessageContaining("job.conf, window.start: this key is missing");
  }

  @Test
  void aSyntaxErrorGivesItsLine() {
    refusal("members = 2\nwindow.start = 1,5 s\n")
        .hasMessageContainingAll("job.conf, line ", "a point for decimals");
  }

  @Test
  void anUnsetVariableIsNamed() {
    refusal("file = ${SEISEMBLE_UNSET}/a.sgy")
        .hasMessageContainingAll("line 1: ${SEISEMBLE_UNSET} has no value", "environment variable");
  }

  @Test
  void theLastOverrideWinsAndNullRestoresTheDefault() throws IOException {
    Job job = job("members = 2, levels.count = 3", "members=4", "members=5", "levels.count=null");
    assertThat(job.get(MEMBERS)).isEqualTo(5);
    assertThat(job.get(COUNT)).isEqualTo(10);
  }

  @Test
  void anOverrideIsTakenAsTypedUnlessItIsAListOrABlock() throws IOException {
    Job job = job("members = 2", "name=a://b #c", "wells=[{name=x},{name=y}]", "levels={count=7}");
    assertThat(job.get(NAME)).isEqualTo("a://b #c");
    assertThat(job.get(WELLS)).map(well -> well.get(NAME)).containsExactly("x", "y");
    assertThat(job.get(COUNT)).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"members", "=3", "a..b=3", "members=many", "membrs=3", "wells=[{"})
  void aBadOverrideIsBlamedOnTheCommandLine(String word) {
    refusal("members = 2", word).hasMessageStartingWith("the command line");
  }

  @Test
  void anIncludedFileSuppliesKeysThatLaterLinesReplace() throws IOException {
    Files.writeString(folder.resolve("data/base.conf"), "members = 3\nlevels.count = 4");
    Job job = job("include \"data/base.conf\"\nmembers = 5");
    assertThat(List.of(job.get(MEMBERS), job.get(COUNT))).containsExactly(5, 4);
  }

  @Test
  void aFaultInAnIncludedFileIsPlacedThere() throws IOException {
    Files.writeString(folder.resolve("base.conf"), "\nlevels.count = 99");
    refusal("include \"base.conf\"").hasMessageContaining("base.conf, line 2, levels.count");
  }

  @Test
  void aMissingOrCircularIncludeIsRefused() {
    refusal("include \"none.conf\"").hasMessageContaining("none.conf: there is no such file");
    refusal("include \"job.conf\"").hasMessageContaining("it includes itself");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "data/new line.sgy",
        "\"./data/../data/new line.sgy\"",
        "\"data\\\\new line.sgy\"",
        "\"\"\"data\\new line.sgy\"\"\""
      })
  void aPathStartsAtTheJobsFolderWithEitherSlash(String path) throws IOException {
    assertThat(job("file = " + path).get(FILE)).isEqualTo(data);
  }

  @ParameterizedTest
  @ValueSource(strings = {"data\\line.sgy", "\"C:\\data\\line.sgy\"", "\"data\\new line.sgy\""})
  void aWindowsPathThatHoconMisreadsAsksForForwardSlashes(String path) {
    refusal("file = " + path).hasMessageContainingAll("line 1", "forward slashes");
  }

  @Test
  void aMissingInputIsNamedInFull() {
    refusal("file = a.sgy").hasMessageContaining("there is no file " + folder.resolve("a.sgy"));
    refusal("file = \"C:/a.sgy\"").hasMessageContaining("Windows drive");
    refusal("file = \"~/seisemble-none.sgy\"")
        .hasMessageContaining(
            "no file " + Path.of(System.getProperty("user.home"), "seisemble-none.sgy"));
  }

  @Test
  void aPathOnTheCommandLineMayStartAtTheWorkingFolder() throws IOException {
    assertThat(job("members = 2", "file=pom.xml").get(FILE)).isEqualTo(Location.of("pom.xml"));
    refusal("file = pom.xml").hasMessageContaining("there is no file");
  }

  @Test
  void aJobSavedOnWindowsKeepsItsLineNumbers() {
    refusal("\uFEFFmembers = 2\r\n\r\nlevels.count = 1\r\n")
        .hasMessageContaining("line 3, levels.count");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{ file = data/new line.sgy, name = \"15.10\" }, { name = \"null\" }]",
        "{ file = data/new line.sgy, name = \"a, b # c\" }"
      })
  void theResolvedJobReadsBackFromAnotherFolderAsTheSameJob(String wells) throws IOException {
    Job job = job("file = data/new line.sgy, window.start = 415 ms, wells = " + wells);
    Path copy = Files.writeString(folder.resolve("data/resolved.conf"), job.resolved());
    Job again = read(copy);
    assertThat(values(again)).isEqualTo(values(job));
    assertThat(again.resolved()).isEqualTo(job.resolved()).contains("levels.count = 10");
    assertThat(again.inputs()).containsExactly(data, data);
  }

  @Test
  void theIdentityIgnoresSpellingAndChangeableKeys() throws IOException {
    assertThat(values(job("window.start = 415 ms, members = 3")))
        .isEqualTo(values(job("window { start = 0.415s }, levels.count = 10")));
  }

  @Test
  void theIdentityFollowsAnInputsContentAndNotItsName() throws IOException {
    Files.writeString(folder.resolve("same"), "traces");
    Files.writeString(folder.resolve("other"), "tracks");
    assertThat(values(job("file = data/new line.sgy")))
        .isEqualTo(values(job("file = same")))
        .isNotEqualTo(values(job("file = other")));
  }

  private static List<String> values(Job job) {
    return job.identity().stream().map(setting -> setting.key() + "=" + setting.value()).toList();
  }

  private AbstractThrowableAssert<?, ?> refusal(String text, String... overrides) {
    return assertThatThrownBy(() -> job(text, overrides)).isInstanceOf(InputException.class);
  }

  private Job job(String text, String... overrides) throws IOException {
    return read(Files.writeString(folder.resolve("job.conf"), text), overrides);
  }

  private static Job read(Path file, String... overrides) {
    Job job = Job.read(Location.of(file), List.of(overrides));
    job.allow(KEYS);
    KEYS.forEach(job::find);
    return job;
  }
}
