package org.thinwall.render;

import com.jogamp.common.nio.Buffers;
import com.jogamp.opengl.GL3;
import java.nio.FloatBuffer;
import org.thinwall.geometry.Vec3;

/** Vertices on the graphics card. Each is some groups of four numbers, which the shaders take in order. */
final class Batch {
    private final int groups;
    private final int[] array = new int[1];
    private final int[] buffers = new int[2];
    private int count;

    Batch(GL3 gl, int groups) {
        this.groups = groups;
        gl.glGenVertexArrays(1, array, 0);
        gl.glGenBuffers(buffers.length, buffers, 0);
        gl.glBindVertexArray(array[0]);
        gl.glBindBuffer(GL3.GL_ARRAY_BUFFER, buffers[0]);
        gl.glBindBuffer(GL3.GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
        for (int group = 0; group < groups; group++) {
            gl.glEnableVertexAttribArray(group);
            gl.glVertexAttribPointer(group, 4, GL3.GL_FLOAT, false, 16 * groups, 16L * group);
        }
    }

    /** Room for some vertices. */
    FloatBuffer allocate(int vertices) {
        return FloatBuffer.allocate(4 * groups * vertices);
    }

    static FloatBuffer put(FloatBuffer vertices, Vec3 vector, double fourth) {
        return vertices.put((float) vector.x())
                .put((float) vector.y())
                .put((float) vector.z())
                .put((float) fourth);
    }

    /** Replaces the vertices with those put so far, and the indices that join them. */
    void load(GL3 gl, FloatBuffer vertices, int[] indices) {
        count = indices.length;
        gl.glBindVertexArray(array[0]);
        gl.glBindBuffer(GL3.GL_ARRAY_BUFFER, buffers[0]);
        gl.glBufferData(
                GL3.GL_ARRAY_BUFFER, (long) Float.BYTES * vertices.position(), vertices.flip(), GL3.GL_DYNAMIC_DRAW);
        gl.glBufferData(
                GL3.GL_ELEMENT_ARRAY_BUFFER,
                (long) Integer.BYTES * indices.length,
                Buffers.newDirectIntBuffer(indices),
                GL3.GL_DYNAMIC_DRAW);
    }

    void draw(GL3 gl, int primitive) {
        gl.glBindVertexArray(array[0]);
        gl.glDrawElements(primitive, count, GL3.GL_UNSIGNED_INT, 0);
    }
}
