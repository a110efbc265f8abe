package dev.inlay.manual;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Comparator;
import java.util.List;

/** The types that core, plugin-api and the bundled plugins promise to keep. */
final class PublicApi {
  static final List<JavaClass> TYPES =
      new ClassFileImporter()
              .withImportOption(location -> !location.contains("/manual/"))
              .withImportOption(location -> !location.contains("/internal/"))
              .importPackages("dev.inlay")
              .stream()
              .filter(PublicApi::isVisible)
              .sorted(Comparator.comparing(JavaClass::getName))
              .toList();

  private PublicApi() {}

  static List<JavaClass> topLevelTypes() {
    return TYPES.stream().filter(JavaClass::isTopLevelClass).toList();
  }

  private static boolean isVisible(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(PublicApi::isVisible).orElse(true);
  }
}
