package org.rootgap.product;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the layers of the plain bundles. OSGi holds those of the workbench, by their manifests. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.rootgap");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model..    |                    |
          lp         |                    |
          lp.clp     | lp                 | com.sun.jna..
          lp.lpsolve | lp                 | lpsolve
          solver..   | model.. lp         |
          geo..      | model..            | ..
          io..       | model.. geo        | com.fasterxml.jackson.core.. de.siegmar.fastcsv.. org.dhatim.fastexcel.. com.fasterxml.aalto.. javax.xml.stream org.apache.commons.compress..
          roads      | model.. geo        | com.graphhopper.. org.openstreetmap.osmosis.osmbinary
          render..   | model.. geo..      | ..
          core       | model.. lp         | org.eclipse.core.runtime..
          cli        | model.. core       | picocli com.fasterxml.jackson.core
          """)
  void aBundleKnowsOnlyThoseBelowItAndItsOwnLibraries(
      String bundle, String below, String libraries) {
    List<String> ours =
        Stream.concat(Stream.of(bundle), words(below)).map(name -> "org.rootgap." + name).toList();
    List<String> all =
        Stream.of(ours.stream(), words(libraries), Stream.of("java.."))
            .flatMap(names -> names)
            .toList();
    classes()
        .that()
        .resideInAPackage(ours.get(0))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(all.toArray(String[]::new))
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage(ours.get(0))
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.rootgap..")
                .and(resideOutsideOfPackages(ours.toArray(String[]::new))))
        .check(CLASSES);
  }

  @Test
  void thePlanCheckerSharesNoCodeWithTheSolvers() {
    noClasses()
        .that()
        .resideInAPackage("org.rootgap.model.check")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.rootgap.model.solve")
        .check(CLASSES);
  }

  private static Stream<String> words(String text) {
    return text == null ? Stream.empty() : Stream.of(text.split(" "));
  }
}
