package dev.inlay.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import org.junit.jupiter.api.Test;

class PublicApiTest {
  @Test
  void noTwoPublicTypesShareAName() {
    assertThat(PublicApi.topLevelTypes())
        .extracting(JavaClass::getSimpleName)
        .contains("Vec", "Entity")
        .doesNotHaveDuplicates();
  }

  @Test
  void noPublicSignatureNamesAnInternalType() {
    assertThat(PublicApi.TYPES.stream().flatMap(type -> type.getMembers().stream()))
        .filteredOn(PublicApiTest::isVisible)
        .isNotEmpty()
        .filteredOn(
            member ->
                member.getAllInvolvedRawTypes().stream()
                    .anyMatch(type -> type.getName().contains(".internal.")))
        .extracting(JavaMember::getFullName)
        .isEmpty();
  }

  @Test
  void noPublicTypeInheritsAnythingUsableFromAnInternalOne() {
    for (JavaClass type : PublicApi.TYPES) {
      boolean open = !type.getModifiers().contains(JavaModifier.FINAL);
      assertThat(type.getAllMembers())
          .filteredOn(member -> member.getOwner().getName().contains(".internal."))
          .filteredOn(
              member ->
                  open ? isVisible(member) : member.getModifiers().contains(JavaModifier.PUBLIC))
          .as(type.getName())
          .isEmpty();
    }
  }

  private static boolean isVisible(JavaMember member) {
    return member.getModifiers().contains(JavaModifier.PUBLIC)
        || member.getModifiers().contains(JavaModifier.PROTECTED);
  }
}
