package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.thinwall.exchange.StudyFile;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.Mark;

/** A study of a part in a folder of results, which is marked and run again through the command line. */
record Marked(Path out) {
    static Marked of(Path part) throws IOException {
        Marked marked = new Marked(TestParts.scratch());
        marked.analyse(part);
        return marked;
    }

    /** Runs on this part, or on another form of it, into the same folder. */
    Console analyse(Path part, Object... options) throws IOException {
        Path copy = Files.copy(part, out.resolve("part.step"), StandardCopyOption.REPLACE_EXISTING);
        return done(Stream.of("analyze", copy, "--out", out, "--only", "ribs", "--in-process"), options);
    }

    Console mark(Object... options) {
        return done(Stream.of("mark", file()), options);
    }

    Path export(String name) {
        done(Stream.of("export", file(), "--to", out.resolve(name)));
        return out.resolve(name);
    }

    Path file() {
        return out.resolve("part/study.thinwall");
    }

    StudyFile study() throws IOException {
        return StudyFile.read(file());
    }

    List<Mark> marks() throws IOException {
        return study().review().getParts().get(0).getMarks();
    }

    Face face(int id) throws IOException {
        return study().study().getParts().get(0).getSolid().getFaces().get(id - 1);
    }

    /** The id of the face whose centroid is nearest to a point. */
    int faceAt(double x, double y, double z) throws IOException {
        return study().study().getParts().get(0).getSolid().getFaces().stream()
                .min(Comparator.comparingDouble(face -> face.getCentroid().distanceTo(new Vec3(x, y, z))))
                .orElseThrow()
                .getId();
    }

    JsonObject report() throws IOException {
        return JsonParser.parseString(Files.readString(out.resolve("part/report.json")))
                .getAsJsonObject()
                .getAsJsonArray("parts")
                .get(0)
                .getAsJsonObject();
    }

    private static Console done(Stream<Object> command, Object... options) {
        Console run = Console.run(Stream.concat(command, Stream.of(options)).toArray());
        assertEquals(0, run.status(), run.err());
        return run;
    }
}
