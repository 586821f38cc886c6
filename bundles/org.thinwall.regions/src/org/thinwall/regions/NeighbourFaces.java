package org.thinwall.regions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.SpaceIndex;
import org.thinwall.ribs.Ribs;
import org.thinwall.stage.Cutout;
import org.thinwall.trace.Subject;

/** The cutting faces that a group borrows from other regions, since they bound its own. */
final class NeighbourFaces {
    private record OwnedFace(Subject region, CuttingFace face) {}

    private final SpaceIndex<OwnedFace> index = new SpaceIndex<>();
    private final double wall;

    NeighbourFaces(List<Cutout> lenders, double wall) {
        this.wall = wall;
        for (Cutout region : lenders) {
            region.faces().forEach(face -> index.add(new OwnedFace(region.subject(), face), CutGroup.boxOf(face)));
        }
    }

    /**
     * A group's own faces, and those that come within a wall of its regions. A region that is cut out lends none, since
     * its piece has them. But a junction always gets those of the segments, which close its sides beyond their ends.
     */
    List<CuttingFace> around(CutGroup group, Set<Subject> cutOut, Set<Subject> failed) {
        List<CuttingFace> faces = new ArrayList<>(group.faces());
        Set<CuttingFace> known = Collections.newSetFromMap(new IdentityHashMap<>());
        known.addAll(faces);
        for (Cutout region : group.cutouts()) {
            Box box = new CutGroup(List.of(region)).box().grown(wall);
            for (OwnedFace near : index.near(box)) {
                boolean isArm = region.subject().kind().equals(Ribs.JUNCTION)
                        && near.region().kind().equals(Ribs.SEGMENT);
                if ((isArm || !cutOut.contains(near.region()))
                        && !failed.contains(near.region())
                        && known.add(near.face())) {
                    faces.add(near.face());
                }
            }
        }
        return faces;
    }
}
