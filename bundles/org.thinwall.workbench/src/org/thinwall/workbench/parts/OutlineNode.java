package org.thinwall.workbench.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.Nullable;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import org.thinwall.render.Subjects;
import org.thinwall.trace.Label;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.widgets.Widgets;

/** One row of the outline, with the subjects that picking it selects. */
final class OutlineNode {
    private final String text;
    private final Optional<Image> image;
    private final int part;
    private final List<Subject> subjects;
    private final List<OutlineNode> children;
    private @Nullable OutlineNode parent;

    private OutlineNode(
            String text, Optional<Image> image, int part, List<Subject> subjects, List<OutlineNode> children) {
        this.text = text;
        this.image = image;
        this.part = part;
        this.subjects = subjects;
        this.children = children;
        children.forEach(child -> child.parent = this);
    }

    /** The parts of a study. The one that is shown has its labels below it, layer by layer from the last. */
    static List<OutlineNode> of(Run run) {
        List<Part> parts = run.study().getParts();
        return IntStream.range(0, parts.size())
                .mapToObj(index -> new OutlineNode(
                        parts.size() == 1
                                ? run.study().getSource()
                                : (index + 1) + ". " + parts.get(index).getName(),
                        Optional.of(Widgets.icon("part")),
                        index,
                        List.of(),
                        index == run.index() ? results(run) : List.of()))
                .toList();
    }

    private static List<OutlineNode> results(Run run) {
        List<OutlineNode> folders = new ArrayList<>();
        for (String layer : run.trace().labels().layers()) {
            Map<Label, List<Subject>> holders = new TreeMap<>(Comparator.comparing(Label::name));
            run.trace()
                    .labels()
                    .inLayer(layer, run.end())
                    .forEach((subject, label) -> holders.computeIfAbsent(label, unused -> new ArrayList<>())
                            .add(subject));
            holders.values().removeIf(subjects -> subjects.contains(Subject.PART));
            if (!holders.isEmpty()) {
                folders.add(
                        run.trace().labels().isOverlay(layer) ? Math.min(1, folders.size()) : 0,
                        folder(
                                run,
                                "By " + layer,
                                holders.entrySet().stream()
                                        .map(entry -> group(
                                                run,
                                                entry.getKey().name(),
                                                Widgets.swatch(entry.getKey().rgb()),
                                                entry.getValue()))
                                        .toList()));
            }
        }
        List<OutlineNode> found = Parts.findings(run.part())
                .map(Subjects::of)
                .collect(Collectors.groupingBy(Subject::kind, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(kind -> group(run, kind.getKey(), Widgets.icon("part"), kind.getValue()))
                .toList();
        if (!found.isEmpty()) {
            folders.add(Math.min(1, folders.size()), folder(run, "Findings", found));
        }
        folders.add(group(
                run,
                "All faces",
                Widgets.icon("folder"),
                run.solid().getFaces().stream()
                        .map(face -> Subject.face(face.getId()))
                        .toList()));
        return folders;
    }

    private static OutlineNode folder(Run run, String text, List<OutlineNode> children) {
        return new OutlineNode(text, Optional.of(Widgets.icon("folder")), run.index(), List.of(), children);
    }

    /** Edges are too many to list one by one. */
    private static OutlineNode group(Run run, String text, Image image, List<Subject> subjects) {
        List<OutlineNode> leaves = subjects.stream()
                .filter(subject -> !subject.kind().equals(Subject.EDGE))
                .sorted(Comparator.comparingInt(Subject::id))
                .map(subject ->
                        new OutlineNode(subject.toString(), Optional.empty(), run.index(), List.of(subject), List.of()))
                .toList();
        return new OutlineNode(text + " (" + subjects.size() + ")", Optional.of(image), run.index(), subjects, leaves);
    }

    String text() {
        return text;
    }

    Optional<Image> image() {
        return image;
    }

    /** The index of the part that it belongs to. */
    int part() {
        return part;
    }

    List<Subject> subjects() {
        return subjects;
    }

    List<OutlineNode> children() {
        return children;
    }

    Optional<OutlineNode> parent() {
        return Optional.ofNullable(parent);
    }

    /** The first row at or below this one that stands for a subject alone. */
    Optional<OutlineNode> leafOf(Subject subject) {
        return children.isEmpty()
                ? Optional.of(this).filter(leaf -> subjects.equals(List.of(subject)))
                : children.stream()
                        .flatMap(child -> child.leafOf(subject).stream())
                        .findFirst();
    }
}
