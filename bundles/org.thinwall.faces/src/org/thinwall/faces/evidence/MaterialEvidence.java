package org.thinwall.faces.evidence;

import static org.thinwall.faces.evidence.Ramp.atMost;
import static org.thinwall.faces.vote.EvidenceKind.RELIEF;
import static org.thinwall.faces.vote.EvidenceKind.SECTION;
import static org.thinwall.faces.vote.EvidenceKind.THICKNESS;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.faces.vote.Ballot;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.graph.Sighting;

/** The evidence on a type from the material behind and under a face. */
final class MaterialEvidence {
    /** The relative difference from the usual wall thickness, for a depth to equal it. */
    private static final Ramp USUAL_DEPTH = new Ramp(0.25, 0.05);

    /** The depth over the usual wall thickness, under a recess. */
    private static final Ramp THINNED = new Ramp(0.95, 0.7);

    /** The depth behind a face over its width. It is great under the top of a rib or a rim. */
    private static final Ramp DEEP = new Ramp(1.5, 5);

    /** The chord under a face over its width. It is great under a narrow piece of skin. */
    private static final Ramp RUNS_ON = new Ramp(2.5, 6);

    /** The fraction of skin in a group of faces that concave edges bound. A protrusion has none. */
    private static final Ramp WITHOUT_SKIN = new Ramp(0.3, 0);

    /** In degrees: a ray that meets the other side more obliquely has not crossed a wall. */
    private static final double MAX_INCIDENCE = 60;

    /** A rim with a flange or a boss on it spans up to this many times the thickest wall. */
    private static final double THICK_SECTION_FACTOR = 3;

    /** A face is clearly skin if it has the other side behind it to more than this degree, and is wide enough. */
    private static final double MIN_CLEAR_SKIN_DEGREE = 0.6;

    /** In wall thicknesses: clear skin is wider than a rim. */
    private static final double MIN_CLEAR_SKIN_WIDTH = 1.3;

    /** In wall thicknesses: the height over the skin from which a face begins to stand far out. */
    private static final double FAR_OUT_FROM = 0.3;

    /** In wall thicknesses: the height at which it fully does. */
    private static final double FAR_OUT_TO = 1.5;

    /** In wall thicknesses: the height at which a face fully stands out, as lettering does. */
    private static final double RAISED_HEIGHT = 0.15;

    /** In wall thicknesses: the height at which a face is fully sunk, as engraving is. */
    private static final double SUNK_HEIGHT = -0.05;

    private final ShellMeasurements measured;
    private final SideProbabilities sides;
    private final Ballot ballot;
    private final ThinShell shell;
    private final FaceSizes sizes;
    private final double maxThickness;

    MaterialEvidence(ShellMeasurements measured, SideProbabilities sides, Ballot ballot) {
        this.measured = measured;
        this.sides = sides;
        this.ballot = ballot;
        shell = measured.shell();
        sizes = measured.sizes();
        maxThickness = sizes.lengthOf(FaceSettings.MAX_WALL);
    }

    void gather() {
        thickness();
        section();
        relief();
    }

    private void thickness() {
        ballot.measure(THICKNESS, "has the other side close behind it", sides::skin);
        ballot.measure(
                THICKNESS,
                "is steep with the other side close behind it",
                face -> sizes.steep(face) * sides.skin(face));
        ballot.measure(
                THICKNESS,
                "has the other side at the usual thickness",
                face -> sides.otherSide(face, hit -> USUAL_DEPTH.at(Math.abs(relativeDepth(face, hit) - 1))));
        ballot.measure(
                THICKNESS,
                "has the other side nearer than usual",
                face -> sides.otherSide(face, hit -> THINNED.at(relativeDepth(face, hit))));
        ballot.measure(
                THICKNESS,
                "has the other side within the thickest wall",
                face -> sides.otherSide(
                        face, hit -> atMost(hit.distance(), maxThickness) * atMost(hit.skew(), MAX_INCIDENCE)));
        ballot.measure(THICKNESS, "has the other side behind it at any depth", face -> sides.otherSide(face, hit -> 1));
        ballot.measure(
                THICKNESS,
                "has its own side close behind it",
                face -> ShellMeasurements.sum(measured.opposite(face), other -> 1 - sides.differ(face, other)));
        ballot.measure(
                THICKNESS,
                "has material behind it far deeper than it is wide",
                face -> ShellMeasurements.sum(
                        measured.behind(face, hit -> DEEP.at(hit.distance() / sizes.width(face))), other -> 1));
        ballot.relate(THICKNESS, "has %s close behind it", measured::opposite);
        ballot.relate(
                THICKNESS,
                "has %s far behind it",
                face -> measured.behind(
                        face, hit -> 1 - atMost(hit.distance(), Math.max(maxThickness, sizes.width(face)))));
    }

    private void section() {
        SectionChords sections = measured.sections();
        ballot.measure(
                SECTION,
                "spans the wall from the inner to the outer side",
                face -> sections.mean(face, chord -> thin(chord) * sides.differ(chord.from(), chord.to())));
        ballot.measure(
                SECTION,
                "spans a thick section from the inner to the outer side",
                face -> sections.mean(
                        face,
                        chord -> atMost(chord.length(), THICK_SECTION_FACTOR * maxThickness)
                                * sides.differ(chord.from(), chord.to())));
        ballot.measure(
                SECTION,
                "caps a thin section between inner faces",
                face -> sections.mean(
                        face, chord -> thin(chord) * sides.inner(chord.from()) * sides.inner(chord.to())));
        ballot.measure(
                SECTION,
                "caps a thin section between outer faces",
                face -> sections.mean(
                        face, chord -> thin(chord) * (1 - sides.inner(chord.from())) * (1 - sides.inner(chord.to()))));
        ballot.measure(
                SECTION,
                "caps a section between two skins",
                face -> sections.mean(face, chord -> thin(chord) * sides.skin(chord.from()) * sides.skin(chord.to())));
        ballot.measure(
                SECTION,
                "lies on material that runs on past its edges",
                face -> sections.mean(face, chord -> RUNS_ON.at(chord.length() / sizes.width(face))));
        ballot.relate(SECTION, "caps a thin section that ends at %s", face -> {
            Map<FaceNode, Double> ends = new LinkedHashMap<>();
            for (SectionChords.Chord chord : sections.of(face)) {
                double fraction = thin(chord) / sections.of(face).size() / 2;
                ends.merge(chord.from(), fraction, Double::sum);
                ends.merge(chord.to(), fraction, Double::sum);
            }
            return ends;
        });
    }

    private void relief() {
        double wallThickness = shell.thickness().overall();
        Set<FaceNode> clearSkin = new LinkedHashSet<>(shell.faces(face -> sides.skin(face) > MIN_CLEAR_SKIN_DEGREE
                && measured.notBlend(face) > 0
                && sizes.width(face) > MIN_CLEAR_SKIN_WIDTH * wallThickness));
        ReliefHeights relief = new ReliefHeights(
                shell.faces(face -> measured.notBlend(face) > 0 && !clearSkin.contains(face)), List.copyOf(clearSkin));
        ballot.state(RELIEF, "is broad, with the other side behind it", clearSkin::contains);
        ballot.measure(
                RELIEF,
                "stands far out of the nearest skin",
                face -> ShellMeasurements.sum(
                        relief.nearestSkin(face, FAR_OUT_FROM * wallThickness, FAR_OUT_TO * wallThickness),
                        other -> 1));
        ballot.relate(RELIEF, "stands out of %s", face -> relief.nearestSkin(face, 0, RAISED_HEIGHT * wallThickness));
        ballot.relate(RELIEF, "is sunk into %s", face -> relief.nearestSkin(face, 0, SUNK_HEIGHT * wallThickness));
        IsolatedFeatures islands = new IsolatedFeatures(shell.graph());
        ballot.relate(RELIEF, "is part of a recess in %s", islands::sunkInto);
        ballot.relate(RELIEF, "is part of something that stands free on %s", islands::standingOn);
        Map<FaceNode, Double> detached = new HashMap<>();
        for (Set<FaceNode> group :
                Regions.components(shell.faces(face -> !face.isThroughHole()), arc -> !arc.isConcave())) {
            double fraction =
                    Regions.area(group.stream().filter(clearSkin::contains).toList()) / Regions.area(group);
            group.forEach(face -> detached.put(face, group.size() > 1 ? WITHOUT_SKIN.at(fraction) : 0));
        }
        ballot.measure(
                RELIEF,
                "is cut off from the skin by concave edges",
                face -> measured.notBlend(face) * detached.getOrDefault(face, 0.0));
    }

    private double relativeDepth(FaceNode face, Sighting hit) {
        return hit.distance() / sizes.usualThickness(face);
    }

    private double thin(SectionChords.Chord chord) {
        return atMost(chord.length(), maxThickness);
    }
}
