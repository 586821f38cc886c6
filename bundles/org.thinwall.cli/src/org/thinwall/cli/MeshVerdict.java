package org.thinwall.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.thinwall.exchange.FileException;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Parts;
import org.thinwall.model.Places;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Status;

/** Prints what the gate makes of a shell mesh from another tool. */
final class MeshVerdict {
    static final String STAGE = "given-mesh";

    private static final List<String> PROPERTIES = List.of(
            "volume, mm^3",
            "centre x, mm",
            "centre y, mm",
            "centre z, mm",
            "least inertia, mm^5",
            "middle inertia, mm^5",
            "greatest inertia, mm^5");

    private MeshVerdict() {}

    static boolean isMesh(Path file) {
        return file.toString().matches("(?is).*\\.(inp|bdf|blk|nas|dat|fem)");
    }

    /** Returns the exit status. */
    static int print(Part part, Path file, Console console) throws FileException {
        Optional<MeshResult> result = Parts.result(part, MeshResult.class);
        if (result.isEmpty()) {
            Faults.refuse(console.err(), Parts.outcomes(part));
            return Exit.STAGE_FAILED;
        }
        MeshResult mesh = result.get();
        if (mesh.getBlocks().isEmpty()) {
            throw FileException.reading(file, mesh.getReason());
        }
        PrintWriter out = console.out();
        printMassProperties(mesh, out);
        for (Finding flaw : mesh.getFindings()) {
            out.println(flaw.getCategory() + " at " + Places.inFile(flaw, flaw.getCentroid()));
        }
        boolean isValid = mesh.getStatus() == Status.OK;
        // The gate numbers the elements afresh, so its numbers would mislead.
        out.println(
                isValid ? "valid" : "not valid: " + mesh.getReason().replaceAll("(, such as)? at element \\d+", ""));
        return isValid ? Exit.DONE : Exit.DIFFERENT;
    }

    private static void printMassProperties(MeshResult mesh, PrintWriter out) {
        double[] numbers = mesh.getMassProperties();
        if (numbers != null && numbers.length > 0) {
            Vec3 origin = Places.origin(mesh);
            double[] shifts = {0, origin.x(), origin.y(), origin.z(), 0, 0, 0};
            out.printf("%-24s %14s %14s%n", "", "solid", "mesh");
            for (int i = 0; i < PROPERTIES.size(); i++) {
                out.printf(
                        Locale.ROOT,
                        "%-24s %14.6g %14.6g%n",
                        PROPERTIES.get(i),
                        numbers[PROPERTIES.size() + i] + shifts[i],
                        numbers[i] + shifts[i]);
            }
            out.println();
        }
    }
}
