package org.thinwall.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.thinwall.exchange.AtomicFile;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.StudyFile;
import org.thinwall.export.modal.Solution;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import org.thinwall.render.Camera;
import org.thinwall.render.Exhibit;
import org.thinwall.render.Exploded;
import org.thinwall.render.Look;
import org.thinwall.render.MeshExhibit;
import org.thinwall.render.Renderer;
import org.thinwall.render.Subjects;
import org.thinwall.render.SurfaceExhibit;
import org.thinwall.render.TracePainter;
import org.thinwall.render.Viewport;

/**
 * Draws each part from its open side and from its closed side, and what the slow stages made of it. OpenGL is started
 * for the first picture.
 */
final class Pictures implements AutoCloseable {
    private static final Viewport SIZE = new Viewport(1400, 1000, 1);

    private @Nullable Renderer renderer;

    void write(StudyFile study, Path folder) throws IOException {
        Renderer ready = renderer();
        for (int index = 0; index < study.study().getParts().size(); index++) {
            Part part = study.study().getParts().get(index);
            Look look = new Look(part.getSolid());
            new TracePainter(look, part)
                    .labelsAt(study.trace(index), study.trace(index).size() - 1);

            write(
                    ready,
                    look,
                    Camera.oblique(part.getSolid(), Parts.up(part)),
                    folder.resolve(Inputs.fileFor("inside", index, ".png")));
            write(
                    ready,
                    look,
                    Camera.oblique(part.getSolid(), Parts.up(part).negated()),
                    folder.resolve(Inputs.fileFor("outside", index, ".png")));
            Optional<Exhibit> surface = SurfaceExhibit.of(part, SurfaceExhibit.Edges.BY_FACES);
            if (surface.isPresent()) {
                write(
                        ready,
                        surface.get().look(List.of()),
                        Camera.oblique(part.getSolid(), Parts.up(part)),
                        folder.resolve(Inputs.fileFor("midsurface", index, ".png")));
            }
            for (String stage : List.of("mesh", "shell-mesh")) {
                for (Mesh mesh : Mesh.of(part, stage).stream().toList()) {
                    write(
                            ready,
                            new MeshExhibit(mesh, MeshExhibit.Colours.REGION, Optional.empty()).look(List.of()),
                            Camera.oblique(part.getSolid(), Parts.up(part)),
                            folder.resolve(Inputs.fileFor(stage, index, ".png")));
                }
            }
            Optional<Exploded> regions =
                    Exploded.of(part).filter(cut -> cut.solid().getFaces().size() > 1);
            if (regions.isPresent()) {
                Look apart = regions.get()
                        .apart(regions.get().ways(Parts.up(part)), 1)
                        .look(List.of());
                write(
                        ready,
                        apart,
                        Camera.oblique(part.getSolid(), Parts.up(part)),
                        folder.resolve(Inputs.fileFor("regions", index, ".png")));
            }
        }
    }

    /** Draws each mode's shape, as {@code mode-1.png} and so on. */
    void writeModes(Solution solution, Part part, Path folder) throws IOException {
        for (int mode = 0; mode < solution.modes().size(); mode++) {
            write(
                    renderer(),
                    solution.shape(mode, Optional.empty()).at(1).look(List.of()),
                    Camera.oblique(part.getSolid(), Parts.up(part)),
                    folder.resolve("mode-" + (mode + 1) + ".png"));
        }
    }

    private Renderer renderer() throws IOException {
        if (renderer == null) {
            renderer = Renderer.open();
        }
        return renderer;
    }

    private static void write(Renderer renderer, Look look, Camera direction, Path file) throws FileException {
        BufferedImage image = renderer.draw(look, direction.fit(Subjects.points(look.solid()), SIZE), SIZE);
        AtomicFile.write(file, out -> ImageIO.write(image, "png", out));
    }

    @Override
    public void close() {
        if (renderer != null) {
            renderer.close();
        }
    }
}
