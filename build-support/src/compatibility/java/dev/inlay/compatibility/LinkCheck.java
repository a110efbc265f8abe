package dev.inlay.compatibility;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Resolves every class, method and field outside the JDK that some jars use, as the JVM would on
 * first use.
 *
 * <p>A run reaches only part of a jar's code, and japicmp does not see the libraries that the
 * engine supplies to plugins, such as Jackson. The arguments are the jars, which must also be on
 * the class path.
 */
public final class LinkCheck {
  private static final ClassLoader LOADER = LinkCheck.class.getClassLoader();

  /** A class in the constant pool, as javap prints it. */
  private static final Pattern CLASS = Pattern.compile("= Class +#\\d+ +// (\\w\\S+)");

  /** An instruction or method handle, as javap prints it: the operation, owner, name and type. */
  private static final Pattern MEMBER =
      Pattern.compile(
          "(?i)(?:\\d: |// REF_)(invoke\\w+|newInvokeSpecial|(?:get|put)(?:field|static)) "
              + "(?:.*// \\w+ )?(?:(\\S+)\\.)?\"?([\\w$<>]+)\"?:(\\S+)$");

  private static final Pattern JDK_OR_ARRAY = Pattern.compile("javax?/|\"");

  private final Set<String> faults = new TreeSet<>();
  private int resolved;

  private LinkCheck() {}

  public static void main(String[] jars) throws IOException {
    LinkCheck check = new LinkCheck();
    for (String jar : jars) {
      int before = check.resolved;
      for (String name : classesIn(jar)) {
        check.checkClass(jar, name);
      }
      System.out.println(jar + ": " + (check.resolved - before) + " uses resolved");
      if (check.resolved == before) {
        check.faults.add(jar + ": javap showed nothing to resolve");
      }
    }
    check.faults.forEach(System.err::println);
    System.exit(check.faults.isEmpty() ? 0 : 1);
  }

  private static List<String> classesIn(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(file -> file.endsWith(".class") && !file.endsWith("-info.class"))
          .map(file -> file.substring(0, file.length() - ".class".length()).replace('/', '.'))
          .toList();
    }
  }

  private void checkClass(String jar, String name) {
    Lookup lookup;
    try {
      lookup = MethodHandles.privateLookupIn(load(name), MethodHandles.lookup());
    } catch (ReflectiveOperationException | LinkageError failure) {
      faults.add(name + " cannot be loaded: " + failure);
      return;
    }
    for (String line : disassemble(jar, name)) {
      Matcher type = CLASS.matcher(line);
      Matcher member = MEMBER.matcher(line);
      try {
        if (type.find()) {
          load(type.group(1));
        } else if (member.find() && !member.group(1).equals("invokedynamic")) {
          // javap leaves out the owner if it is the class itself, which may inherit the member.
          String owner = member.group(2) == null ? name.replace('.', '/') : member.group(2);
          if (!JDK_OR_ARRAY.matcher(owner).lookingAt()) {
            resolve(lookup, member.group(1), load(owner), member.group(3), member.group(4));
            resolved++;
          }
        }
      } catch (ReflectiveOperationException | LinkageError | TypeNotPresentException failure) {
        faults.add(name + " would fail: " + failure);
      }
    }
  }

  private static void resolve(
      Lookup lookup, String operation, Class<?> owner, String name, String descriptor)
      throws ReflectiveOperationException {
    boolean isStatic = operation.endsWith("tatic");
    if (!descriptor.startsWith("(")) {
      Class<?> type = MethodType.fromMethodDescriptorString("()" + descriptor, LOADER).returnType();
      if (isStatic) {
        lookup.findStaticGetter(owner, name, type);
      } else {
        lookup.findGetter(owner, name, type);
      }
      return;
    }
    MethodType type = MethodType.fromMethodDescriptorString(descriptor, LOADER);
    if (isStatic) {
      lookup.findStatic(owner, name, type);
    } else if (!name.equals("<init>")) {
      lookup.findVirtual(owner, name, type);
    } else if (owner == lookup.lookupClass().getSuperclass()) {
      // A lookup refuses a protected constructor, which super(...) may call.
      owner.getDeclaredConstructor(type.parameterArray());
    } else {
      lookup.findConstructor(owner, type);
    }
  }

  private static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name.replace('/', '.'), false, LOADER);
  }

  private static List<String> disassemble(String jar, String name) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    if (ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-v", "-p", "-cp", jar, name)
        != 0) {
      throw new IllegalStateException("javap cannot read " + name + " in " + jar + ": " + text);
    }
    return text.toString().lines().toList();
  }
}
