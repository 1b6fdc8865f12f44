package org.seisemble;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "cli",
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
        LAYERS.stream().filter(layer -> !layer.equals("spark")).toList(),
        "org.apache.spark..",
        "scala..");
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
}
