package dev.inlay.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@link Limit#FILE_BYTES} counts the bytes that a zip really holds, whatever size it states. */
class MisstatedSizeTest {
  private static final int LIMIT = 1000;

  // Offsets from PKWARE's APPNOTE, sections 4.3.12 and 4.3.16.
  private static final int DIRECTORY_START_FROM_END = 6;
  private static final int SIZE_IN_DIRECTORY_ENTRY = 24;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1001, 0", "1001, 10", "1001, 1000", "5000000, 10"})
  void aFileOverTheLimitIsRefusedThoughItsStatedSizeIsWithin(int size, int stated)
      throws IOException {
    Path zip = writeZip(size, stated);

    assertThatThrownBy(() -> read(zip))
        .isInstanceOf(ImportException.class)
        .hasMessageStartingWith("a.txt:")
        .hasMessageContaining("FILE_BYTES");
  }

  @ParameterizedTest
  @CsvSource({"1000, 0", "1000, 10", "1000, 1000", "10, 1000"})
  void aFileWithinTheLimitIsReadWholeWhateverItsStatedSize(int size, int stated)
      throws IOException {
    assertThat(read(writeZip(size, stated))).isEqualTo("x".repeat(size));
  }

  private static String read(Path zip) {
    return ImportRunner.of()
        .withRoots(AssetRoot.zip(zip))
        .withLimits(Limits.DEFAULT.with(Limit.FILE_BYTES, LIMIT))
        .read("a.txt", ImportContext::text, warning -> {});
  }

  private Path writeZip(int size, int stated) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.putNextEntry(new ZipEntry("a.txt"));
      out.write("x".repeat(size).getBytes(StandardCharsets.US_ASCII));
    }
    ByteBuffer zip = ByteBuffer.wrap(bytes.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    int directory = zip.getInt(zip.limit() - DIRECTORY_START_FROM_END);
    zip.putInt(directory + SIZE_IN_DIRECTORY_ENTRY, stated);
    Path file = Files.write(folder.resolve("assets.zip"), zip.array());
    try (ZipFile written = new ZipFile(file.toFile())) {
      assertThat(written.getEntry("a.txt").getSize()).isEqualTo(stated);
    }
    return file;
  }
}
