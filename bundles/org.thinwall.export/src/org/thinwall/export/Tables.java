package org.thinwall.export;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.marks.Annotated;
import org.thinwall.marks.Marks;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.Parts;
import org.thinwall.model.Places;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.Mark;
import org.thinwall.model.study.RibSegment;
import org.thinwall.model.study.ShellResult;
import org.thinwall.trace.Unit;

/** The tables of the HTML report. */
final class Tables {
    /** A folded table is long, and opens on a click. */
    record Table(String title, boolean folded, List<String> columns, List<List<String>> rows) {}

    private Tables() {}

    /** Those that have rows. */
    static List<Table> of(Annotated part) {
        List<Mark> marks = part.review().getMarks();
        return Stream.of(
                        summary(part),
                        marks("Marks", marks.stream().filter(mark -> !mark.isByApproval() && !Marks.isOrphan(mark))),
                        marks("Marks whose face is gone", marks.stream().filter(Marks::isOrphan)),
                        types(part),
                        ribs(part),
                        faces(part))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static Table summary(Annotated part) {
        Map<String, String> facts = new LinkedHashMap<>();
        Solid solid = part.part().getSolid();
        facts.put(
                "Review",
                part.review().getState().getLiteral().replace('-', ' ')
                        + part.review().getMarks().stream()
                                .filter(Mark::isByApproval)
                                .findFirst()
                                .map(mark ->
                                        ", confirmed by " + mark.getAuthor() + " on " + Marks.minute(mark) + " UTC")
                                .orElse(""));
        facts.put(
                "Size",
                String.format(
                        Locale.ROOT,
                        "%,d faces, %,.0f mm², %,.0f mm³",
                        part.faces().size(),
                        solid.getArea(),
                        solid.getVolume()));
        part.opening().ifPresent(direction -> facts.put("Opens towards", direction.toString()));
        Parts.result(part.part(), ShellResult.class)
                .filter(shell -> !shell.getFaceTypes().isEmpty())
                .ifPresent(shell -> {
                    facts.put("Wall thickness", Unit.MILLIMETRES.format(shell.getWallThickness()));
                    facts.put(
                            "Form",
                            shell.getTransitionType() + " rim, " + shell.getBottomType() + " bottom, "
                                    + shell.getWallType() + " wall");
                    if (!shell.getCorrectedFaces().isEmpty()) {
                        facts.put("Corrections fed to the later stages", "faces " + shell.getCorrectedFaces());
                    }
                });
        facts.put("Stages", Parts.outcomes(part.part()));
        return new Table(
                "Summary",
                false,
                List.of("Property", "Value"),
                facts.entrySet().stream()
                        .map(fact -> List.of(fact.getKey(), fact.getValue()))
                        .toList());
    }

    private static Table marks(String title, Stream<Mark> marks) {
        return new Table(
                title,
                false,
                List.of("Place", "Mark", "Right", "Thinwall said", "By the rule", "Who", "When (UTC)", "Note"),
                marks.map(mark -> List.of(
                                Marks.place(mark),
                                mark.getKind().getLiteral(),
                                Marks.expected(mark),
                                mark.getSaid(),
                                mark.getRule(),
                                mark.getAuthor(),
                                Marks.minute(mark),
                                mark.getNote()))
                        .toList());
    }

    private static Table types(Annotated part) {
        Map<String, DoubleSummaryStatistics> areas = part.faces().stream()
                .collect(Collectors.groupingBy(
                        face -> part.type(face.getId()), Collectors.summarizingDouble(Face::getArea)));
        return new Table(
                "Face types",
                false,
                List.of("Type", "Faces", "Area, mm²"),
                FaceTypes.names().stream()
                        .flatMap(type -> Stream.ofNullable(areas.get(type))
                                .map(area -> List.of(type, String.valueOf(area.getCount()), number(area.getSum()))))
                        .toList());
    }

    private static Table ribs(Annotated part) {
        List<List<String>> rows = Parts.findings(part.part())
                .filter(RibSegment.class::isInstance)
                .map(segment -> Stream.of(
                                Stream.of(String.valueOf(segment.getId())),
                                Stream.of("thickness", "length", "height", "rootShare", "heightRatio", "draft")
                                        .map(name -> number(Parts.measure(segment, name))),
                                Stream.of(
                                        segment.getFaces().stream().anyMatch(part::isRib)
                                                ? String.join(", ", segment.getRemarks())
                                                : "marked as a false rib"))
                        .flatMap(cells -> cells)
                        .toList())
                .toList();
        return new Table(
                "Rib segments (" + rows.size() + ")",
                rows.size() > 20,
                List.of("No.", "Thickness", "Length", "Height", "Root / wall", "Height / wall", "Draft, °", "Flags"),
                rows);
    }

    private static Table faces(Annotated part) {
        return new Table(
                "All faces",
                true,
                List.of("Face", "Type", "Rib", "Area, mm²", "Centroid", "Note"),
                part.faces().stream()
                        .map(face -> List.of(
                                String.valueOf(face.getId()),
                                part.type(face.getId()),
                                part.isRib(face.getId()) ? "yes" : "",
                                number(face.getArea()),
                                Places.inFile(face, face.getCentroid()).toString(),
                                part.notes(face.getId())))
                        .toList());
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%,.2f", value);
    }
}
