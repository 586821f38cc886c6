package org.thinwall.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.ImageIO;
import org.thinwall.geometry.Vec3;
import org.thinwall.marks.Annotated;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.Parts;
import org.thinwall.model.brep.Face;
import org.thinwall.render.Camera;
import org.thinwall.render.Look;
import org.thinwall.render.MarkPainter;
import org.thinwall.render.Renderer;
import org.thinwall.render.Subjects;
import org.thinwall.render.Viewport;

/** Pictures of annotated parts, as addresses that hold their own data. */
final class Portraits {
    private static final Viewport SIZE = new Viewport(900, 480, 2);

    private Portraits() {}

    /** For each part, its pictures by their captions. */
    static Map<Annotated, Map<String, String>> of(List<Annotated> parts) throws IOException {
        Map<Annotated, Map<String, String>> all = new LinkedHashMap<>();
        try (Renderer renderer = Renderer.open()) {
            for (Annotated part : parts) {
                Vec3 up = part.opening().orElse(Parts.up(part.part()));
                Look look = look(part);
                Map<String, String> pictures = new LinkedHashMap<>();
                pictures.put("From the open side", draw(renderer, look, up));
                pictures.put("From the closed side", draw(renderer, look, up.negated()));
                all.put(part, pictures);
            }
        }
        return all;
    }

    private static Look look(Annotated part) {
        Look look = new Look(part.part().getSolid());
        Set<String> used = new HashSet<>();
        for (Face face : part.faces()) {
            used.add(part.type(face.getId()));
            look.paint(face.getId(), FaceTypes.rgb(part.type(face.getId())));
        }
        FaceTypes.names().stream().filter(used::contains).forEach(type -> look.addKey(type, FaceTypes.rgb(type)));
        MarkPainter.paint(look, part.review().getMarks(), true);
        return look;
    }

    private static String draw(Renderer renderer, Look look, Vec3 side) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(
                renderer.draw(look, Camera.oblique(look.solid(), side).fit(Subjects.points(look.solid()), SIZE), SIZE),
                "png",
                png);
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray());
    }
}
