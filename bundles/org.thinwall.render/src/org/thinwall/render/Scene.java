package org.thinwall.render;

import com.jogamp.opengl.GL3;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;

/** The passes that draw one picture. */
final class Scene {
    private static final double HIDDEN_OPACITY = 0.42;

    private final Program facePaint;
    private final Program edgePaint;
    private final Program linePaint;
    private final Program capPaint;
    private final Model model;
    private final Batch lines;

    Scene(GL3 gl) {
        facePaint = new Program(gl, "face.vert", "shade.frag");
        edgePaint = new Program(gl, "edge.vert", "shade.frag");
        linePaint = new Program(gl, "line.vert", "shade.frag");
        capPaint = new Program(gl, "cap.vert", "cap.frag");
        model = new Model(gl);
        lines = new Batch(gl, 3);
        gl.glBlendFunc(GL3.GL_SRC_ALPHA, GL3.GL_ONE_MINUS_SRC_ALPHA);
        gl.glPolygonOffset(1.2f, 2);
        gl.glEnable(GL3.GL_POLYGON_OFFSET_FILL);
        gl.glEnable(GL3.GL_DEPTH_TEST);
        gl.glEnable(GL3.GL_CLIP_DISTANCE0);
    }

    void draw(GL3 gl, Look look, Camera camera, Viewport viewport) {
        model.show(gl, look);
        List.of(facePaint, edgePaint, linePaint, capPaint).forEach(program -> aim(gl, program, look, camera, viewport));
        Vec3 paper = colour(Annotations.paper(look));
        gl.glClearColor((float) paper.x(), (float) paper.y(), (float) paper.z(), 1);
        gl.glDepthMask(true);
        gl.glClear(GL3.GL_COLOR_BUFFER_BIT | GL3.GL_DEPTH_BUFFER_BIT | GL3.GL_STENCIL_BUFFER_BIT);

        gl.glDisable(GL3.GL_BLEND);
        facePaint.use(gl).set(gl, "wanted", 1);
        model.drawFaces(gl);
        if (look.section()
                .filter(section -> section.normal().dot(camera.back()) > 1e-3)
                .isPresent()) {
            drawCap(gl);
        }

        gl.glEnable(GL3.GL_BLEND);
        gl.glDepthMask(false);
        if (IntStream.rangeClosed(1, look.solid().getFaces().size())
                .anyMatch(face -> look.presence(face) == Look.Presence.GHOST)) {
            facePaint.use(gl).set(gl, "wanted", Model.GHOST_ALPHA);
            model.drawFaces(gl);
        }
        edgePaint.use(gl).set(gl, "ink", colour(0x1B1E24));
        model.drawEdges(gl);
        drawLines(gl, look.edgeLines(), false);
        drawLines(gl, look.lines(), true);
    }

    /** The plane is inside the material where an odd number of faces lies behind it. */
    private void drawCap(GL3 gl) {
        gl.glEnable(GL3.GL_STENCIL_TEST);
        gl.glStencilFunc(GL3.GL_ALWAYS, 0, 1);
        gl.glStencilOp(GL3.GL_KEEP, GL3.GL_INVERT, GL3.GL_INVERT);
        gl.glColorMask(false, false, false, false);
        gl.glDepthMask(false);
        facePaint.set(gl, "wanted", -1);
        model.drawFaces(gl);
        gl.glColorMask(true, true, true, true);
        gl.glDepthMask(true);
        gl.glStencilFunc(GL3.GL_EQUAL, 1, 1);
        gl.glStencilOp(GL3.GL_KEEP, GL3.GL_KEEP, GL3.GL_KEEP);
        capPaint.use(gl);
        gl.glDrawArrays(GL3.GL_TRIANGLE_STRIP, 0, 4);
        gl.glDisable(GL3.GL_STENCIL_TEST);
    }

    private void drawLines(GL3 gl, List<Look.Line> some, boolean throughSolid) {
        if (some.isEmpty()) {
            return;
        }
        FloatBuffer vertices = lines.allocate(4 * some.size());
        for (Look.Line line : some) {
            for (int corner = 0; corner < 4; corner++) {
                Batch.put(
                        Batch.put(Batch.put(vertices, line.from(), line.width()), line.to(), corner),
                        colour(line.rgb()),
                        1);
            }
        }
        lines.load(
                gl,
                vertices,
                IntStream.range(0, 6 * some.size())
                        .map(i -> 4 * (i / 6) + i % 6 / 3 + i % 3)
                        .toArray());
        if (throughSolid) {
            gl.glDepthFunc(GL3.GL_GEQUAL);
            linePaint.use(gl).set(gl, "opacity", HIDDEN_OPACITY);
            lines.draw(gl, GL3.GL_TRIANGLES);
            gl.glDepthFunc(GL3.GL_LESS);
        }
        linePaint.use(gl).set(gl, "opacity", 1);
        lines.draw(gl, GL3.GL_TRIANGLES);
    }

    private void aim(GL3 gl, Program program, Look look, Camera camera, Viewport viewport) {
        double half = camera.pixel(viewport) / 2;
        Look.Section cut = look.section().orElse(new Look.Section(Vec3.ZERO, 1));
        program.use(gl)
                .set(gl, "target", camera.target())
                .set(gl, "right", camera.right())
                .set(gl, "up", camera.up())
                .set(gl, "back", camera.back())
                .set(
                        gl,
                        "halfSize",
                        new Vec3(half * viewport.width(), half * viewport.height(), model.reachFrom(camera.target())))
                .set(gl, "pixels", new Vec3(viewport.deviceWidth(), viewport.deviceHeight(), viewport.scale()))
                .set(gl, "cutNormal", cut.normal())
                .set(gl, "cutOffset", cut.offset());
    }

    private static Vec3 colour(int rgb) {
        return new Vec3((rgb >> 16) & 0xFF, (rgb >> 8) & 0xFF, rgb & 0xFF).times(1 / 255.0);
    }
}
