package org.seisemble;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.report.Verdict;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "cli",
          "sql",
          "synthetic",
          "method",
          "run",
          "survey",
          "job",
          "spark",
          "report",
          "io",
          "engine",
          "stats",
          "numeric",
          "core");
  private static final String METHODS = "org.seisemble.method..";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.seisemble");

  @Test
  void everyClassLiesInALayer() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(PRODUCT);
  }

  @Test
  void importsPointDownTheListOnly() {
    for (int i = 1; i < LAYERS.size(); i++) {
      forbid(List.of(LAYERS.get(i)), packages(LAYERS.subList(0, i)));
    }
  }

  @Test
  void enginesAndAllBelowKnowNothingOfSparkFilesOrJobs() {
    forbid(
        LAYERS.subList(LAYERS.indexOf("engine"), LAYERS.size()),
        "org.apache.spark..",
        "org.apache.hadoop..",
        "com.typesafe.config..",
        "org.seisemble.io..",
        "java.nio.file..");
  }

  @Test
  void readersAndReportsImportNoEngine() {
    forbid(List.of("io", "report"), "org.seisemble.engine..");
  }

  @Test
  void sparksTypesStayInSpark() {
    forbid(
        LAYERS.stream().filter(layer -> !layer.matches("spark|sql")).toList(),
        "org.apache.spark..",
        "scala..");
  }

  @Test
  void aRunNeedsNoSparkSql() {
    forbid(
        LAYERS.stream().filter(layer -> !layer.equals("sql")).toList(),
        "org.apache.spark.sql..",
        "org.seisemble.sql..");
  }

  @Test
  void onlyVectorKernelsUseTheIncubatorModule() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.Vector[^.]*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator.vector..")
        .check(PRODUCT);
  }

  @Test
  void importsAmongEnginesFormNoCycle() {
    slices().matching("org.seisemble.engine.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  private static void forbid(List<String> layers, String... imports) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(layers))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(imports)
        .check(PRODUCT);
  }

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "org.seisemble." + layer + "..").toArray(String[]::new);
  }

  @Test
  void everyClassOfAMethodBelongsToOneOfItsParts() {
    classes()
        .that()
        .resideInAPackage(METHODS)
        .and()
        .areTopLevelClasses()
        .should()
        .haveNameMatching(part("Keys|Inputs|Stages|Tasks|Result|Summary|Tables|Figures|Method"))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "Keys, run spark report",
    "Inputs, run spark report",
    "Stages|Tasks|Result, job run report",
    "Summary|Tables, job",
    "Figures, job run"
  })
  void aPartKeepsToItsOwnLayers(String parts, String barred) {
    noClasses()
        .that()
        .haveNameMatching(part(parts))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(List.of(barred.split(" "))))
        .check(PRODUCT);
  }

  @Test
  void oneMethodUsesAnotherOnlyThroughItsKeysInputsStagesAndResult() {
    slices()
        .matching("org.seisemble.method.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(alwaysTrue(), nameMatching(part("Keys|Inputs|Stages|Result")))
        .check(PRODUCT);
  }

  @Test
  void onlyGradingMakesAMethodsVerdict() {
    noClasses()
        .that()
        .resideInAPackage(METHODS)
        .should()
        .callConstructor(Verdict.class, Verdict.Grade.class, String.class)
        .check(PRODUCT);
  }

  private static String part(String endings) {
    return "org\\.seisemble\\.method\\.\\w+\\.\\w+(" + endings + ")(\\$.*)?";
  }
}
