package org.thinwall.review;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.PartFolder;
import org.thinwall.exchange.StudyFile;
import org.thinwall.marks.Marks;
import org.thinwall.marks.Reviews;
import org.thinwall.model.study.PartReview;
import org.thinwall.model.study.Review;
import org.thinwall.model.study.ReviewState;
import org.thinwall.workbench.Loader;
import org.thinwall.workbench.Marking;
import org.thinwall.workbench.Preferences;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;

/** The parts of the folder that is under review. */
@Creatable
@Singleton
public final class Folder {
    /** A part with how far its review has come. The problem is empty unless its study cannot be read. */
    record Entry(Path file, ReviewState state, long faults, long orphans, String problem) {}

    private static final String SEEN_KEY = "seenParts";
    private static final int SEEN_KEPT = 5000;

    private final Session session;
    private final Loader loader;
    private final Marking marking;
    private final Set<String> seen = new LinkedHashSet<>(Preferences.read(SEEN_KEY));
    /** By file and the time of its study. */
    private final Map<List<Object>, Entry> stored = new HashMap<>();

    @Inject
    public Folder(Session session, Loader loader, Marking marking) {
        this.session = session;
        this.loader = loader;
        this.marking = marking;
    }

    List<Entry> entries() {
        return files().stream().map(this::entry).toList();
    }

    List<Path> files() {
        try {
            return session.folder().isPresent()
                    ? PartFolder.parts(session.folder().get())
                    : List.of();
        } catch (FileException e) {
            session.tell(e.getMessage() + ".");
            return List.of();
        }
    }

    boolean isOpen(Path file) {
        return marking.home().equals(Optional.of(PartFolder.studyFor(file)));
    }

    /** Looking at a part changes no file, so that it has been seen is kept with the preferences. */
    void open(Path file) {
        loader.open(file, 0, () -> {
            if (seen.add(file.toString())) {
                Preferences.write(
                        SEEN_KEY,
                        seen.stream().skip(Math.max(0, seen.size() - SEEN_KEPT)).toList());
            }
            session.announce(Session.Topic.MARKS);
        });
    }

    void openFirst() {
        entries().stream()
                .filter(entry -> entry.problem().isEmpty())
                .min(Comparator.comparing(entry -> entry.state() == ReviewState.APPROVED))
                .ifPresentOrElse(
                        entry -> open(entry.file()), () -> session.tell("The folder holds no STEP file and no study."));
    }

    /** Goes on to the next solid that is not approved, in this file or else in the folder. */
    void openNext() {
        List<PartReview> solids = session.review().getParts();
        OptionalInt solid = IntStream.range(session.run().map(Run::index).orElse(0) + 1, solids.size())
                .filter(i -> solids.get(i).getState() != ReviewState.APPROVED)
                .findFirst();
        if (solid.isPresent()) {
            loader.showPart(solid.getAsInt());
            return;
        }
        List<Entry> entries = new ArrayList<>(entries());
        Collections.rotate(
                entries,
                -1
                        - entries.stream()
                                .map(entry -> isOpen(entry.file()))
                                .toList()
                                .indexOf(true));
        entries.stream()
                .filter(entry ->
                        entry.state() != ReviewState.APPROVED && entry.problem().isEmpty() && !isOpen(entry.file()))
                .findFirst()
                .ifPresentOrElse(
                        entry -> open(entry.file()), () -> session.tell("No other part in the folder is waiting."));
    }

    private Entry entry(Path file) {
        Path study = PartFolder.studyFor(file);
        Entry entry = isOpen(file)
                ? entry(file, session.review())
                : stored.computeIfAbsent(List.of(file, study.toFile().lastModified()), key -> read(file, study));
        return entry.state() == ReviewState.NOT_SEEN && seen.contains(file.toString())
                ? new Entry(file, ReviewState.IN_REVIEW, 0, 0, entry.problem())
                : entry;
    }

    private static Entry read(Path file, Path study) {
        try {
            return Files.exists(study)
                    ? entry(file, StudyFile.readReview(study))
                    : entry(file, Reviews.blank(List.of()));
        } catch (FileException e) {
            return new Entry(file, ReviewState.NOT_SEEN, 0, 0, e.reason());
        }
    }

    private static Entry entry(Path file, Review review) {
        return new Entry(
                file,
                Reviews.state(review),
                Reviews.marks(review)
                        .filter(mark -> Marks.isFault(mark) && !Marks.isOrphan(mark))
                        .count(),
                Reviews.marks(review).filter(Marks::isOrphan).count(),
                "");
    }
}
