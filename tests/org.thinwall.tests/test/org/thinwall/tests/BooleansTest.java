package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Trim;
import org.thinwall.kernel.UnreadableException;

/** The kernel's Boolean operations under failure. Crashes and stops are injected by a program in C++. */
class BooleansTest {
    private static final Path NATIVE = TestParts.ROOT.resolve("bundles/org.thinwall.kernel/native");
    private static String program;

    @BeforeAll
    static void build() throws Exception {
        program = TestParts.scratch().resolve("booleans_test").toString();
        List<String> command = new ArrayList<>(List.of("g++", "-std=c++17", "-o", program, "-I" + NATIVE));
        command.add("-isystem/usr/include/opencascade");
        command.add(TestParts.ROOT.resolve("tests/native/booleans_test.cpp").toString());
        Stream.of("ernel Math G2d G3d BRep TopAlgo Mesh GeomBase GeomAlgo Prim ShHealing BO".split(" "))
                .forEach(library -> command.add("-lTK" + library));
        run(command);
    }

    @Test
    void aCrashLeavesNothingBehindThatTheNextBooleanCouldFollow() throws Exception {
        assertEquals("crashes: 20, try blocks left open: 0, wrong results: 0\n", run(List.of(program, "crash")));
    }

    @Test
    void aCutThatIsStoppedAtAnyStepSaysSo() throws Exception {
        assertEquals("unreported stops: 0\n", run(List.of(program, "stop-cut")));
    }

    @Test
    void aTrimThatIsStoppedAtAnyStepSaysSo() throws Exception {
        assertEquals("unreported stops: 0\n", run(List.of(program, "stop-trim")));
    }

    @Test
    void anErrorOfTheKernelNamesTheJob() throws Exception {
        assertEquals("the CAD kernel could not fuse nothing\n", run(List.of(program, "fail")));
    }

    @Test
    void joiningTheFacesOfAFileHasADeadline() {
        Path file = Draw.tray("");
        String message = assertThrows(UnreadableException.class, () -> Trim.read(file, 2, 0, Vec3.ZERO))
                .getMessage();
        assertTrue(message.contains("the time for it ran out"), message);
    }

    @Test
    void noBooleanIsRunButThroughItsGuard() throws IOException {
        Pattern declared = Pattern.compile("(?:BOPAlgo_\\w+|BRepAlgoAPI_\\w+|\\w+Filler) (\\w+)[;(]");
        List<String> booleans = new ArrayList<>();
        try (Stream<Path> files = Files.list(NATIVE)) {
            for (Path file : files.filter(path -> !path.endsWith("booleans.h")).toList()) {
                String text = Files.readString(file);
                for (String name :
                        declared.matcher(text).results().map(it -> it.group(1)).toList()) {
                    booleans.add(name);
                    assertEquals(-1, text.indexOf(name + ".Perform"), name + " in " + file);
                }
            }
        }
        assertTrue(booleans.size() >= 5, booleans.toString());
    }

    private static String run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), said);
        return said;
    }
}
