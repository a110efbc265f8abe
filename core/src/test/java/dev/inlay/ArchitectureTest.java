package dev.inlay;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the directions that docs/architecture.md gives. */
class ArchitectureTest {
  private static final String ROOT = "";
  private static final List<Set<String>> ROWS =
      List.of(
          Set.of("check"),
          Set.of("geom", "image"),
          Set.of("level", "sprite", "noise"),
          Set.of("plugin"),
          Set.of("event", "time", "ecs", "host"),
          Set.of("resource", "graphics", "input", "audio", "physics"),
          Set.of("tilemap", "camera", "action", "particle", "transition"),
          Set.of("desktop"),
          Set.of(ROOT, "internal"),
          Set.of("testing"));
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(location -> !isTestCode(location))
          .importPackages("dev.inlay");

  @Test
  void aPackageImportsOnlyFromItsOwnRowOrALowerOne() {
    assertThat(ENGINE.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .isNotEmpty()
        .filteredOn(use -> use.getTargetClass().getPackageName().startsWith("dev.inlay"))
        .filteredOn(use -> row(use.getTargetClass()) > row(use.getOriginClass()))
        .isEmpty();
  }

  @Test
  void packagesFormNoCircle() {
    slices().matching("dev.inlay.(*)..").should().beFreeOfCycles().check(ENGINE);
  }

  @Test
  void theRenderersPackagesFormNoCircle() {
    slices().matching("dev.inlay.graphics.internal.(*)").should().beFreeOfCycles().check(ENGINE);
    noClasses()
        .that()
        .resideInAPackage("dev.inlay.graphics.internal.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.inlay.graphics.internal")
        .check(ENGINE);
  }

  @Test
  void thePackagesInsidePhysicsFormNoCircle() {
    slices().matching("dev.inlay.physics.(**)").should().beFreeOfCycles().check(ENGINE);
  }

  @Test
  void thePhysicsPackageHoldsOnlyItsPublicTypes() {
    classes()
        .that()
        .resideInAPackage("dev.inlay.physics")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(ENGINE);
  }

  @Test
  void aMapsRenderingSpawningAndCollisionFormNoCircle() {
    slices().matching("dev.inlay.tilemap.internal.(*)").should().beFreeOfCycles().check(ENGINE);
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.inlay.tilemap.internal.layer",
            "dev.inlay.tilemap.internal.render",
            "dev.inlay.tilemap.internal.collision")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.inlay.tilemap", "dev.inlay.tilemap.internal.spawn")
        .check(ENGINE);
  }

  @Test
  void onlyTheDesktopPackageKnowsLwjgl() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.inlay.desktop..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.lwjgl..")
        .check(ENGINE);
  }

  @Test
  void onlyArgumentsBuildsAnArgumentError() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.inlay.check")
        .should()
        .callConstructorWhere(target(owner(equivalentTo(IllegalArgumentException.class))))
        .check(ENGINE);
  }

  @Test
  void nothingThatAGameRunsUsesAwt() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.inlay.plugin.testing")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.awt..", "javax.swing..", "javax.imageio..", "dev.inlay.plugin.testing")
        .check(ENGINE);
  }

  @Test
  void noStaticFieldCanBeReassigned() {
    fields().that().areStatic().should().beFinal().check(ENGINE);
  }

  private static boolean isTestCode(Location location) {
    String own =
        ArchitectureTest.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    return location.contains(own);
  }

  private static int row(JavaClass type) {
    String[] parts = type.getPackageName().split("\\.");
    String subject = parts.length > 2 ? parts[2] : ROOT;
    return IntStream.range(0, ROWS.size())
        .filter(row -> ROWS.get(row).contains(subject))
        .findFirst()
        .orElseThrow(() -> new AssertionError(type.getName() + " is in no row of the design."));
  }
}
