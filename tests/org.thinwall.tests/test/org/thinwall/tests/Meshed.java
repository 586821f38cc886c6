package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.stream.Stream;
import org.thinwall.model.Mesh;
import org.thinwall.trace.query.Tally;

/** A part that is named, mended and meshed through the command line, always into the same folder. */
record Meshed(Marked marked) {
    enum Kind {
        SOLID("mesh", "solid.inp"),
        SHELL("shell-mesh", "shell.inp");

        final String stage;
        final String deck;

        Kind(String stage, String deck) {
            this.stage = stage;
            this.deck = deck;
        }
    }

    /** With a study that can be marked. */
    static Meshed of(Path part) throws IOException {
        return new Meshed(Marked.of(part));
    }

    /** With no study until it is meshed. */
    static Meshed unanalysed(Path part) throws IOException {
        Meshed meshed = new Meshed(new Marked(TestParts.scratch()));
        meshed.replaceBy(part);
        return meshed;
    }

    static Path reported(String name) {
        return TestParts.ROOT.resolve("tests/parts/reported/" + name + ".step.gz");
    }

    void replaceBy(Path revision) throws IOException {
        Files.copy(revision, marked.out().resolve("part.step"), StandardCopyOption.REPLACE_EXISTING);
    }

    /** Marks the face whose centroid is nearest to a point. */
    void choose(double x, double y, double z, Object... edit) throws IOException {
        marked.mark(Stream.concat(Stream.of("--face", marked.faceAt(x, y, z)), Stream.of(edit))
                .toArray());
    }

    Console tryMesh(Kind kind, Object... options) {
        return Console.run(Stream.of(
                        Stream.of("mesh", marked.out().resolve("part.step"), "--out", marked.out(), "--in-process"),
                        Stream.of("--shell").filter(unused -> kind == Kind.SHELL),
                        Stream.of(options))
                .flatMap(words -> words)
                .toArray());
    }

    /** Meshes, asserts that the mesh is ok, and reads its deck. */
    Deck mesh(Kind kind, Object... options) throws IOException {
        Console run = tryMesh(kind, options);
        assertEquals(0, run.status(), run.err());
        assertEquals("ok", stored(kind).stored().getStatus().getLiteral(), run.err());
        return new Deck(file(kind.deck));
    }

    Mesh stored(Kind kind) throws IOException {
        return Mesh.of(marked.study().study().getParts().get(0), kind.stage).orElseThrow();
    }

    Path file(String name) {
        return marked.file().resolveSibling(name);
    }

    /** Asserts how often a rule has passed and failed in the last run. */
    void assertAsked(String rule, int passed, int failed) throws IOException {
        Map<String, Tally> tallies = Tally.of(marked.study().trace(0));
        assertEquals(passed, tallies.containsKey(rule) ? tallies.get(rule).passed() : 0, rule + " passed");
        assertEquals(failed, tallies.containsKey(rule) ? tallies.get(rule).failed() : 0, rule + " failed");
    }
}
