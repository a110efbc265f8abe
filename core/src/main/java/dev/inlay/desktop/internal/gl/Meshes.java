package dev.inlay.desktop.internal.gl;

import dev.inlay.graphics.DisplayException;
import dev.inlay.graphics.internal.batch.Mesh;
import dev.inlay.graphics.internal.device.QuadRecord;
import dev.inlay.graphics.internal.device.QuadRuns;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Pointer;

/** Quads that stay on the GPU. A mesh's handle is its vertex array, which knows its buffer. */
final class Meshes {
  private static final long QUAD_BYTES = (long) Mesh.FLOATS_PER_QUAD * Float.BYTES;
  private static final int MOST_RUNS = 1024;

  private final int indices;
  private final RecordStream stream;

  // The arguments of one call. Every run starts at the first index, so those offsets stay zero.
  private final IntBuffer counts = direct(MOST_RUNS * Integer.BYTES).asIntBuffer();
  private final IntBuffer firstCorners = direct(MOST_RUNS * Integer.BYTES).asIntBuffer();
  private final ByteBuffer offsets = direct(MOST_RUNS * Pointer.POINTER_SIZE);

  /** {@code indices} is the buffer that makes two triangles of each of a batch of quads. */
  Meshes(int indices, RecordStream stream) {
    this.stream = stream;
    this.indices = indices;
  }

  int create() {
    int array = GL33C.glGenVertexArrays();
    GL33C.glBindVertexArray(array);
    GL33C.glBindBuffer(GL33C.GL_ELEMENT_ARRAY_BUFFER, indices);
    GL33C.glEnableVertexAttribArray(0);
    return array;
  }

  void resize(int mesh, int quads, int keptQuads) {
    int old = bind(mesh);
    int buffer = GL33C.glGenBuffers();
    GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, buffer);
    GL33C.glBufferData(GL33C.GL_ARRAY_BUFFER, quads * QUAD_BYTES, GL33C.GL_DYNAMIC_DRAW);
    if (GL33C.glGetBufferParameteri64(GL33C.GL_ARRAY_BUFFER, GL33C.GL_BUFFER_SIZE)
        != quads * QUAD_BYTES) {
      GL33C.glDeleteBuffers(buffer);
      throw new DisplayException(
          "The GPU has no room for %s tiles. Show less of the map at once.".formatted(quads), null);
    }
    if (keptQuads > 0) {
      GL33C.glBindBuffer(GL33C.GL_COPY_READ_BUFFER, old);
      GL33C.glCopyBufferSubData(
          GL33C.GL_COPY_READ_BUFFER, GL33C.GL_ARRAY_BUFFER, 0, 0, keptQuads * QUAD_BYTES);
    }
    GL33C.glVertexAttribPointer(0, 4, GL33C.GL_FLOAT, false, 0, 0);
    GL33C.glDeleteBuffers(old);
  }

  void write(int mesh, int firstQuad, float[] corners, int quads) {
    GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, bind(mesh));
    stream.copyToArrayBuffer(corners, quads * Mesh.FLOATS_PER_QUAD, firstQuad * QUAD_BYTES);
  }

  void delete(int mesh) {
    int buffer = bind(mesh);
    GL33C.glDeleteVertexArrays(mesh);
    GL33C.glDeleteBuffers(buffer);
  }

  void draw(int mesh, QuadRuns runs) {
    GL33C.glBindVertexArray(mesh);
    int listed = 0;
    for (int run = 0; run < runs.size(); run++) {
      for (int first = runs.start(run); first < runs.end(run); first += QuadRecord.MOST_PER_DRAW) {
        if (listed == MOST_RUNS) {
          drawListed(listed);
          listed = 0;
        }
        counts.put(listed, 6 * Math.min(QuadRecord.MOST_PER_DRAW, runs.end(run) - first));
        firstCorners.put(listed++, 4 * first);
      }
    }
    drawListed(listed);
  }

  private void drawListed(int listed) {
    GL33C.nglMultiDrawElementsBaseVertex(
        GL33C.GL_TRIANGLES,
        MemoryUtil.memAddress(counts),
        GL33C.GL_UNSIGNED_SHORT,
        MemoryUtil.memAddress(offsets),
        listed,
        MemoryUtil.memAddress(firstCorners));
  }

  /** Returns the mesh's buffer, or 0 if it has none yet. */
  private static int bind(int mesh) {
    GL33C.glBindVertexArray(mesh);
    return GL33C.glGetVertexAttribi(0, GL33C.GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING);
  }

  private static ByteBuffer direct(int bytes) {
    return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
  }
}
