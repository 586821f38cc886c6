package org.thinwall.faces.evidence;

import static org.thinwall.faces.evidence.Dimensions.between;
import static org.thinwall.faces.evidence.Dimensions.within;
import static org.thinwall.faces.vote.Topic.RELIEF;
import static org.thinwall.faces.vote.Topic.SECTION;
import static org.thinwall.faces.vote.Topic.THICKNESS;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Shell;
import org.thinwall.faces.vote.Ballot;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.graph.Sighting;

/** The evidence on a type from the material behind and under a face. */
final class MaterialEvidence {
    private final Survey survey;
    private final Sides sides;
    private final Ballot ballot;
    private final Shell shell;
    private final Dimensions sizes;
    private final double maxWall;

    MaterialEvidence(Survey survey, Sides sides, Ballot ballot) {
        this.survey = survey;
        this.sides = sides;
        this.ballot = ballot;
        shell = survey.shell();
        sizes = survey.sizes();
        maxWall = sizes.walls(FaceSettings.MAX_WALL);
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
                face -> sides.otherSide(face, seen -> between(Math.abs(relativeDepth(face, seen) - 1), 0.25, 0.05)));
        ballot.measure(
                THICKNESS,
                "has the other side nearer than usual",
                face -> sides.otherSide(face, seen -> between(relativeDepth(face, seen), 0.95, 0.7)));
        ballot.measure(
                THICKNESS,
                "has the other side within the thickest wall",
                face -> sides.otherSide(face, seen -> within(seen.distance(), maxWall) * within(seen.skew(), 60)));
        ballot.measure(
                THICKNESS, "has the other side behind it at any depth", face -> sides.otherSide(face, seen -> 1));
        ballot.measure(
                THICKNESS,
                "has its own side close behind it",
                face -> Survey.sum(survey.opposite(face), other -> 1 - sides.differ(face, other)));
        ballot.measure(
                THICKNESS,
                "has material behind it far deeper than it is wide",
                face -> Survey.sum(
                        survey.behind(face, seen -> between(seen.distance() / sizes.width(face), 1.5, 5)), other -> 1));
        ballot.relate(THICKNESS, "has %s close behind it", survey::opposite);
        ballot.relate(
                THICKNESS,
                "has %s far behind it",
                face -> survey.behind(face, seen -> 1 - within(seen.distance(), Math.max(maxWall, sizes.width(face)))));
    }

    private void section() {
        Sections sections = survey.sections();
        ballot.measure(
                SECTION,
                "spans the wall from the inner to the outer side",
                face -> sections.mean(face, chord -> thin(chord) * sides.differ(chord.from(), chord.to())));
        ballot.measure(
                SECTION,
                "spans a thick section from the inner to the outer side",
                face -> sections.mean(
                        face, chord -> within(chord.length(), 3 * maxWall) * sides.differ(chord.from(), chord.to())));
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
                face -> sections.mean(face, chord -> between(chord.length() / sizes.width(face), 2.5, 6)));
        ballot.relate(SECTION, "caps a thin section that ends at %s", face -> {
            Map<FaceNode, Double> ends = new LinkedHashMap<>();
            for (Sections.Chord chord : sections.of(face)) {
                double share = thin(chord) / sections.of(face).size() / 2;
                ends.merge(chord.from(), share, Double::sum);
                ends.merge(chord.to(), share, Double::sum);
            }
            return ends;
        });
    }

    private void relief() {
        double wall = shell.gauge().overall();
        Set<FaceNode> plainSkin = new LinkedHashSet<>(shell.faces(
                face -> sides.skin(face) > 0.6 && survey.isPlain(face) > 0 && sizes.width(face) > 1.3 * wall));
        Relief relief = new Relief(
                shell.faces(face -> survey.isPlain(face) > 0 && !plainSkin.contains(face)), List.copyOf(plainSkin));
        ballot.state(RELIEF, "is broad, with the other side behind it", plainSkin::contains);
        ballot.measure(
                RELIEF,
                "stands far out of the nearest skin",
                face -> Survey.sum(relief.nearestSkin(face, 0.3 * wall, 1.5 * wall), other -> 1));
        ballot.relate(RELIEF, "stands out of %s", face -> relief.nearestSkin(face, 0, 0.15 * wall));
        ballot.relate(RELIEF, "is sunk into %s", face -> relief.nearestSkin(face, 0, -0.05 * wall));
        Islands islands = new Islands(shell.graph());
        ballot.relate(RELIEF, "is part of a recess in %s", islands::sunkInto);
        ballot.relate(RELIEF, "is part of something that stands free on %s", islands::standingOn);
        Map<FaceNode, Double> lumps = new HashMap<>();
        for (Set<FaceNode> lump :
                Regions.components(shell.faces(face -> !face.isThroughHole()), arc -> !arc.isConcave())) {
            double share =
                    Regions.area(lump.stream().filter(plainSkin::contains).toList()) / Regions.area(lump);
            lump.forEach(face -> lumps.put(face, lump.size() > 1 ? between(share, 0.3, 0) : 0));
        }
        ballot.measure(
                RELIEF,
                "is cut off from the skin by concave edges",
                face -> survey.isPlain(face) * lumps.getOrDefault(face, 0.0));
    }

    private double relativeDepth(FaceNode face, Sighting seen) {
        return seen.distance() / sizes.usualThickness(face);
    }

    private double thin(Sections.Chord chord) {
        return within(chord.length(), maxWall);
    }
}
