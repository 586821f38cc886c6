package org.thinwall.review;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.swt.widgets.Shell;
import org.thinwall.analysis.Job;
import org.thinwall.analysis.WorkerAnalyzer;
import org.thinwall.exchange.PartFolder;
import org.thinwall.exchange.StudyFile;
import org.thinwall.export.Format;
import org.thinwall.geometry.Vec3;
import org.thinwall.marks.Marker;
import org.thinwall.marks.Marks;
import org.thinwall.marks.Topic;
import org.thinwall.model.Parts;
import org.thinwall.model.Probe;
import org.thinwall.model.study.ReviewState;
import org.thinwall.render.Subjects;
import org.thinwall.stage.Direction;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.Commands;
import org.thinwall.workbench.Exports;
import org.thinwall.workbench.Loader;
import org.thinwall.workbench.Marking;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.Tasks;
import org.thinwall.workbench.view.ViewOptions;
import org.thinwall.workbench.widgets.Choosers;
import org.thinwall.workbench.widgets.Dialogs;
import org.thinwall.workbench.widgets.FileTypes;

/** The commands of the Review menu that need no selection. */
public final class ReviewCommands {
    private enum Action {
        NEXT_FACE,
        PREVIOUS_FACE,
        WRONG_OPENING,
        APPROVE,
        REOPEN,
        USE_MARKS,
        EXPORT,
        NEXT_PART,
        OPEN_FOLDER
    }

    private final Session session;
    private final Marking marking;
    private final Loader loader;

    @Inject
    public ReviewCommands(Session session, Marking marking, Loader loader) {
        this.session = session;
        this.marking = marking;
        this.loader = loader;
    }

    @CanExecute
    public boolean canExecute(ParameterizedCommand command) {
        boolean approved = session.marks().getState() == ReviewState.APPROVED;
        return switch (Commands.constant(Action.class, command)) {
            case APPROVE -> session.run().isPresent() && !approved;
            case REOPEN -> approved;
            case NEXT_PART, OPEN_FOLDER -> true;
            case NEXT_FACE, PREVIOUS_FACE, WRONG_OPENING, USE_MARKS, EXPORT ->
                session.run().isPresent();
        };
    }

    @Execute
    public void execute(
            ParameterizedCommand command, Shell shell, ViewOptions view, Folder folder, Tasks tasks, LastMarked last) {
        switch (Commands.constant(Action.class, command)) {
            case NEXT_FACE -> advance(last, view, true);
            case PREVIOUS_FACE -> advance(last, view, false);
            case WRONG_OPENING -> wrongOpening();
            case APPROVE -> approve();
            case REOPEN -> marking.edit("taking the approval back", Marker::reopen);
            case USE_MARKS -> loader.change(Job.USE_MARKS, "true");
            case EXPORT -> export(shell, tasks);
            case NEXT_PART -> folder.openNext();
            case OPEN_FOLDER -> Choosers.folder(shell).ifPresent(loader::open);
        }
    }

    /** Goes on from the face that was marked last, so that those which were skipped do not come up again. */
    private void advance(LastMarked last, ViewOptions view, boolean forwards) {
        List<Subject> before = session.selection();
        List<Subject> from = last.orSelection();
        session.select(from);
        Queue.advance(session, view, forwards);
        if (session.selection().equals(from)) {
            session.select(before);
        }
    }

    private void approve() {
        int unmarked = session.run().orElseThrow().solid().getFaces().size()
                - Marks.byFace(session.marks(), Topic.TYPE).size();
        String question =
                "Approving confirms the type of every face that has no mark. There are " + unmarked + " of them.";
        if (unmarked <= 0 || Dialogs.choose("Approve Part", question, "&Approve", "Cancel") == 0) {
            marking.edit("the approval", Marker::approve);
        }
    }

    /** Proposes the normal of the selected face, or else the opposite of the direction that was found. */
    private void wrongOpening() {
        Run run = session.run().orElseThrow();
        Vec3 proposal = Subjects.faces(run.part(), session.selection()).stream()
                .flatMap(face -> Probe.all(face).stream())
                .map(Probe::normal)
                .findFirst()
                .orElse(Parts.up(run.part()).negated());
        Dialogs.ask(
                        "Wrong Opening",
                        "The way it opens, such as +x or 0, 0, -1. Leave this empty if you do not know.",
                        proposal.toString().replaceAll("[()]", ""))
                .ifPresent(text -> marking.edit(
                        "the opening is wrong",
                        marker -> marker.wrongOpening(text.isBlank() ? Optional.empty() : Direction.read(text))));
    }

    private void export(Shell shell, Tasks tasks) {
        Path opened = session.run().orElseThrow().path();
        StudyFile study = marking.study().orElseThrow();
        FileTypes<Format> types = new FileTypes<>(List.of(Format.values()), Format::title, Format::extension);
        Exports.choose(
                        session,
                        PartFolder.nameOf(opened) + "-annotated.step",
                        like -> Choosers.toSave(shell, "Export", like, types),
                        FileTypes.Target::file)
                .ifPresent(target -> tasks.write(target.file(), file -> {
                    try (WorkerAnalyzer worker = Tasks.newWorker()) {
                        target.type().write(study, file, worker);
                    }
                }));
    }
}
