package org.thinwall.render;

import com.jogamp.opengl.GL3;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.thinwall.geometry.Vec3;

/** A linked set of shaders from this package's resources. Each is given {@code view.glsl} as its preamble. */
final class Program {
    private static final int LOG_BYTES = 2048;

    private final int id;

    /** Takes the shaders' file names; the ending of each says its kind. */
    Program(GL3 gl, String... files) {
        id = gl.glCreateProgram();
        for (String file : files) {
            int shader = gl.glCreateShader(file.endsWith(".vert") ? GL3.GL_VERTEX_SHADER : GL3.GL_FRAGMENT_SHADER);
            gl.glShaderSource(shader, 2, new String[] {text("view.glsl"), text(file)}, null, 0);
            gl.glCompileShader(shader);
            gl.glAttachShader(id, shader);
        }
        gl.glLinkProgram(id);
        int[] linked = new int[1];
        gl.glGetProgramiv(id, GL3.GL_LINK_STATUS, linked, 0);
        if (linked[0] == 0) {
            byte[] log = new byte[LOG_BYTES];
            gl.glGetProgramInfoLog(id, log.length, null, 0, log, 0);
            throw new IllegalStateException("The shaders " + List.of(files) + " do not link: "
                    + new String(log, StandardCharsets.UTF_8).trim());
        }
    }

    Program use(GL3 gl) {
        gl.glUseProgram(id);
        return this;
    }

    Program set(GL3 gl, String name, double value) {
        gl.glUniform1f(gl.glGetUniformLocation(id, name), (float) value);
        return this;
    }

    Program set(GL3 gl, String name, Vec3 value) {
        gl.glUniform3f(gl.glGetUniformLocation(id, name), (float) value.x(), (float) value.y(), (float) value.z());
        return this;
    }

    private static String text(String file) {
        try (InputStream in = Objects.requireNonNull(Program.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
