package org.thinwall.export.modal;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Study;

/** Gmsh's quadratic tetrahedra of a part, which our meshes are compared with (Sun et al., 3.1). */
public final class Tetrahedra {
    /** Makes the dense reference, which is sized at the mean wall. */
    public static final String STAGE = "dense-mesh";

    private static final String SIZE = "denseMeshSize";

    /** Runs {@link #STAGE} on the part. */
    @FunctionalInterface
    public interface Mesher {
        Part mesh(Map<String, String> settings) throws IOException;
    }

    private Tetrahedra() {}

    /** The settings of one of our meshes without its size, layers and order, which are not the reference's. */
    public static Map<String, String> settingsFrom(Map<String, String> ours) {
        Map<String, String> settings = new HashMap<>(ours);
        settings.keySet().removeAll(Set.of("meshSize", "meshLayers", "meshOrder"));
        return settings;
    }

    /** The part with the tetrahedra that come nearest to a number of degrees of freedom, from the dense ones on. */
    public static Part matching(int target, Part dense, Mesher mesher) throws IOException {
        Study study = (Study) dense.eContainer();
        Map<String, String> settings = new HashMap<>(Parts.ownSettings(study));
        SizeSearch search = new SizeSearch(target);
        Part nearest = dense;
        int nearestUnknowns = unknowns(dense);
        search.add(
                Double.parseDouble(Objects.requireNonNull(Parts.settings(study).get(SIZE))), nearestUnknowns);
        while (!search.isOver()) {
            double size = search.nextSize();
            settings.put(SIZE, String.valueOf(size));
            Part trial = mesher.mesh(Map.copyOf(settings));
            int unknowns = unknowns(trial);
            search.add(size, unknowns);
            if (unknowns > 0 && search.miss(unknowns) < search.miss(nearestUnknowns)) {
                nearest = trial;
                nearestUnknowns = unknowns;
            }
        }
        return nearest;
    }

    /** Says so if the part's small faces kept the matching mesh from coming near its target. */
    public static Optional<String> mismatch(Part matching, int target) {
        int unknowns = unknowns(matching);
        return new SizeSearch(target).miss(unknowns) > SizeSearch.SLACK
                ? Optional.of("Gmsh came no nearer to " + target + " degrees of freedom than " + unknowns)
                : Optional.empty();
    }

    /** 0 if the mesh has failed. */
    private static int unknowns(Part meshed) {
        return ModalAnalysis.soundMesh(meshed, STAGE)
                .map(Mesh::degreesOfFreedom)
                .orElse(0);
    }
}
