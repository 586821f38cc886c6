package org.thinwall.regions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.SpaceIndex;
import org.thinwall.stage.Cutout;
import org.thinwall.trace.Subject;

/** The cutting faces that a group borrows from segments and sheets that bound its regions, but have no piece yet. */
final class NeighbourFaces {
    private record OwnedFace(Subject region, CuttingFace face) {}

    private final SpaceIndex<OwnedFace> index = new SpaceIndex<>();
    private final double meanThickness;

    NeighbourFaces(List<Cutout> lenders, double meanThickness) {
        this.meanThickness = meanThickness;
        for (Cutout region : lenders) {
            region.faces().forEach(face -> index.add(new OwnedFace(region.subject(), face), CutGroup.boxOf(face)));
        }
    }

    /** Returns a group's own faces, and those of unsettled neighbours within one mean wall of its regions. */
    List<CuttingFace> around(CutGroup group, Predicate<Subject> settled) {
        List<CuttingFace> faces = new ArrayList<>(group.faces());
        Set<CuttingFace> known = Collections.newSetFromMap(new IdentityHashMap<>());
        known.addAll(faces);
        for (Cutout region : group.cutouts()) {
            Box box = new CutGroup(List.of(region)).box().grown(meanThickness);
            for (OwnedFace near : index.near(box)) {
                if (!settled.test(near.region()) && known.add(near.face())) {
                    faces.add(near.face());
                }
            }
        }
        return faces;
    }
}
