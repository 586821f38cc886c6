package org.thinwall.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.exchange.PartFolder;
import org.thinwall.exchange.StudyFile;
import org.thinwall.exchange.StudyStore;
import org.thinwall.marks.Choices;
import org.thinwall.marks.History;
import org.thinwall.marks.Marker;
import org.thinwall.marks.Reviews;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Review;
import org.thinwall.workbench.widgets.Dialogs;

/** The study that is open: the edits of its marks, and keeping the user's work safe until it is saved. */
public final class Marking {
    private final Session session;
    private final Drafts drafts = new Drafts();
    private History history = new History(Reviews.blank(List.of()));
    private Review saved = history.current();
    private Work savedWork = Work.NONE;
    private Optional<Path> home = Optional.empty();
    /** The study at home is the one that was opened, or has been saved from here. */
    private boolean knowsHome;
    /** The user has agreed to restore this, and its file is being opened. */
    private Optional<Drafts.Draft> restoring = Optional.empty();

    Marking(Session session) {
        this.session = session;
    }

    /** Makes one edit, which can be undone, on the part that is shown. False if it was refused. */
    public boolean edit(String title, Consumer<Marker> edit) {
        if (session.run().isEmpty()) {
            return false;
        }
        Run run = session.run().orElseThrow();
        Marker marker = new Marker(history.current(), run.index(), run.answers(), Marker.user());
        try {
            edit.accept(marker);
            history.add(title, marker.result());
            session.tell("");
            changed();
            return true;
        } catch (IllegalArgumentException e) {
            Dialogs.complain(e.getMessage());
            return false;
        }
    }

    public Optional<String> undoable() {
        return history.undoable();
    }

    public Optional<String> redoable() {
        return history.redoable();
    }

    public void undo() {
        history.undoable().ifPresent(title -> session.tell("Undid: " + title + "."));
        history.undo();
        changed();
    }

    public void redo() {
        history.redoable().ifPresent(title -> session.tell("Redid: " + title + "."));
        history.redo();
        changed();
    }

    boolean hasUnsavedMarks() {
        return !history.current().equals(saved);
    }

    /** Whether there are marks, stages or settings that have come since the file was opened or saved. */
    boolean hasUnsavedWork() {
        return !unsaved().isEmpty();
    }

    /** The study file that Save writes. */
    public Optional<Path> home() {
        return home;
    }

    /** The study that is shown, with its marks as they are now. */
    public Optional<StudyFile> study() {
        return session.run().map(run -> run.file().with(history.current()));
    }

    /** Saves the study, and keeps any marks that the file has and that it has not seen. False if it did not. */
    public boolean save(Path file) {
        if (!mayReplace(file)) {
            return false;
        }
        StudyFile study = study().orElseThrow();
        List<Part> parts = study.study().getParts();
        Review base = home.equals(Optional.of(file)) ? saved : Reviews.blank(parts);
        try {
            StudyFile written = StudyStore.save(
                    file, stored -> study.with(Reviews.merge(base, study.review(), Reviews.carry(stored, parts))));
            history.add("the marks that others saved", written.review());
        } catch (IOException e) {
            Dialogs.complain(e.getMessage());
            return false;
        }
        if (!work().equals(savedWork)) {
            // Opening the CAD file again would not bring these back.
            RecentFiles.add(file);
        }
        saved = history.current();
        savedWork = work();
        home = Optional.of(file);
        knowsHome = true;
        session.tell("Saved " + file + ".");
        changed();
        return true;
    }

    /** Asks what to do with unsaved marks, stages and settings. False if the user wants to stay with them. */
    public boolean mayLeave() {
        if (!hasUnsavedWork()) {
            return true;
        }
        int choice = Dialogs.choose(
                "Unsaved Work",
                "These are not saved:" + listed(unsaved()) + "Save them in " + home.orElseThrow() + "?",
                "&Save",
                "&Discard",
                "Cancel");
        if (choice == 1) {
            history = new History(saved);
            changed();
        }
        return choice == 1 || (choice == 0 && save(home.orElseThrow()));
    }

    private Work work() {
        return session.run().map(run -> Work.of(run.study())).orElse(Work.NONE);
    }

    private List<String> unsaved() {
        return Stream.concat(
                        hasUnsavedMarks()
                                ? Stream.of(
                                        Choices.all(history.current())
                                                        .findAny()
                                                        .or(() -> Choices.all(saved)
                                                                .findAny())
                                                        .isPresent()
                                                ? "the marks, names and choices"
                                                : "the marks")
                                : Stream.empty(),
                        work().changesSince(savedWork).stream())
                .toList();
    }

    /**
     * A CAD file opens with only the marks of the study beside it, so the first save there could drop stages and
     * settings that the user has not seen. So could a save after a flip, which leaves stages out. Asks before it does.
     */
    private boolean mayReplace(Path file) {
        if ((knowsHome && work().stages().containsAll(savedWork.stages()))
                || !home.equals(Optional.of(file))
                || !Files.exists(file)) {
            return true;
        }
        List<String> lost;
        try {
            lost = Work.of(StudyFile.read(file).study()).missingFrom(work());
        } catch (IOException e) {
            lost = List.of("results that cannot be read");
        }
        String question = "Saving would drop these from " + file + ":" + listed(lost)
                + "To keep them, cancel and use Save Study As.";
        return lost.isEmpty() || Dialogs.choose("Replace Study", question, "&Replace", "Cancel") == 0;
    }

    private static String listed(List<String> phrases) {
        return phrases.stream().map(phrase -> "• " + phrase).collect(Collectors.joining("\n", "\n\n", "\n\n"));
    }

    /**
     * Call it before another run of the open file is shown. A setting such as {@code fuse} gives that other parts, and
     * the marks must then find their faces again. Earlier edits can no longer be undone.
     */
    void carryTo(Run next) {
        if (!Parts.haveSameFaces(session.run().orElseThrow().study(), next.study())) {
            List<Part> parts = next.study().getParts();
            boolean unsaved = hasUnsavedMarks();
            history = new History(Reviews.carry(history.current(), parts));
            saved = unsaved ? Reviews.carry(saved, parts) : history.current();
            session.setReview(history.current());
        }
    }

    /** Shows a file that has just been opened. */
    void start(Run run) {
        history = new History(run.file().review());
        saved = history.current();
        savedWork = Work.of(run.study());
        home = Optional.of(PartFolder.studyFor(run.path()));
        knowsHome = home.equals(Optional.of(run.path()));
        session.setReview(saved);
        session.show(run, Optional.empty());
        for (Drafts.Draft draft : drafts.abandoned()) {
            if (draft.file().equals(run.path())
                    && (restoring.map(Drafts.Draft::store).equals(Optional.of(draft.store()))
                            || agreesToRestore(draft))) {
                List<Part> parts = run.study().getParts();
                history.add(
                        "restoring the marks",
                        Reviews.merge(Reviews.blank(parts), Reviews.carry(draft.review(), parts), history.current()));
                draft.folder()
                        .filter(Files::isDirectory)
                        .filter(folder -> session.folder().isEmpty())
                        .ifPresent(session::setFolder);
                if (changed()) {
                    draft.delete();
                }
            }
        }
        restoring = Optional.empty();
    }

    /**
     * Offers the marks that the last crash left. Gives them if the user wants them: their file is then to be opened.
     */
    Optional<Drafts.Draft> offerRecovery() {
        restoring = drafts.abandoned().stream().filter(Marking::agreesToRestore).findFirst();
        return restoring;
    }

    private static boolean agreesToRestore(Drafts.Draft draft) {
        int choice = Dialogs.choose(
                "Recover Marks",
                "Thinwall ended before the marks on " + draft.file() + " were saved.",
                "&Restore",
                "&Discard",
                "&Later");
        if (choice == 1) {
            draft.delete();
        }
        return choice == 0;
    }

    /** Returns whether the marks are safe from a crash. */
    private boolean changed() {
        session.setReview(history.current());
        session.announce(Session.Topic.MARKS);
        try {
            if (hasUnsavedMarks()) {
                drafts.keep(session.run().orElseThrow().path(), session.folder(), history.current());
            } else {
                drafts.drop();
            }
            return true;
        } catch (IOException e) {
            session.tell("Save soon, since a crash would lose the marks: " + e.getMessage() + ".");
            return false;
        }
    }
}
