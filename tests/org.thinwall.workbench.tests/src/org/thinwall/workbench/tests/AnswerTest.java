package org.thinwall.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.thinwall.model.brep.Face;
import org.thinwall.render.MeshExhibit;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.view.Screen;
import org.thinwall.workbench.widgets.Widgets;

/** From a named face and a mended mesh to the modes. */
@ExtendWith(SharedWindow.class)
class AnswerTest {
    private static final Path PARTS = Window.SAMPLES.resolveSibling("tests/parts/reported");

    private final Window window;
    private final Screen screen;

    AnswerTest(Window window) {
        this.window = window;
        window.open(PARTS.resolve("profile-t.step.gz"));
        screen = window.screen();
    }

    @Test
    void aNamedFaceIsHeldFixedAndTheModesShapeIsDrawn() {
        clickOn(subject -> subject.kind().equals(Subject.FACE));
        window.press("F2");
        reply("Name Selection", "bolts & nuts");
        window.showTab("Choices");
        assertEquals("named 'bolts & nuts'", window.rows("choices").get(0).get(0));
        window.showTab("Mesh");
        window.pressButton("Solid mesh");
        awaitKey("a colour for each region");

        window.showTab("Modes");
        window.choose("Fix", "bolts & nuts");
        solve(2);
        awaitKey("mode 1: ");
        awaitKey("fixed node");
        List<List<String>> modes = window.rows("modes");
        assertEquals(2, modes.size());
        float[] first = window.call(this::mostDisplaced);
        window.await("the shape to move", () -> !Arrays.equals(first, mostDisplaced()));
        Button animate = window.find(Button.class, "Animate");
        window.act(() -> animate.setSelection(false));
        window.pickRow("modes", "2");
        awaitKey("mode 2: " + modes.get(1).get(1) + " Hz");
        // The scale runs from violet where the part is at rest to yellow where it moves most.
        assertTrue(pixelsOfHue(45, 70) > 20, "no yellow");
        assertTrue(pixelsOfHue(235, 290) > 20, "no violet");
    }

    @Test
    void cancellingEndsTheSolver() {
        window.showTab("Modes");
        window.choose("Fix", "nothing");
        solve(200);
        window.await("the solver", AnswerTest::isSolving);
        assertTrue(window.text("status").contains("degrees of freedom"), window.text("status"));
        window.pressButton("Cancel");
        window.await("its end", () -> !isSolving());
        assertEquals(List.of(), window.rows("modes"));
    }

    @Test
    void aPatchIsGivenAThicknessAndThatIsUndone() {
        window.showTab("Mesh");
        window.pressButton("Shell mesh");
        awaitKey("a colour for each patch");
        clickOn(subject -> subject.kind().equals(MeshExhibit.SHELL_PATCH));
        window.pickMenu("Edit", "Set Thickness");
        reply("Set Thickness", "2.75");
        awaitKey("2.75 mm thick");
        window.press("ctrl+z");
        window.await("the measured thickness", () -> hasKey(" thick") && !hasKey("2.75 mm"));
        window.showTab("Choices");
        assertEquals(List.of(), window.rows("choices"));
    }

    @Test
    void aSuppressedHoleIsKeptAndTheStudyKeepsThatChoice(@TempDir Path folder) throws IOException {
        window.open(Files.copy(PARTS.resolve("pinhole-plate.step.gz"), folder.resolve("plate.step.gz")));
        window.showTab("Mesh");
        window.pressButton("Solid mesh");
        awaitKey("a colour for each region");
        window.showTab("Choices");
        window.pickRow("suppressed", "hole");
        window.pressButton("Keep");
        window.await("the new mesh", () -> window.rows("suppressed").isEmpty());
        window.press("ctrl+s");
        window.awaitTitle("plate.step.gz");

        window.open(folder.resolve("plate.thinwall"));
        assertEquals(
                List.of("kept in the mesh", "face 7"),
                window.rows("choices").get(0).subList(0, 2));
        window.showTab("Mesh");
        assertFalse(window.text("mesh summary").contains("older"), window.text("mesh summary"));
        window.showTab("Choices");
        window.pickRow("choices", "face 7");
        window.pressButton("Remove");
        window.await(
                "the hole to be suppressed again",
                () -> window.rows("suppressed").size() == 1);
    }

    @Test
    void theFieldsOfTheMeshViewReachTheMesher() {
        window.showTab("Mesh");
        window.choose("Order", "Linear");
        Spinner layers = window.find(Spinner.class, "Layers");
        window.act(() -> {
            layers.setSelection(2);
            window.find(Text.class, "Size mm").setText("6");
        });
        window.pressButton("Solid mesh");
        awaitKey("a colour for each region");
        assertTrue(window.call(window.shell()::getText).contains("[3 settings changed]"));
        int counted = window.rows("shapes").stream()
                .mapToInt(row -> Integer.parseInt(row.get(1).replace(",", "")))
                .sum();
        assertTrue(
                window.text("mesh summary").startsWith(Widgets.count(counted) + " elements"),
                window.text("mesh summary"));
    }

    private void solve(int modes) {
        Spinner count = window.find(Spinner.class, "Modes");
        window.act(() -> count.setSelection(modes));
        window.pressButton("Solve");
    }

    private static boolean isSolving() {
        return ProcessHandle.current()
                .children()
                .anyMatch(child -> child.info().command().orElse("").contains("ccx"));
    }

    /** Types into a dialog that asks for one line. */
    private void reply(String title, String text) {
        window.question(title);
        window.act(() -> Stream.of(window.shell().getShells())
                .flatMap(Window::all)
                .filter(Text.class::isInstance)
                .forEach(field -> ((Text) field).setText(text)));
        window.answer(title, "OK");
    }

    /** Clicks on the first pixel down the middle of the picture that shows a subject of some sort. */
    private void clickOn(Predicate<Subject> wanted) {
        Point size = window.call(screen::getSize);
        int y = window.call(() -> IntStream.range(0, size.y)
                .filter(row -> screen.faceAt(size.x / 2, row).filter(wanted).isPresent())
                .findFirst()
                .orElseThrow());
        window.click(screen, size.x / 2, y);
    }

    private float[] mostDisplaced() {
        List<Face> bands = screen.look().orElseThrow().solid().getFaces();
        return bands.get(bands.size() - 1).getPoints();
    }

    /** Counts the pixels with a hue between two angles, to the right of the legend. */
    private long pixelsOfHue(double from, double to) {
        BufferedImage picture = window.call(() -> screen.picture().orElseThrow());
        int left = picture.getWidth() / 4;
        int width = picture.getWidth() - left;
        return IntStream.of(picture.getRGB(left, 0, width, picture.getHeight(), null, 0, width))
                .mapToObj(rgb -> Widgets.colour(rgb).getHSB())
                .filter(hsb -> hsb[1] > 0.4 && hsb[0] > from && hsb[0] < to)
                .count();
    }

    private boolean hasKey(String text) {
        return screen.look().orElseThrow().legend().stream()
                .anyMatch(key -> key.text().contains(text));
    }

    private void awaitKey(String text) {
        window.await(text, () -> hasKey(text));
    }
}
