package org.thinwall.workbench.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import org.thinwall.render.Exhibit;
import org.thinwall.render.Exploded;
import org.thinwall.render.Look;
import org.thinwall.render.MeshExhibit;
import org.thinwall.render.SurfaceExhibit;
import org.thinwall.workbench.Run;

/** The results of the run that is shown, as they are drawn in the part's place. */
final class Exhibits {
    /** What an exhibit was made for. Only the last is kept, since a large mesh takes much memory. */
    private record Wish(Colouring colouring, String meshStage, Optional<Look.Section> section) {}

    private Optional<Part> part = Optional.empty();
    private Optional<Exploded> regions = Optional.empty();
    private List<Vec3> ways = List.of();
    private double explosion = 0.6;
    private String meshStage = "mesh";
    private final Map<Wish, Optional<Exhibit>> made = new HashMap<>();

    void follow(Run run) {
        part = Optional.of(run.part());
        made.clear();
        regions = Exploded.of(run.part());
        ways = regions.map(cut -> cut.ways(Parts.up(run.part()))).orElse(List.of());
        explode(explosion);
    }

    /** Empty if the colouring is one of the part's own faces, or if its stage has not run. */
    Optional<Exhibit> of(Colouring colouring, Optional<Look.Section> section) {
        if (colouring == Colouring.REGIONS) {
            return regions.map(Exhibit.class::cast);
        }
        Wish wish = new Wish(colouring, meshStage, section.filter(unused -> colouring.isMesh()));
        made.keySet().retainAll(Set.of(wish));
        return made.computeIfAbsent(wish, unused -> part.flatMap(shown -> make(shown, wish)));
    }

    double explosion() {
        return explosion;
    }

    void explode(double share) {
        explosion = share;
        regions = regions.map(cut -> cut.apart(ways, share));
    }

    void setMeshStage(String stage) {
        meshStage = stage;
    }

    private static Optional<Exhibit> make(Part part, Wish wish) {
        return switch (wish.colouring()) {
            case SURFACE -> SurfaceExhibit.of(part, SurfaceExhibit.Edges.BY_FACES);
            case SURFACE_CLASSES -> SurfaceExhibit.of(part, SurfaceExhibit.Edges.BY_CLASS);
            case MESH, MESH_QUALITY ->
                Mesh.of(part, wish.meshStage())
                        .map(mesh -> new MeshExhibit(
                                mesh,
                                wish.colouring() == Colouring.MESH
                                        ? MeshExhibit.Colours.REGION
                                        : MeshExhibit.Colours.QUALITY,
                                wish.section()));
            default -> Optional.empty();
        };
    }
}
