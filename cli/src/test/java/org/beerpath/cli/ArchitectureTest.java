package org.beerpath.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Imports run one way: cli, server, io, core. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.beerpath");

  private static final String CLI = "org.beerpath.cli..";
  private static final String SERVER = "org.beerpath.server..";
  private static final String IO = "org.beerpath.io..";
  private static final String VECTORS = "jdk.incubator.vector";
  private static final DescribedPredicate<JavaClass> CORE =
      resideInAPackage("org.beerpath..").and(not(resideInAnyPackage(CLI, SERVER, IO)));

  @Test
  void coreUsesOnlyItselfAndTheJdk() {
    classes()
        .that(CORE)
        .should()
        .onlyDependOnClassesThat(
            CORE.or(resideInAnyPackage("java..", VECTORS, "org.jspecify..", "")))
        .check(CLASSES);
  }

  @Test
  void onlyTheKernelsUseVectors() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.beerpath.internal.kernel")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(VECTORS)
        .check(CLASSES);
  }

  @Test
  void noModuleUsesOneAboveIt() {
    noClasses()
        .that()
        .resideInAPackage(IO)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(CLI, SERVER)
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage(CLI)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(CLI)
        .check(CLASSES);
  }

  @Test
  void otherModulesUseOnlyTheInterfaceOfCore() {
    noClasses()
        .that(not(CORE))
        .should()
        .dependOnClassesThat(
            CORE.and(not(resideInAnyPackage("org.beerpath", "org.beerpath.internal.binary"))))
        .check(CLASSES);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
