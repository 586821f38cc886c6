package org.thinwall.regions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.SpaceIndex;
import org.thinwall.ribs.Ribs;
import org.thinwall.stage.Cutout;

/** The cutting faces that a group borrows from other regions, since they bound its own. */
final class NeighbourFaces {
    private final SpaceIndex<CuttingFace> ofUncut;
    private final SpaceIndex<CuttingFace> ofSegments;
    private final double wall;

    /**
     * @param uncut the segments and sheets that are still in the residual, so that no piece has their faces yet
     * @param segments all of them: what their slices reach beyond them closes the sides of a junction
     */
    NeighbourFaces(List<Cutout> uncut, List<Cutout> segments, double wall) {
        ofUncut = indexOf(uncut);
        ofSegments = indexOf(segments);
        this.wall = wall;
    }

    /** A group's own faces, and those that come within a wall of its regions. */
    List<CuttingFace> around(CutGroup group) {
        List<CuttingFace> faces = new ArrayList<>(group.faces());
        Set<CuttingFace> known = Collections.newSetFromMap(new IdentityHashMap<>());
        known.addAll(faces);
        for (Cutout region : group.cutouts()) {
            Box box = region.faces().stream()
                    .map(NeighbourFaces::boxOf)
                    .reduce(Box.around(List.of(region.inside())), Box::union)
                    .grown(wall);
            List<CuttingFace> arms = region.subject().kind().equals(Ribs.JUNCTION) ? ofSegments.near(box) : List.of();
            for (CuttingFace face :
                    Stream.concat(ofUncut.near(box).stream(), arms.stream()).toList()) {
                if (known.add(face)) {
                    faces.add(face);
                }
            }
        }
        return faces;
    }

    private static SpaceIndex<CuttingFace> indexOf(List<Cutout> regions) {
        SpaceIndex<CuttingFace> index = new SpaceIndex<>();
        new CutGroup(regions).faces().forEach(face -> index.add(face, boxOf(face)));
        return index;
    }

    private static Box boxOf(CuttingFace face) {
        return Box.around(
                face.facets().stream().flatMap(facet -> facet.outline().stream()).toList());
    }
}
