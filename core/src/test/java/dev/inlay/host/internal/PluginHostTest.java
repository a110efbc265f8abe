package dev.inlay.host.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.inlay.host.PluginInfo;
import dev.inlay.host.PluginInfo.State;
import dev.inlay.support.Needs;
import dev.inlay.support.PluginJars;
import dev.inlay.support.PluginJars.Greeter;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pf4j.PluginClassLoader;

class PluginHostTest {
  private static PluginJars jars;

  @TempDir Path folder;
  @TempDir Path elsewhere;
  private final List<URLClassLoader> loaders = new ArrayList<>();
  private PluginHost host;

  @BeforeAll
  static void compile(@TempDir Path work) throws IOException {
    jars = new PluginJars(work);
  }

  @BeforeEach
  void addASoundPlugin() throws IOException {
    jars.plugin("sound").greeter("Hello").write(folder.resolve("sound.jar"));
  }

  @AfterEach
  void close() throws IOException {
    if (host != null) {
      host.close();
    }
    // Windows cannot delete a jar that is open.
    for (URLClassLoader loader : loaders) {
      loader.close();
    }
    System.clearProperty("demo.lifecycle");
  }

  private void open(Path... classPath) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : classPath) {
      urls.add(jar.toUri().toURL());
    }
    URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), getClass().getClassLoader());
    loaders.add(loader);
    host = PluginHost.open(folder, loader, "0.3.0-SNAPSHOT");
  }

  private List<String> greetings() {
    return host.extensions(Greeter.class).stream().map(Greeter::greeting).toList();
  }

  private PluginInfo in(String jar) {
    return host.all().stream()
        .filter(plugin -> plugin.jar().filter(file -> file.endsWith(jar)).isPresent())
        .findFirst()
        .orElseThrow();
  }

  private void assertOnlyItIsOut(PluginJars.Jar bad, State state, String reason)
      throws IOException {
    bad.write(folder.resolve("bad.jar"));
    open();
    assertThat(greetings()).containsExactly("hello");
    assertThat(in("bad.jar").state()).isEqualTo(state);
    assertThat(in("bad.jar").reason()).get().asString().contains(reason);
    assertThat(in("bad.jar").failure().isPresent()).isEqualTo(state == State.FAILED);
  }

  @Test
  void aGamesOwnExtensionPointIsServedByOneInstanceFromItsOwnClassLoader() throws IOException {
    open();

    Greeter greeter = host.extensions(Greeter.class).get(0);
    assertThat(greeter.getClass().getClassLoader()).isInstanceOf(PluginClassLoader.class);
    assertThat(host.extensions(Greeter.class)).containsExactly(greeter);
    assertThat(host.find("sound")).map(PluginInfo::version).contains("1.0.0");
  }

  @Test
  void anExtensionInPf4jsOwnIndexIsFoundToo() throws IOException {
    jars.plugin("x")
        .holding("Other")
        .file("META-INF/extensions.idx", "demo.Other")
        .write(folder.resolve("x.jar"));
    open();
    assertThat(greetings()).containsExactly("hello", "other");
  }

  @Test
  void aFileThatIsNotAJarIsRefused() throws IOException {
    Files.writeString(folder.resolve("a.jar"), "<html>");
    open();

    assertThat(greetings()).containsExactly("hello");
    assertThat(in("a.jar").reason()).get().asString().startsWith("It is not a jar");
  }

  @Test
  void aJarWithNoManifestIsRefused() throws IOException {
    assertOnlyItIsOut(
        jars.plugin("bad").greeter("Other").withoutManifest(), State.REFUSED, "no manifest");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Id||no Plugin-Id",
        "Version||no Plugin-Version",
        "Version|first|is not a version",
        "Requires|>=0.4.0 & <1.0.0|It requires Inlay >=0.4.0 & <1.0.0, and this is 0.3.0-SNAPSHOT.",
        "Requires|^0.1.0|It requires Inlay ^0.1.0",
        "Requires|[0.1,1.0)|does not parse",
        "Requires|>=0.1.0 <1.0.0|does not parse",
        "Dependencies|sound@[1,2)|does not parse",
        "Dependencies|absent|\"absent\", which is missing",
        "Dependencies|sound@>=2.0.0|in version >=2.0.0, but that is version 1.0.0",
        "Dependencies|bad|circle: bad -> bad"
      })
  void aManifestThatCannotBeMetIsRefused(String key, String value, String reason)
      throws IOException {
    assertOnlyItIsOut(
        jars.plugin("bad").greeter("Other").with(key, value == null ? "" : value),
        State.REFUSED,
        reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", ">=0.3.0 & <1.0.0", "*"})
  void aJarBuiltForAnEarlierEngineLoads(String range) throws IOException {
    jars.plugin("x")
        .with("Version", "1.0-SNAPSHOT")
        .with("Requires", range)
        .write(folder.resolve("x.jar"));
    open();
    assertThat(in("x.jar").isStarted()).isTrue();
  }

  @Test
  void aJarThatBundlesTheApiIsRefused() throws IOException {
    assertOnlyItIsOut(
        jars.plugin("bad").greeter("Other").bundlingTheApi(),
        State.REFUSED,
        "bundles its own copy of the Inlay API");
  }

  @Test
  void classesForANewerJavaAreRefused() throws IOException {
    assertOnlyItIsOut(
        jars.plugin("bad").greeter("Other").forANewerJava(), State.REFUSED, "built for Java 99");
  }

  @Test
  void anExceptionInStartFailsThePluginAndRefusesThoseThatNeedIt() throws IOException {
    jars.plugin("a").greeter("Other").with("Dependencies", "bad").write(folder.resolve("a.jar"));

    assertOnlyItIsOut(
        jars.plugin("bad").greeter("Other").lifecycle("FailsToStart"),
        State.FAILED,
        "It failed to start: no fuel (java.lang.IllegalStateException).");
    assertThat(in("a.jar").reason()).contains("It needs the plugin \"bad\", which did not start.");
  }

  @Test
  void anExtensionThatCannotBeMadeFailsOnlyItsPlugin() throws IOException {
    assertOnlyItIsOut(
        jars.plugin("bad").greeter("Unmakeable"),
        State.FAILED,
        "demo.Unmakeable cannot be made: no parts (java.lang.IllegalStateException).");
  }

  @Test
  void anExtensionThatThrowsAsItIsInstalledFailsOnlyItsPlugin() throws IOException {
    jars.plugin("bad").greeter("UsesLibrary").write(folder.resolve("bad.jar"));
    open();
    List<String> heard = new ArrayList<>();

    host.install(Greeter.class, greeter -> heard.add(greeter.greeting()), () -> () -> {});

    assertThat(heard).containsExactly("hello");
    assertThat(in("bad.jar").reason())
        .contains("It failed to install: the class demo.Library is missing.");
  }

  @Test
  void aMissingImporterIsNoticedAtTheStart() throws IOException {
    assertOnlyItIsOut(
        jars.plugin("bad")
            .greeter("Other")
            .file("META-INF/services/dev.inlay.plugin.Importer", "demo.Gone"),
        State.FAILED,
        "the class demo.Gone is missing");
  }

  @Test
  void anExceptionInStopLetsTheOthersStop() throws IOException {
    jars.plugin("a").lifecycle("Recorded").write(folder.resolve("a.jar"));
    jars.plugin("b").lifecycle("FailsToStop").write(folder.resolve("b.jar"));
    open();
    host.close();

    assertThat(System.getProperty("demo.lifecycle")).isEqualTo("start stop ");
    assertThat(in("b.jar").reason())
        .contains("It failed to stop: no brakes (java.lang.IllegalStateException).");
  }

  @Test
  void aCircleIsRefusedUnlessOneOfItsLinksIsOptional() throws IOException {
    jars.plugin("a").with("Dependencies", "b").write(folder.resolve("a.jar"));
    jars.plugin("b").with("Dependencies", "a").write(folder.resolve("b.jar"));
    jars.plugin("c").with("Dependencies", "d?, absent?").write(folder.resolve("c.jar"));
    jars.plugin("d").with("Dependencies", "c").write(folder.resolve("d.jar"));
    open();

    assertThat(in("b.jar").reason()).contains("Its dependencies form a circle: a -> b -> a.");
    assertThat(host.all())
        .filteredOn(PluginInfo::isStarted)
        .extracting(PluginInfo::id)
        .containsExactly("c", "d", "sound");
  }

  @Test
  void aPluginSeesTheClassesOfThoseItDependsOn() throws IOException {
    jars.plugin("a")
        .greeter("UsesLibrary")
        .with("Dependencies", "z@>=1.0.0")
        .write(folder.resolve("a.jar"));
    jars.plugin("z").holding("Library").write(folder.resolve("z.jar"));
    open();
    assertThat(greetings()).containsExactly("library one", "hello");
  }

  @Test
  void twoPluginsCanCarryDifferentVersionsOfOneLibrary() throws IOException {
    jars.plugin("a").greeter("UsesLibrary").holding("Library").write(folder.resolve("a.jar"));
    jars.plugin("b").greeter("UsesLibrary").holdingLibraryTwo().write(folder.resolve("b.jar"));
    open();
    assertThat(greetings()).containsExactly("library one", "library two", "hello");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.jar", "z.jar"})
  void ofTwoVersionsTheNewerWins(String name) throws IOException {
    jars.plugin("sound").with("Version", "1.10.0").greeter("Other").write(folder.resolve(name));
    open();

    assertThat(greetings()).containsExactly("other");
    assertThat(in("sound.jar").reason())
        .contains("Version 1.10.0 in " + name + " is used instead.");
  }

  @Test
  void aNewerVersionThatThisEngineCannotRunLeavesTheOlderInUse() throws IOException {
    assertOnlyItIsOut(
        jars.plugin("sound").with("Version", "2.0.0").with("Requires", "9.0.0").greeter("Other"),
        State.REFUSED,
        "It requires Inlay");
  }

  @Test
  void theClassPathWinsOnceAndServesThoseThatDependOnIt() throws IOException {
    jars.plugin("z").with("Dependencies", "sound").write(folder.resolve("z.jar"));
    open(
        jars.plugin("sound")
            .with("Version", "0.5.0")
            .greeter("Other")
            .lifecycle("Recorded")
            .write(elsewhere.resolve("s.jar")));

    assertThat(greetings()).containsExactly("other");
    assertThat(host.all())
        .extracting(PluginInfo::id, PluginInfo::version, PluginInfo::state)
        .containsExactly(
            tuple("sound", "0.5.0", State.STARTED),
            tuple("sound", "1.0.0", State.REFUSED),
            tuple("z", "1.0.0", State.STARTED));
    assertThat(System.getProperty("demo.lifecycle")).isEqualTo("start ");
  }

  @Test
  void aPluginPackedIntoAGamesJarIsKnownByItsDescriptor() throws IOException {
    open(
        jars.plugin("")
            .withoutManifest()
            .greeter("Other")
            .file("META-INF/inlay/", "")
            .file("META-INF/inlay/sound/plugin.properties", "plugin.id=sound\nplugin.version=0.5.0")
            .write(elsewhere.resolve("game.jar")));

    assertThat(greetings()).containsExactly("other");
    assertThat(host.find("sound")).map(PluginInfo::version).contains("0.5.0");
  }

  @Test
  void aBadExtensionOnTheClassPathIsListedAndLeftOut() throws IOException {
    open(
        jars.plugin("")
            .withoutManifest()
            .greeter("Unmakeable")
            .write(elsewhere.resolve("game.jar")));

    assertThat(greetings()).containsExactly("hello");
    assertThat(host.all())
        .filteredOn(plugin -> !plugin.isStarted())
        .extracting(PluginInfo::id)
        .containsExactly("demo.Unmakeable");
  }

  @Test
  void disabledTxtSwitchesAPluginOff() throws IOException {
    Files.writeString(folder.resolve("disabled.txt"), "bad\n");
    assertOnlyItIsOut(jars.plugin("bad").greeter("Other"), State.REFUSED, "disabled.txt");
  }

  @Test
  void nothingInTheFolderIsUnpackedChangedOrDeleted() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("mod")).resolve("notes.txt"), "mine");
    jars.plugin("mod").greeter("Other").write(folder.resolve("mod.zip"));
    List<String> before = contents();

    open();
    assertThat(greetings()).containsExactly("hello");
    host.close();

    assertThat(contents()).isEqualTo(before);
    assertThat(in("mod.zip").state()).isEqualTo(State.REFUSED);
  }

  @Test
  void theMetadataThatMacOsLeavesBesideAJarIsNoPlugin() throws IOException {
    Files.write(folder.resolve("._sound.jar"), new byte[] {0, 5, 22, 7});
    open();
    assertThat(host.all()).map(PluginInfo::id).containsExactly("sound");
  }

  private List<String> contents() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .sorted()
          .map(file -> file + " " + file.toFile().length() + " " + file.toFile().lastModified())
          .toList();
    }
  }

  @Test
  void closingReleasesTheJars() throws IOException {
    Needs.that(Files.isDirectory(Path.of("/proc/self/fd")), "Linux's list of open files");
    jars.plugin("bad").lifecycle("FailsToStart").write(folder.resolve("bad.jar"));
    open();
    greetings();
    assertThat(openJars()).isNotEmpty();

    host.close();

    assertThat(openJars()).isEmpty();
  }

  private List<String> openJars() throws IOException {
    List<String> open = new ArrayList<>();
    for (File descriptor : new File("/proc/self/fd").listFiles()) {
      open.add(descriptor.getCanonicalPath());
    }
    String prefix = folder.toRealPath().toString();
    return open.stream().filter(file -> file.startsWith(prefix)).toList();
  }

  @Test
  void aMissingFolderMeansNoPluginsAndIsNotCreated() {
    host = PluginHost.open(elsewhere.resolve("plugins"));

    assertThat(host.all()).isEmpty();
    assertThat(elsewhere).isEmptyDirectory();
  }

  @Test
  void theDefaultFolderIsBesideTheGamesJar() throws Exception {
    Path game = jars.plugin("").holding("Library").write(elsewhere.resolve("my game.jar"));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {game.toUri().toURL()})) {
      assertThat(PluginFolder.beside(loader.loadClass("demo.Library")))
          .isEqualTo(elsewhere.resolve("plugins"));
    }
  }
}
