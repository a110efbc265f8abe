// Runs between japicmp's comparison and its verdict.
//
// japicmp reports the loss of any superclass as a break, even a package-private or internal one that no program
// could name. This accepts such a change if the class keeps all of its public ancestors. A member
// that was inherited and is now gone is still reported by itself.
import java.lang.reflect.Modifier

def publicAncestors(type) {
  def names = []
  for (def ancestor = type.superclass; ancestor != null; ancestor = ancestor.superclass) {
    if (Modifier.isPublic(ancestor.modifiers) && !ancestor.name.contains('.internal.')) {
      names << ancestor.name
    }
  }
  names
}

jApiClasses.findAll { it.oldClass.present && it.newClass.present }.each { type ->
  if (publicAncestors(type.newClass.get()).containsAll(publicAncestors(type.oldClass.get()))) {
    [type, type.superclass].each { part ->
      part.compatibilityChanges.removeIf { it.type.name() == 'SUPERCLASS_REMOVED' }
    }
  }
}
jApiClasses
