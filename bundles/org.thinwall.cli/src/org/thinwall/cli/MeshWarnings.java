package org.thinwall.cli;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thinwall.model.Parts;
import org.thinwall.model.Texts;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Status;

/** What a user must know before relying on a mesh or its modes. */
final class MeshWarnings {
    /** The numbers in the three rows of a placement. */
    private static final int MATRIX = 12;

    private static final Set<String> EXACT_ROUTE = Set.of("pairs", "midsurface");

    private MeshWarnings() {}

    static void print(PrintWriter err, Object file, String warning) {
        err.println(Texts.line(file + ": warning: " + warning));
    }

    /** The results that a part's files rest on. A shell mesh by the direct route needs no exact mid-surface. */
    static Stream<StageResult> reliedOn(Part part) {
        boolean isDirect = part.getResults().stream()
                .anyMatch(result -> result instanceof MeshResult mesh && "direct".equals(mesh.getRoute()));
        return part.getResults().stream().filter(result -> !(isDirect && EXACT_ROUTE.contains(result.getStage())));
    }

    /** The reason of each stage that is partial. */
    static Stream<String> ofStages(Part part) {
        return reliedOn(part)
                .filter(result -> result.getStatus() == Status.PARTIAL)
                .map(Parts::outcome);
    }

    /** Says so if the solid with a number from 1 is not the only one of its file. */
    static Optional<String> ofOtherSolids(int count, int number) {
        return count == 1
                ? Optional.empty()
                : Optional.of("only solid " + number + " of " + count + " is solved, free of the others; --part N"
                        + " takes another");
    }

    /** Says so if the file has a solid, with a number from 1, at more places than its mesh. */
    static Optional<String> ofPlacements(Part part, int number) {
        int count = part.getPlacements() == null ? 1 : part.getPlacements().length / MATRIX;
        return count <= 1
                ? Optional.empty()
                : Optional.of("solid " + number + " has " + count + " placements, and only the first is meshed;"
                        + " 'mesh --assembly' takes them all");
    }
}
