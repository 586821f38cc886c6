package org.thinwall.export;

import com.google.gson.Gson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.thinwall.analysis.Version;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.marks.Annotated;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.Places;
import org.thinwall.model.brep.Face;

/** A binary glTF 2.0 file: a node for each part, a primitive for each face, and a material for each type. */
final class Glb {
    private static final int MAGIC = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;
    private static final int FLOAT = 5126;
    private static final int UNSIGNED_INT = 5125;
    private static final int VERTICES = 34962;
    private static final int INDICES = 34963;

    private final List<Annotated> parts;
    private final ByteArrayOutputStream binary = new ByteArrayOutputStream();
    private final List<Object> views = new ArrayList<>();
    private final List<Object> accessors = new ArrayList<>();
    private final List<String> types = new ArrayList<>();

    Glb(List<Annotated> parts) {
        this.parts = parts.stream()
                .filter(part -> part.faces().stream().anyMatch(Glb::isDrawn))
                .toList();
    }

    byte[] bytes() throws IOException {
        if (parts.isEmpty()) {
            throw new IOException("no face could be tessellated");
        }
        byte[] json = new Gson().toJson(scene()).getBytes(StandardCharsets.UTF_8);
        byte[] padding = " ".repeat(-json.length & 3).getBytes(StandardCharsets.US_ASCII);
        byte[] file = new byte[28 + json.length + padding.length + binary.size()];
        ByteBuffer out = ByteBuffer.wrap(file)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(MAGIC)
                .putInt(2)
                .putInt(file.length);
        out.putInt(json.length + padding.length).putInt(JSON_CHUNK).put(json).put(padding);
        out.putInt(binary.size()).putInt(BINARY_CHUNK).put(binary.toByteArray());
        return file;
    }

    private Map<String, Object> scene() {
        List<Integer> numbers = IntStream.range(0, parts.size()).boxed().toList();
        List<Map<String, Object>> meshes = parts.stream().map(this::mesh).toList();
        return object(
                "asset", object("version", "2.0", "generator", "Thinwall " + Version.NUMBER),
                "scene", 0,
                "scenes", List.of(object("nodes", numbers)),
                "nodes",
                        numbers.stream()
                                .map(i -> object(
                                        "name",
                                        parts.get(i).part().getName(),
                                        "mesh",
                                        i,
                                        "matrix",
                                        fromCad(parts.get(i))))
                                .toList(),
                "meshes", meshes,
                "materials", types.stream().map(Glb::material).toList(),
                "accessors", accessors,
                "bufferViews", views,
                "buffers", List.of(object("byteLength", binary.size())));
    }

    /** glTF counts in metres, with Y up. */
    private static List<Double> fromCad(Annotated part) {
        Vec3 at = Places.origin(part.part()).times(.001);
        return List.of(.001, 0., 0., 0., 0., 0., -.001, 0., 0., .001, 0., 0., at.x(), at.z(), 0 - at.y(), 1.);
    }

    private Map<String, Object> mesh(Annotated part) {
        return object(
                "name",
                part.part().getName(),
                "primitives",
                part.faces().stream()
                        .filter(Glb::isDrawn)
                        .map(face -> primitive(part, face))
                        .toList());
    }

    private Map<String, Object> primitive(Annotated part, Face face) {
        int id = face.getId();
        if (!types.contains(part.type(id))) {
            types.add(part.type(id));
        }
        float[] ids = new float[face.getPoints().length / 3];
        Arrays.fill(ids, id);
        Map<String, Object> attributes = object(
                "POSITION", vectors(face.getPoints()), "NORMAL", vectors(unitNormals(face)), "_FACE_ID", scalars(ids));
        int[] corners = face.getTriangles();
        int view = view(corners.length, INDICES, bytes -> bytes.asIntBuffer().put(corners));
        return object(
                "attributes", attributes,
                "indices",
                        accessor(object(
                                "bufferView",
                                view,
                                "componentType",
                                UNSIGNED_INT,
                                "count",
                                corners.length,
                                "type",
                                "SCALAR")),
                "material", types.indexOf(part.type(id)),
                "extras", object("face", id, "type", part.type(id), "rib", part.isRib(id), "note", part.notes(id)));
    }

    private static Map<String, Object> material(String type) {
        int rgb = FaceTypes.rgb(type);
        List<Double> colour = List.of(linear(rgb >> 16), linear(rgb >> 8), linear(rgb), 1.0);
        return object(
                "name",
                type,
                "pbrMetallicRoughness",
                object("baseColorFactor", colour, "metallicFactor", 0, "roughnessFactor", 0.7));
    }

    private int vectors(float[] triples) {
        Box box = Box.around(Vec3.all(triples));
        return accessor(object(
                "bufferView",
                view(triples),
                "componentType",
                FLOAT,
                "count",
                triples.length / 3,
                "type",
                "VEC3",
                "min",
                List.of(box.min().x(), box.min().y(), box.min().z()),
                "max",
                List.of(box.max().x(), box.max().y(), box.max().z())));
    }

    private int scalars(float[] values) {
        return accessor(
                object("bufferView", view(values), "componentType", FLOAT, "count", values.length, "type", "SCALAR"));
    }

    private int accessor(Map<String, Object> accessor) {
        accessors.add(accessor);
        return accessors.size() - 1;
    }

    private int view(float[] values) {
        return view(values.length, VERTICES, bytes -> bytes.asFloatBuffer().put(values));
    }

    /** Takes a count of numbers of four bytes. */
    private int view(int count, int target, Consumer<ByteBuffer> fill) {
        byte[] bytes = new byte[4 * count];
        fill.accept(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
        views.add(object("buffer", 0, "byteOffset", binary.size(), "byteLength", bytes.length, "target", target));
        binary.writeBytes(bytes);
        return views.size() - 1;
    }

    /** The tip of a cone has no normal, and takes the mean one. */
    private static float[] unitNormals(Face face) {
        List<Vec3> normals = Vec3.all(face.getNormals());
        Vec3 mean = Vec3.mean(normals);
        Vec3 standIn = mean.length() > 1e-6 ? mean.unit() : Vec3.Z;
        return Vec3.packed(normals.stream()
                .map(normal -> normal.length() > 0.5 ? normal.unit() : standIn)
                .toList());
    }

    private static boolean isDrawn(Face face) {
        return face.getTriangles().length > 0;
    }

    /** From the low byte in sRGB. */
    private static double linear(int channel) {
        double value = (channel & 0xFF) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    /** Takes keys and values in turn, and keeps their order. */
    private static Map<String, Object> object(Object... entries) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            object.put(entries[i].toString(), entries[i + 1]);
        }
        return object;
    }
}
