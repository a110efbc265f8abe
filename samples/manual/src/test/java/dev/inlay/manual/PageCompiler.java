package dev.inlay.manual;

import com.sun.source.tree.ClassTree;
import com.sun.source.util.JavacTask;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Compiles a page's blocks. A block is whole types, which the page's other blocks can use, or else
 * statements or members of a scene. One that has imports of its own gets no others, and one that
 * names its package is a file, and is compiled as it stands.
 */
final class PageCompiler {
  private static final String COMMON_IMPORTS =
      "import java.io.*; import java.nio.file.*; import java.time.*; import java.util.*;"
          + " import java.util.function.*; import org.junit.jupiter.api.Test;"
          + " import org.pf4j.Extension; import org.pf4j.ExtensionPoint;"
          + " import static org.assertj.core.api.Assertions.*;";

  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final JavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, null);

  /** The errors, each with its line in the page. */
  List<String> errors(Page page) throws IOException {
    List<Page.Block> blocks = page.blocks();
    Map<Page.Block, List<String>> declared = new HashMap<>();
    Map<String, String> names = new TreeMap<>();
    for (JavaClass type : PublicApi.topLevelTypes()) {
      names.put(type.getSimpleName(), type.getName());
    }
    for (int i = blocks.size() - 1; i >= 0; i--) {
      Page.Block block = blocks.get(i);
      declared.put(block, isFile(block) ? List.of() : typesIn(block.code()));
      declared.get(block).forEach(name -> names.put(name, packageOf(block) + "." + name));
    }
    List<Source> sources = new ArrayList<>();
    for (Page.Block block : blocks) {
      declared.get(block).forEach(name -> names.put(name, packageOf(block) + "." + name));
      sources.add(source(block, !declared.get(block).isEmpty(), names));
    }
    var found = new DiagnosticCollector<JavaFileObject>();
    if (!sources.isEmpty()) {
      task(sources, found).analyze();
    }
    return found.getDiagnostics().stream()
        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
        .map(each -> page + ":" + lineOf(each) + ": " + each.getMessage(Locale.ROOT))
        .toList();
  }

  private Source source(Page.Block block, boolean wholeTypes, Map<String, String> names)
      throws IOException {
    if (isFile(block)) {
      return new Source(block, block.code());
    }
    boolean ownImports = block.code().contains("import dev.inlay");
    String head = "package " + packageOf(block) + ";" + (ownImports ? "" : COMMON_IMPORTS);
    head +=
        names.values().stream()
            .filter(name -> !ownImports || !name.startsWith("dev."))
            .map(name -> "import " + name + ";")
            .collect(Collectors.joining());
    if (wholeTypes) {
      // Each block has a package of its own, so that a page can show a class growing.
      String code =
          block
              .code()
              .replaceAll("(?m)^((final |abstract )?(class|record|enum|interface) )", "public $1");
      return new Source(block, head + code + "\n" + block.given());
    }
    head += "abstract class Snippet extends dev.inlay.Scene {" + block.given();
    String statements = "void snippet() throws Exception {" + block.code() + "\n}";
    boolean areStatements = !typesIn("class A {" + statements + "}").isEmpty();
    return new Source(block, head + (areStatements ? statements : block.code()) + "\n}");
  }

  /** The types that the code declares; none unless it is a well-formed file. */
  private List<String> typesIn(String code) throws IOException {
    var found = new DiagnosticCollector<JavaFileObject>();
    List<String> names = new ArrayList<>();
    for (var unit : task(List.of(new Source(new Page.Block(0, "", ""), code)), found).parse()) {
      for (var tree : unit.getTypeDecls()) {
        if (tree instanceof ClassTree type) {
          names.add(type.getSimpleName().toString());
        }
      }
    }
    return found.getDiagnostics().isEmpty() ? names : List.of();
  }

  private JavacTask task(List<Source> sources, DiagnosticCollector<JavaFileObject> found) {
    List<String> options = List.of("-proc:none", "--release", "17");
    return (JavacTask) javac.getTask(null, files, found, options, null, sources);
  }

  private static boolean isFile(Page.Block block) {
    return block.code().startsWith("package ");
  }

  private static String packageOf(Page.Block block) {
    return "line" + block.line();
  }

  private static long lineOf(Diagnostic<? extends JavaFileObject> error) {
    return error.getSource() instanceof Source source
        ? source.block.line() + error.getLineNumber() - 1
        : 0;
  }

  private static final class Source extends SimpleJavaFileObject {
    private final Page.Block block;
    private final String text;

    Source(Page.Block block, String text) {
      super(URI.create("block:///" + packageOf(block) + ".java"), Kind.SOURCE);
      this.block = block;
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.endsWith("-info");
    }
  }
}
