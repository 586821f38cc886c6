package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.StudyFile;
import org.thinwall.exchange.StudyStore;
import org.thinwall.marks.Choices;
import org.thinwall.marks.Chooser;
import org.thinwall.marks.Marker;
import org.thinwall.marks.Marks;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.Mark;
import org.thinwall.model.study.MeshChoice;
import org.thinwall.model.study.PartReview;
import org.thinwall.model.study.Review;
import org.thinwall.stage.Direction;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes one edit to the marks of a study, or to its choices for the mesh. */
@Command(name = "mark", description = "Records a correction, a name or a choice for the mesh in a study.")
final class MarkCommand implements Callable<Integer> {
    /** Exactly one is given. */
    static final class Edit extends ChoiceEdit {
        @Option(names = "--type", paramLabel = "TYPE", description = "The right type of the faces.")
        Optional<String> type = Optional.empty();

        @Option(names = "--confirm", description = "The faces have the right type.")
        boolean confirm;

        @Option(names = "--missed-rib", description = "The faces belong to a rib.")
        boolean missedRib;

        @Option(names = "--false-rib", description = "The faces belong to no rib.")
        boolean falseRib;

        @Option(
                names = "--wrong-opening",
                arity = "0..1",
                fallbackValue = "auto",
                paramLabel = "DIRECTION",
                description = "The part opens another way, such as +x or 0,0,-1.")
        Optional<String> opening = Optional.empty();

        @Option(names = "--clear", description = "Removes the marks and choices on the faces.")
        boolean clear;

        @Option(names = "--approve", description = "Approves the part, and confirms all its unmarked faces.")
        boolean approve;

        @Option(names = "--list", description = "Changes nothing, and prints the marks and choices of all parts.")
        boolean list;
    }

    @Parameters(paramLabel = "STUDY", description = "A study, as 'analyze' writes it.")
    Path file = Path.of("");

    @ArgGroup(multiplicity = "1")
    Edit edit = new Edit();

    @Option(names = "--face", split = ",", paramLabel = "N", description = "The faces, counted from 1.")
    List<Integer> faces = new ArrayList<>();

    @Option(
            names = "--patch",
            split = ",",
            paramLabel = "N",
            description = "The patches of the study's shell mesh or, if it has none, of its mid-surface.")
    List<Integer> patches = new ArrayList<>();

    @Option(names = "--part", paramLabel = "N", description = "The solid that they belong to. The default is 1.")
    int part = 1;

    @Option(names = "--note", paramLabel = "TEXT", description = "A note on the new marks.")
    Optional<String> note = Optional.empty();

    @Option(names = "--author", paramLabel = "NAME", description = "Who marks. The default is the user's login.")
    String author = Marker.user();

    @Mixin
    Console console = new Console();

    private List<String> told = List.of();

    @Override
    public Integer call() throws IOException {
        requireRightSubjects();
        if (!StudyFile.isStudy(file) && Files.exists(file)) {
            throw FileException.reading(file, "it is not a study; 'thinwall analyze' makes one");
        }
        Review review = StudyFile.readReview(file);
        if (edit.list) {
            list(review);
        } else {
            StudyStore.save(file, stored -> edited(StudyFile.read(file)));
            told.forEach(console.out()::println);
        }
        return Exit.DONE;
    }

    private void requireRightSubjects() {
        if (edit.isOnPatches() == patches.isEmpty()) {
            throw new IllegalArgumentException(
                    patches.isEmpty()
                            ? "name the patches with --patch"
                            : "--patch goes with --thickness or --leave-out");
        }
        boolean onPart = edit.opening.isPresent() || edit.approve || edit.list;
        boolean onFaces = !(onPart || edit.isOnPatches() || edit.isRemoval());
        if (onFaces && faces.isEmpty()) {
            throw new IllegalArgumentException("name the faces with --face");
        }
        if (!onFaces && !faces.isEmpty()) {
            throw new IllegalArgumentException(
                    onPart ? "that mark is on the whole part, and takes no --face" : "that choice takes no --face");
        }
        if (edit.isChoice() && note.isPresent()) {
            throw new IllegalArgumentException("a choice for the mesh takes no --note");
        }
    }

    private void list(Review review) {
        for (PartReview marked : review.getParts()) {
            console.out().println("part " + (review.getParts().indexOf(marked) + 1) + ": " + marked.getState());
            marked.getMarks().forEach(mark -> console.out().println("  " + Marks.describe(mark)));
            for (int i = 0; i < marked.getChoices().size(); i++) {
                console.out()
                        .println("  choice " + (i + 1) + ", "
                                + Choices.describe(marked.getChoices().get(i)));
            }
        }
    }

    private StudyFile edited(StudyFile study) {
        int index = Inputs.part(study, part, file);
        Marker marker = new Marker(study.review(), index, study.answers(index), author);
        if (edit.isChoice()) {
            told = choose(marker.chooser(), study, index);
        } else if (edit.clear) {
            List<Mark> marks = marker.on(faces);
            told = Stream.concat(
                            marks.stream().map(Marks::describe),
                            marker.chooser().clear(faces).stream().map(Choices::describe))
                    .map(line -> "removed " + line)
                    .toList();
            marker.remove(marks);
        } else {
            List<Mark> made = mark(marker);
            note.ifPresent(text -> marker.note(made, text));
            told = edit.approve
                    ? List.of("approved; faces confirmed: " + made.size())
                    : made.stream().map(Marks::describe).toList();
        }
        return study.with(marker.result());
    }

    /** Returns a line for each choice that was made or removed. */
    private List<String> choose(Chooser chooser, StudyFile study, int index) {
        if (edit.isRemoval()) {
            return edit.remove(chooser, study.review().getParts().get(index), file).stream()
                    .map(choice -> "removed " + Choices.describe(choice))
                    .toList();
        }
        List<MeshChoice> made = edit.isOnPatches()
                ? edit.onPatches(chooser, study.study().getParts().get(index), patches, file)
                : edit.onFaces(chooser, faces);
        return made.stream().map(Choices::describe).toList();
    }

    private List<Mark> mark(Marker marker) {
        if (edit.type.isPresent()) {
            String name = edit.type.get();
            return marker.setType(
                    faces,
                    FaceTypes.named(name)
                            .orElseThrow(
                                    () -> new IllegalArgumentException("there is no type '" + name + "'; the types are "
                                            + FaceType.VALUES.stream()
                                                    .map(FaceType::getLiteral)
                                                    .collect(Collectors.joining(", ")))));
        }
        if (edit.opening.isPresent()) {
            return marker.wrongOpening(Direction.read(edit.opening.get()));
        }
        if (edit.approve) {
            return marker.approve();
        }
        return edit.confirm ? marker.confirm(faces) : marker.setRib(faces, edit.missedRib);
    }
}
