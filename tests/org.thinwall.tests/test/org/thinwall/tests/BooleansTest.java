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

/** The kernel's Boolean operations under failure. Stops are injected by a program in C++. */
class BooleansTest {
    private static final Path NATIVE = TestParts.ROOT.resolve("bundles/org.thinwall.kernel/native");
    private static final Path BUILT = NATIVE.resolveSibling("target/native");
    private static final String PROGRAM = BUILT.resolve("booleans_test").toString();

    @BeforeAll
    static void build() throws Exception {
        run(List.of("make", "--silent", "-C", NATIVE.toString(), "tests"));
    }

    @Test
    void theLibraryStandsInForNoSymbolAndCatchesNoSignal() throws Exception {
        String library = BUILT.resolve("libjniOcct.so").toString();
        List<String> exported = run(List.of("nm", "-D", "-j", "--defined-only", library))
                .lines()
                .toList();
        assertTrue(exported.contains("JNI_OnLoad"));
        assertEquals(
                List.of(),
                exported.stream().filter(name -> !name.matches("(Java|JNI)_.*")).toList());
        assertEquals(
                List.of(),
                run(List.of("nm", "-D", "-j", "--undefined-only", library))
                        .lines()
                        .filter(name -> name.matches("(?i).*(signal|sigaction|longjmp).*"))
                        .toList());
    }

    @Test
    void whatCoincidesDependsOnTheSizeOfThePart() throws Exception {
        assertEquals("2 1 2 1 ", run(List.of(PROGRAM, "scale")));
    }

    @Test
    void aCutThatIsStoppedAtAnyStepSaysSo() throws Exception {
        assertEquals("unreported stops: 0\n", run(List.of(PROGRAM, "stop-cut")));
    }

    @Test
    void aTrimThatIsStoppedAtAnyStepSaysSo() throws Exception {
        assertEquals("unreported stops: 0\n", run(List.of(PROGRAM, "stop-trim")));
    }

    @Test
    void anErrorOfTheKernelNamesTheJob() throws Exception {
        assertEquals("the CAD kernel could not fuse nothing\n", run(List.of(PROGRAM, "fail")));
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
        try (Stream<Path> files = Files.walk(NATIVE)) {
            for (Path file : files.filter(path -> Files.isRegularFile(path)
                            && !path.getFileName().toString().startsWith("deadline."))
                    .toList()) {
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
