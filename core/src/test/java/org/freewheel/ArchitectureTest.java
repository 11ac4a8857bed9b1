package org.freewheel;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.freewheel.base.Internal;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package may import only those before it. */
  private static final List<String> PACKAGES =
      List.of(
          "base",
          "succinct",
          "graph",
          "automaton",
          "format",
          "genome",
          "index",
          "compile",
          "search",
          "draw",
          "verify",
          "api");

  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.freewheel");

  @Test
  void importsPointOneWay() {
    assertThat(CORE.stream().map(type -> type.getPackageName().split("\\.")[2]))
        .hasSameElementsAs(PACKAGES);
    for (int i = 0; i + 1 < PACKAGES.size(); i++) {
      String[] later =
          PACKAGES.stream().skip(i + 1).map(ArchitectureTest::tree).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(tree(PACKAGES.get(i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(CORE);
    }
  }

  @Test
  void coreKnowsNeitherSparkNorHadoop() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..", "scala..")
        .check(CORE);
  }

  @Test
  void onlyTheApiIsPublic() {
    assertThat(
            CORE.stream()
                .filter(type -> !type.getPackage().isAnnotatedWith(Internal.class))
                .map(JavaClass::getPackageName))
        .containsOnly("org.freewheel.api");
  }

  private static String tree(String name) {
    return "org.freewheel." + name + "..";
  }
}
