package dev.inlay.plugin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The zips are written by the JDK. Unless a test says otherwise, each entry holds its own name. */
class ZipRootTest {
  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"plain", "noCompression", "forceZIP64End"})
  void largeAndEmptyFilesComeBackAsTheyWerePacked(String option) throws IOException {
    byte[] large = new byte[300_000];
    new Random(1).nextBytes(large);
    Path zip = temp.resolve("assets.zip");
    try (FileSystem files =
        FileSystems.newFileSystem(zip, Map.of("create", "true", option, "true"))) {
      Files.write(files.getPath("large"), large);
      Files.write(files.getPath("empty"), new byte[0]);
    }

    assertThat(read(AssetRoot.zip(zip), "large")).isEqualTo(large);
    assertThat(read(AssetRoot.zip(zip), "empty")).isEmpty();
  }

  @Test
  void aZipWithMoreEntriesThanSixteenBitsCountIsRead() throws IOException {
    assertThat(read(AssetRoot.zip(numbered(66_000)), "65999")).asString().isEqualTo("65999");
  }

  @Test
  void sizesAndAnOffsetInAZip64FieldAreRead() throws IOException {
    // One stored entry, "a", that holds "hi", laid out by hand after APPNOTE.TXT 4.3 and 4.5.3.
    String local = "504b0304 2d00 0000 0000 00000000 00000000 02000000 02000000 0100 0000 61 6869";
    String central =
        "504b0102 2d00 2d00 0000 0000 00000000 00000000 ffffffff ffffffff 0100 1c00 0000 0000 0000"
            + " 00000000 ffffffff 61 0100 1800 0200000000000000 0200000000000000 0000000000000000";
    String end = "504b0506 0000 0000 0100 0100 4b000000 21000000 0000";
    Path zip = write(HexFormat.of().parseHex((local + central + end).replace(" ", "")));

    assertThat(read(AssetRoot.zip(zip), "a")).asString().isEqualTo("hi");
  }

  @Test
  void aScriptBeforeTheZipAndPaddingAfterItAreSkipped() throws IOException {
    Path zip = write("#!/bin/sh\n".getBytes(UTF_8));
    Files.write(zip, pack(UTF_8, List.of("a", "b")), StandardOpenOption.APPEND);
    Files.write(zip, new byte[100], StandardOpenOption.APPEND);

    assertThat(read(AssetRoot.zip(zip), "b")).asString().isEqualTo("b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "ISO-8859-1"})
  void namesAreReadAsUtf8OrElseAsLatin1(String charset) throws IOException {
    Path zip = write(pack(Charset.forName(charset), List.of("höhle")));

    assertThat(read(AssetRoot.zip(zip), "höhle")).isEqualTo("höhle".getBytes(UTF_8));
  }

  @Test
  void aFolderListsItsFilesAndEachSubfolderOnce() throws IOException {
    List<String> paths =
        List.of("a", "m/", "m/a", "m/s.x", "m/s/1", "m/s/t/2", "m/s0", "m0", "z/1");
    AssetRoot root = AssetRoot.zip(write(pack(UTF_8, paths)));

    assertThat(root.list("")).containsExactly("a", "m/", "m0", "z/");
    assertThat(root.list("m/")).containsExactly("a", "s.x", "s/", "s0");
    assertThat(AssetRoot.zip(write(pack(UTF_8, List.of()))).list("")).isEmpty();
  }

  @Test
  void aZipThatIsReplacedOrDeletedIsNoticed() throws IOException {
    Path zip = write(pack(UTF_8, List.of("old")));
    AssetRoot root = AssetRoot.zip(zip);
    assertThat(root.list("")).containsExactly("old");

    write(pack(UTF_8, List.of("newer")));
    assertThat(root.list("")).containsExactly("newer");
    assertThat(read(root, "newer")).asString().isEqualTo("newer");

    Files.delete(zip);
    assertThat(root.list("")).isEmpty();
  }

  @Test
  void anEncryptedEntryAndAnUnknownMethodAreNamed() throws IOException {
    byte[] bytes = pack(UTF_8, List.of("a"));
    int header = new String(bytes, ISO_8859_1).indexOf("PK\1\2");
    bytes[header + 10] = 14;
    assertThatThrownBy(() -> read(AssetRoot.zip(write(bytes)), "a"))
        .hasMessageContainingAll("a: ", "method 14", "Deflate");

    bytes[header + 8] |= 1;
    assertThatThrownBy(() -> read(AssetRoot.zip(write(bytes)), "a"))
        .hasMessageContaining("encrypted");
  }

  @Test
  void anyDamageGivesTheFileOrAPlainError() throws IOException {
    byte[] whole = pack(UTF_8, List.of("a", "b"));
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] = (byte) 0xff;
      for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, at))) {
        AssetRoot root = AssetRoot.zip(write(damaged));
        Throwable failure = catchThrowable(() -> read(root, "b"));
        if (failure != null) {
          assertThat(failure).as("byte %s", at).isInstanceOf(ImportException.class).hasNoCause();
        }
      }
    }
    assertThatThrownBy(() -> read(AssetRoot.zip(write(Arrays.copyOf(whole, 90))), "a"))
        .hasMessageContainingAll("assets.zip", "damaged or cut off");
  }

  @Test
  void readingAFileTakesNoMoreWorkInALargeZip() throws IOException {
    assertThat(bytesToReadOne(numbered(4000))).isLessThan(2 * bytesToReadOne(numbered(10)));
  }

  private static long bytesToReadOne(Path zip) {
    AssetRoot root = AssetRoot.zip(zip);
    read(root, "0");
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    read(root, "1");
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  private static byte[] read(AssetRoot root, String path) {
    return ImportRunner.of().withRoots(root).read(path, ImportContext::bytes, warning -> {});
  }

  private Path numbered(int count) throws IOException {
    return write(pack(UTF_8, IntStream.range(0, count).mapToObj(Integer::toString).toList()));
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(temp.resolve("assets.zip"), bytes);
  }

  private static byte[] pack(Charset names, List<String> paths) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
      zip.setComment("A comment that holds the end's signature, PK\5\6, and some more bytes.");
      for (String path : paths) {
        zip.putNextEntry(new ZipEntry(path));
        zip.write(path.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
