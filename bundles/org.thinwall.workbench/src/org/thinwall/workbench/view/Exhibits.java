package org.thinwall.workbench.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import org.thinwall.render.Exhibit;
import org.thinwall.render.Exploded;
import org.thinwall.render.Look;
import org.thinwall.render.MeshExhibit;
import org.thinwall.render.SurfaceExhibit;
import org.thinwall.render.mesh.ModeShape;
import org.thinwall.workbench.MeshKind;
import org.thinwall.workbench.Run;

/** The results of the run that is shown, as they are drawn in the part's place. */
final class Exhibits {
    /** What an exhibit was made for. Only the last is kept, since a large mesh takes much memory. */
    private record Wish(
            Colouring colouring,
            String meshStage,
            Optional<Predicate<Mesh.Element>> isolated,
            Optional<Look.Section> section) {}

    private Optional<Part> part = Optional.empty();
    private Optional<Exploded> regions = Optional.empty();
    private List<Vec3> ways = List.of();
    private double explosion = 0.6;
    private String meshStage = MeshKind.SOLID.stage();
    private Optional<Predicate<Mesh.Element>> isolated = Optional.empty();
    private final Map<Wish, Optional<Exhibit>> made = new HashMap<>();
    private Optional<Vibration> vibration = Optional.empty();

    /** The shape of that vibration, for the last section that was asked for. */
    private final Map<Optional<Look.Section>, ModeShape> shapes = new HashMap<>();

    void follow(Run run) {
        if (!part.equals(Optional.of(run.part()))) {
            showAllElements();
            vibration = Optional.empty();
            shapes.clear();
        }
        part = Optional.of(run.part());
        made.clear();
        meshStage = Stream.of(meshStage, MeshKind.SOLID.stage(), MeshKind.SHELL.stage())
                .filter(stage -> Parts.result(run.part(), stage).isPresent())
                .findFirst()
                .orElse(meshStage);
        regions = Exploded.of(run.part());
        ways = regions.map(cut -> cut.ways(Parts.up(run.part()))).orElse(List.of());
        explode(explosion);
    }

    /** Empty if the colouring is one of the part's own faces, or if its stage has not run. */
    Optional<Exhibit> of(Colouring colouring, Optional<Look.Section> section) {
        if (colouring == Colouring.REGIONS) {
            return regions.map(Exhibit.class::cast);
        }
        if (colouring == Colouring.MODE_SHAPE) {
            return vibration.map(shown -> shape(shown, section).at(shown.swing()));
        }
        Wish wish = new Wish(colouring, meshStage, isolated, section.filter(unused -> colouring.isMesh()));
        made.keySet().retainAll(Set.of(wish));
        return made.computeIfAbsent(wish, unused -> part.flatMap(shown -> make(shown, wish)));
    }

    /** The same, but a mode is at the point of its cycle that it has reached. */
    Optional<Exhibit> now(Colouring colouring, Optional<Look.Section> section) {
        return colouring == Colouring.MODE_SHAPE
                ? vibration.map(shown -> shape(shown, section).at(shown.swingNow()))
                : of(colouring, section);
    }

    double explosion() {
        return explosion;
    }

    void explode(double share) {
        explosion = share;
        regions = regions.map(cut -> cut.apart(ways, share));
    }

    /** Chooses a mesh, with all its elements. */
    void setMeshStage(String stage) {
        meshStage = stage;
        showAllElements();
    }

    void showAllElements() {
        isolated = Optional.empty();
    }

    void isolate(Predicate<Mesh.Element> elements) {
        isolated = Optional.of(elements);
    }

    boolean isIsolating() {
        return isolated.isPresent();
    }

    Optional<Vibration> vibration() {
        return vibration;
    }

    void setVibration(Vibration next) {
        if (vibration
                .filter(last -> last.mode() == next.mode() && last.solution().equals(next.solution()))
                .isEmpty()) {
            shapes.clear();
        }
        vibration = Optional.of(next);
    }

    private ModeShape shape(Vibration shown, Optional<Look.Section> section) {
        shapes.keySet().retainAll(Set.of(section));
        return shapes.computeIfAbsent(section, cut -> shown.solution().shape(shown.mode(), cut));
    }

    private static Optional<Exhibit> make(Part part, Wish wish) {
        return switch (wish.colouring()) {
            case SURFACE -> SurfaceExhibit.of(part, SurfaceExhibit.Edges.BY_FACES);
            case SURFACE_CLASSES -> SurfaceExhibit.of(part, SurfaceExhibit.Edges.BY_CLASS);
            case MESH -> mesh(part, wish.meshStage(), MeshExhibit.Colours.REGION, wish);
            case MESH_QUALITY -> mesh(part, wish.meshStage(), MeshExhibit.Colours.QUALITY, wish);
            case MESH_THICKNESS -> mesh(part, MeshKind.SHELL.stage(), MeshExhibit.Colours.THICKNESS, wish);
            default -> Optional.empty();
        };
    }

    private static Optional<Exhibit> mesh(Part part, String stage, MeshExhibit.Colours colours, Wish wish) {
        return Mesh.of(part, stage)
                .map(mesh -> new MeshExhibit(
                        mesh, colours, wish.section(), wish.isolated().orElse(element -> true)));
    }
}
