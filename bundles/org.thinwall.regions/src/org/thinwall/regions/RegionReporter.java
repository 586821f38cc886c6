package org.thinwall.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;
import org.thinwall.kernel.CutException;
import org.thinwall.kernel.Split;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Region;
import org.thinwall.model.study.RegionResult;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.ribs.Ribs;
import org.thinwall.sheets.cutting.Sheets;
import org.thinwall.stage.Cutout;
import org.thinwall.stage.Findings;
import org.thinwall.trace.Event;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Classifies the pieces of a partition, and writes them and the failed cuts into the study's model. */
final class RegionReporter {
    private static final String RESIDUAL = "residual";
    private static final String SLENDER = "long-slender";
    private static final Map<String, String> KINDS = Map.of(
            Ribs.SEGMENT,
            "rib-segment",
            Ribs.JUNCTION,
            "rib-junction",
            Sheets.SHEET,
            "thin-sheet",
            Sheets.STRIP,
            SLENDER);

    private RegionReporter() {}

    static RegionResult failed(CutException cause) {
        RegionResult result = StudyFactory.eINSTANCE.createRegionResult();
        result.setStatus(Status.FAILED);
        result.setReason(cause.getMessage());
        return result;
    }

    static RegionResult of(Partition partition, Body body, Recorder trace) {
        RegionResult result = StudyFactory.eINSTANCE.createRegionResult();
        try {
            List<Split.Piece> pieces = partition.split().pieces();
            List<String> names = new ArrayList<>();
            Map<Chart, List<Integer>> users = body.solidsOfFaces();
            for (int i = 0; i < pieces.size(); i++) {
                Optional<Subject> owner = partition.owners().get(i).map(Cutout::subject);
                Region region = add(result, i + 1, pieces.get(i), owner);
                classify(region, body.solids().get(i), owner, trace);
                body.solids().get(i).stream()
                        .flatMap(use -> users.getOrDefault(use.face(), List.of()).stream())
                        .filter(other -> other != region.getId())
                        .distinct()
                        .sorted()
                        .forEach(region.getNeighbours()::add);
                names.add("region " + region.getId() + ", " + region.getCategory());
            }
            result.setStep(Findings.gzipped(partition.split().step(names)));
        } catch (CutException e) {
            return failed(e);
        }
        return result;
    }

    /** Adds the regions that could not be cut out, each with the decisions that refused it. */
    static void addLosses(RegionResult result, CutSequence sequence, Recorder trace) {
        List<Cutout> lost = sequence.lost();
        if (!lost.isEmpty() && result.getStatus() != Status.FAILED) {
            result.setStatus(Status.PARTIAL);
            result.setReason(Event.describe(lost.stream().map(Cutout::subject).toList())
                    + " could not be cut out of the residual"
                    + sequence.lastKernelError().map(cause -> ": " + cause).orElse(""));
            for (Cutout cutout : lost) {
                Subject loss = addLoss(result, cutout);
                sequence.failures().of(cutout.subject()).forEach(cause -> trace.attribute(loss, cause));
            }
        }
    }

    private static Region add(RegionResult result, int id, Split.Piece piece, Optional<Subject> owner) {
        Subject subject = new Subject("region", id);
        Solid solid = piece.solid();
        Region region = Findings.add(result, StudyFactory.eINSTANCE.createRegion(), subject, List.of());

        owner.ifPresent(origin -> region.setOrigin(origin.toString()));
        region.setCentroid(piece.centroid());
        Findings.measure(region, "volume", solid.getVolume(), Unit.CUBIC_MILLIMETRES);
        Findings.outline(
                region,
                solid.getEdges().stream()
                        .map(edge -> Figure.line(Vec3.all(edge.getPoints())))
                        .toList());
        tessellate(region, solid);
        return region;
    }

    /**
     * Names a region's kind by what it was cut for. A piece of the residual that can be swept counts as long-slender.
     */
    private static void classify(Region region, List<Body.Use> solid, Optional<Subject> owner, Recorder trace) {
        Optional<Sweep> sweep =
                Sweep.best(solid, new Subject(region.getKind(), region.getId()), owner.orElse(Subject.PART), trace);
        region.setCategory(
                sweep.isEmpty()
                        ? RESIDUAL
                        : owner.map(origin -> KINDS.get(origin.kind())).orElse(SLENDER));
        List<Chart> faces = solid.stream().map(Body.Use::face).toList();
        sweep.ifPresent(found -> {
            found.source().forEach(face -> region.getSource().add(faces.indexOf(face) + 1));
            found.target().forEach(face -> region.getTarget().add(faces.indexOf(face) + 1));
        });
    }

    private static Subject addLoss(RegionResult result, Cutout cutout) {
        long earlier = result.getFindings().stream()
                .filter(finding -> !(finding instanceof Region))
                .count();
        Subject subject = new Subject("failed-cut", (int) earlier + 1);
        Finding loss = Findings.add(result, subject, List.of());
        loss.setCategory(cutout.subject().toString());
        loss.setCentroid(cutout.inside());
        Findings.outline(loss, cutout.figures());
        return subject;
    }

    private static void tessellate(Region region, Solid solid) {
        List<Vec3> points = new ArrayList<>();
        List<Vec3> normals = new ArrayList<>();
        IntStream.Builder corners = IntStream.builder();
        for (Face face : solid.getFaces()) {
            IntStream.of(face.getTriangles()).forEach(corner -> corners.add(points.size() + corner));
            points.addAll(Vec3.all(face.getPoints()));
            normals.addAll(Vec3.all(face.getNormals()));
        }
        region.setPoints(Vec3.packed(points));
        region.setNormals(Vec3.packed(normals));
        region.setTriangles(corners.build().toArray());
    }
}
