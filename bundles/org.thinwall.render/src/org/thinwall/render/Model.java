package org.thinwall.render;

import com.jogamp.opengl.GL3;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;

/** A solid on the graphics card, with one texel for the look of each face. */
final class Model {
    static final double GHOST_ALPHA = 0.14;

    private final Batch faces;
    private final Batch edges;
    private final int[] texels = new int[1];
    private @Nullable Solid loaded;
    private Box box = Box.EMPTY;

    Model(GL3 gl) {
        faces = new Batch(gl, 2);
        edges = new Batch(gl, 2);
        int[] texture = new int[1];
        gl.glGenBuffers(1, texels, 0);
        gl.glGenTextures(1, texture, 0);
        gl.glBindBuffer(GL3.GL_TEXTURE_BUFFER, texels[0]);
        gl.glBindTexture(GL3.GL_TEXTURE_BUFFER, texture[0]);
        gl.glTexBuffer(GL3.GL_TEXTURE_BUFFER, GL3.GL_RGBA8, texels[0]);
    }

    void show(GL3 gl, Look look) {
        Solid solid = look.solid();
        if (!solid.equals(loaded)) {
            loadFaces(gl, solid);
            loadEdges(gl, solid);
            box = Box.around(Subjects.points(solid));
            loaded = solid;
        }
        ByteBuffer looks = ByteBuffer.allocate(4 * solid.getFaces().size());
        for (int face = 1; face <= solid.getFaces().size(); face++) {
            double alpha =
                    switch (look.presence(face)) {
                        case SOLID -> 1;
                        case GHOST -> GHOST_ALPHA;
                        case HIDDEN -> 0;
                    };
            looks.putInt((look.colour(face) << 8) | (int) (255 * alpha));
        }
        gl.glBufferData(GL3.GL_TEXTURE_BUFFER, looks.position(), looks.flip(), GL3.GL_DYNAMIC_DRAW);
    }

    /** How far the solid, and rays that leave it, can be from a point. */
    double reachFrom(Vec3 point) {
        return box.centre().distanceTo(point) + 2 * box.diagonal();
    }

    void drawFaces(GL3 gl) {
        faces.draw(gl, GL3.GL_TRIANGLES);
    }

    void drawEdges(GL3 gl) {
        edges.draw(gl, GL3.GL_LINES);
    }

    private void loadFaces(GL3 gl, Solid solid) {
        FloatBuffer vertices = faces.allocate(solid.getFaces().stream()
                .mapToInt(face -> face.getPoints().length / 3)
                .sum());
        IntStream.Builder indices = IntStream.builder();
        for (Face face : solid.getFaces()) {
            int first = vertices.position() / 8;
            IntStream.of(face.getTriangles()).forEach(corner -> indices.add(first + corner));
            for (int at = 0; at < face.getPoints().length; at += 3) {
                Batch.put(
                        Batch.put(vertices, Vec3.at(face.getPoints(), at), face.getId() - 1),
                        Vec3.at(face.getNormals(), at),
                        0);
            }
        }
        faces.load(gl, vertices, indices.build().toArray());
    }

    /** A seam has the same face on both sides, and is left out. */
    private void loadEdges(GL3 gl, Solid solid) {
        Map<Edge, List<Integer>> owners = new LinkedHashMap<>();
        solid.getFaces()
                .forEach(face -> face.getLoops()
                        .forEach(loop -> loop.getCoedges()
                                .forEach(coedge -> owners.computeIfAbsent(coedge.getEdge(), unused -> new ArrayList<>())
                                        .add(face.getId() - 1))));
        owners.values().removeIf(pair -> pair.size() == 2 && pair.get(0).equals(pair.get(1)));
        FloatBuffer vertices = edges.allocate(owners.keySet().stream()
                .mapToInt(edge -> edge.getPoints().length / 3)
                .sum());
        IntStream.Builder indices = IntStream.builder();
        owners.forEach((edge, pair) -> {
            for (int at = 0; at < edge.getPoints().length; at += 3) {
                if (at > 0) {
                    indices.add(vertices.position() / 8 - 1).add(vertices.position() / 8);
                }
                Batch.put(
                        Batch.put(vertices, Vec3.at(edge.getPoints(), at), pair.get(0)),
                        new Vec3(pair.get(pair.size() - 1), 0, 0),
                        0);
            }
        });
        edges.load(gl, vertices, indices.build().toArray());
    }
}
