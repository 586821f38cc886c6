package org.thinwall.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.thinwall.render.Look;
import org.thinwall.render.MeshExhibit;
import org.thinwall.render.Palette;
import org.thinwall.workbench.widgets.BarChart;

/** The views of pairs, polygons, mid-surfaces and meshes. */
@ExtendWith(SharedWindow.class)
class ShapesTest {
    private final Window window;

    ShapesTest(Window window) {
        this.window = window;
        window.open(Window.SAMPLES.resolve("ribbed-cover.step"));
    }

    @Test
    void stepsThroughThePolygonsOfAPairAndRejectsIt() {
        press("Pairs", "Find pairs");
        window.await("the pairs", () -> window.find(Table.class, "pairs").getItemCount() > 0);
        List<List<String>> pairs = window.rows("pairs");
        window.pickRow("pairs", pairs.get(0).get(2));
        press("Polygons", "Next");
        assertTrue(window.text("polygon step").startsWith("pairs.match.project holds"), window.text("polygon step"));
        assertTrue(window.text("headline").startsWith("pairs.match.project"), window.text("headline"));
        assertTrue(window.rows("polygon steps").stream().anyMatch(row -> row.contains("pairs.match.intersect")));

        press("Pairs", "Reject");
        window.await(
                "the new run", () -> window.find(Button.class, "Forget choices").isEnabled());
        assertTrue(window.rows("pairs").stream()
                .noneMatch(row -> row.contains(pairs.get(0).get(2))));
        assertEquals("selected: the part", window.text("property"), "no other pair 1 is selected");
        window.showTab("Compare");
        assertEquals("pair: " + pairs.size() + " → " + (pairs.size() - 1), window.text("totals"));
        window.showTab("Settings");
        assertTrue(window.rows("settings").stream()
                .anyMatch(row -> row.get(0).equals("rejectPairs") && !row.get(1).isEmpty()));
    }

    @Test
    void showsTheMidsurfaceWithItsTerms() {
        press("Mid-surface", "Build and show");
        awaitKey("edges with 3 faces");
        assertEquals("faces of the surface", window.rows("counts").get(0).get(0));
        window.pickRow("equation terms", "e_r");
        window.await(
                "the radial edges",
                () -> window.screen().look().orElseThrow().lines().stream()
                        .anyMatch(line -> line.rgb() == Palette.SUBJECT));
        window.choose("colouring", "Mid-surface, edges by class");
        awaitKey("cross radial edges");
    }

    @Test
    void theHistogramLeadsToTheWorstElementAndThatToItsDecision() {
        press("Mesh", "Solid mesh");
        awaitKey("a colour for each region");
        BarChart histogram = window.find(BarChart.class, "histogram");
        List<Integer> counts = window.call(histogram::groups).stream()
                .map(group -> (int) group.bars().get(0).value())
                .toList();
        int band = IntStream.range(0, counts.size())
                .filter(index -> counts.get(index) > 0)
                .findFirst()
                .orElseThrow();
        window.click(histogram, window.call(() -> histogram.middleOf(band)), 30);
        awaitKey("scaled Jacobian");
        assertEquals(counts.get(band), window.rows("elements").size());
        assertEquals(
                List.of("scaled Jacobian " + MeshExhibit.nameOfBand(band)),
                window.call(() -> window.screen().look().orElseThrow().legend().stream()
                        .map(Look.Key::text)
                        .toList()),
                "only that band is drawn");
        assertTrue(window.call(() ->
                window.screen().look().orElseThrow().lines().stream().anyMatch(line -> line.rgb() == Palette.SUBJECT)));

        String worst = window.rows("elements").get(0).get(0);
        window.showTab("Why");
        window.openRow("elements", worst);
        assertAtCause("element " + worst, "mesh\\..*");
    }

    @Test
    void aFaultOfTheMidsurfaceLeadsToItsCheck() {
        press("Pairs", "Find pairs");
        window.await("the pairs", () -> window.find(Table.class, "pairs").getItemCount() > 0);
        window.set("rejectPairs", window.rows("pairs").get(0).get(2).replace(", ", "-"));
        press("Mid-surface", "Build and show");
        awaitKey("fault");
        window.showTab("Why");
        window.showTab("Problems");
        window.openRow("problems", "fault");
        assertAtCause("fault 1", "midsurface\\..* fails for .*");
    }

    @Test
    void aFailedCutLeadsToItsRefusal() {
        window.set("maxCutTime", "0");
        press("Regions", "Cut and explode");
        awaitKey("residual");
        window.showTab("Why");
        window.showTab("Problems");
        window.openRow("problems", "failed cut");
        assertAtCause("failed-cut 1", "regions\\.cut\\.group fails for .*");
        assertEquals("✗ the kernel finished: no, needs yes", window.text("term"));
        window.showTab("History");
        assertFalse(window.rows("history").isEmpty());
    }

    /** The moment is a decision, Why is about the subject, and the picture shows what that decision saw. */
    private void assertAtCause(String subject, String headline) {
        assertTrue(window.text("headline").matches(headline), window.text("headline"));
        assertFalse(window.text("place").contains("Go to event"), window.text("place"));
        assertTrue(window.text("answer").startsWith(subject + ": "), window.text("answer"));
        assertTrue(window.text("reason").contains(window.text("headline")), window.text("reason"));
        int moment = Integer.parseInt(window.text("position").split(" ")[1].replace(",", "")) - 1;
        window.await(
                "its picture",
                () -> window.screen().moment().equals(Optional.of(moment))
                        && window.screen().look().orElseThrow().lines().stream()
                                .anyMatch(line -> line.rgb() == Palette.SUBJECT));
    }

    private void press(String tab, String button) {
        window.showTab(tab);
        window.send(window.find(Button.class, button), SWT.Selection);
    }

    private void awaitKey(String text) {
        window.await(
                text,
                () -> window.screen().look().orElseThrow().legend().stream()
                        .anyMatch(key -> key.text().contains(text)));
    }
}
