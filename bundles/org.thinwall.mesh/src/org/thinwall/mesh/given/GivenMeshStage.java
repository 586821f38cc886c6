package org.thinwall.mesh.given;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.thinwall.mesh.gate.Gate;
import org.thinwall.model.Places;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.stage.GivenSurface;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Stage;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Rule;

/** Takes a shell mesh from any tool through the gate, against the solid that it stands for. */
public final class GivenMeshStage implements Stage {
    @Override
    public String name() {
        return "given-mesh";
    }

    @Override
    public String title() {
        return "Given shell mesh";
    }

    @Override
    public List<String> needs() {
        return List.of();
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of();
    }

    @Override
    public List<Rule> rules() {
        return List.of();
    }

    @Override
    public boolean isOptional() {
        return true;
    }

    @Override
    public StageResult run(StageContext context) {
        try {
            Path file = context.require(GivenSurface.class)
                    .file()
                    .orElseThrow(() -> new IOException("no mesh is given; use validate"));
            MeshResult mesh = read(file).toMesh(Places.origin(context.solid()));
            Gate.check(mesh, context);
            return mesh;
        } catch (IOException e) {
            MeshResult failed = StudyFactory.eINSTANCE.createMeshResult();
            failed.setStatus(Status.FAILED);
            failed.setReason(e.getMessage());
            return failed;
        }
    }

    /** Every byte is a character in Latin 1, so no comment can make a deck unreadable. */
    private static Deck read(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new IOException("there is no such file, or it may not be read");
        }
        List<String> lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".inp")
                ? AbaqusReader.read(lines)
                : NastranReader.read(lines);
    }
}
