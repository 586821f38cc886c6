package org.thinwall.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.thinwall.exchange.AtomicFile;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.StudyFile;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import org.thinwall.render.Camera;
import org.thinwall.render.Look;
import org.thinwall.render.Renderer;
import org.thinwall.render.Subjects;
import org.thinwall.render.TracePainter;
import org.thinwall.render.Viewport;

/** Draws each part from its open side and from its closed side. OpenGL is started for the first picture. */
final class Pictures implements AutoCloseable {
    private static final Viewport SIZE = new Viewport(1400, 1000, 1);

    private @Nullable Renderer renderer;

    void write(StudyFile study, Path folder) throws IOException {
        Renderer ready = renderer == null ? Renderer.open() : renderer;
        renderer = ready;
        for (int index = 0; index < study.study().getParts().size(); index++) {
            Part part = study.study().getParts().get(index);
            Look look = new Look(part.getSolid());
            new TracePainter(look, part)
                    .labelsAt(study.trace(index), study.trace(index).size() - 1);
            
            write(ready, look, Parts.up(part), folder.resolve(Inputs.fileFor("inside", index, ".png")));
            write(ready, look, Parts.up(part).negated(), folder.resolve(Inputs.fileFor("outside", index, ".png")));
        }
    }

    private static void write(Renderer renderer, Look look, Vec3 side, Path file) throws FileException {
        BufferedImage image =
                renderer.draw(look, Camera.oblique(look.solid(), side).fit(Subjects.points(look.solid()), SIZE), SIZE);
        AtomicFile.write(file, out -> ImageIO.write(image, "png", out));
    }

    @Override
    public void close() {
        if (renderer != null) {
            renderer.close();
        }
    }
}
