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
import java.util.List;
import org.junit.jupiter.api.Test;

/** Imports run one way: cli, server, router, formats, network, core. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.beerpath");

  private static final String CLI = "org.beerpath.cli..";
  private static final String SERVER = "org.beerpath.server..";
  private static final String IO = "org.beerpath.io..";
  private static final String FORMATS = "org.beerpath.io.internal.format..";
  private static final String IO_INPUT = "org.beerpath.io.input";
  private static final String MODEL = "org.beerpath.io.internal.model..";
  private static final String HOURS = "org.beerpath.io.internal.hours..";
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
    DescribedPredicate<JavaClass> network = resideInAnyPackage(IO_INPUT, MODEL, HOURS);
    DescribedPredicate<JavaClass> formats = resideInAPackage(FORMATS);
    DescribedPredicate<JavaClass> router = resideInAPackage(IO).and(not(network.or(formats)));
    DescribedPredicate<JavaClass> above = resideInAPackage(CLI);
    for (DescribedPredicate<JavaClass> module :
        List.of(resideInAPackage(SERVER), router, formats, network, CORE)) {
      noClasses().that(module).should().dependOnClassesThat(above).check(CLASSES);
      above = above.or(module);
    }
  }

  /** Between the libraries, their module descriptors hold this. */
  @Test
  void theCommandAndTheServerUseOnlyExportedPackages() {
    noClasses()
        .that()
        .resideInAnyPackage(CLI, SERVER)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.beerpath..internal..")
        .check(CLASSES);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
