package org.thinwall.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.thinwall.debugger.Breakpoints;
import org.thinwall.model.brep.SurfaceKind;
import org.thinwall.render.Look;
import org.thinwall.render.Palette;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;
import org.thinwall.workbench.view.Screen;

@ExtendWith(SharedWindow.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WorkbenchTest {
    private final Window window;
    private final Screen screen;

    WorkbenchTest(Window window) {
        this.window = window;
        screen = window.screen();
    }

    @Test
    @Order(1)
    void startsOnTheFileAndTheEventThatItWasGiven() {
        window.await("event 900", () -> screen.moment().equals(Optional.of(899)));
        assertEquals("ribbed-cover.step – Thinwall", window.call(window.shell()::getText));
        assertTrue(window.text("position").startsWith("event 900 of "));
        assertTrue(window.text("status").startsWith("77 faces"));
    }

    @Test
    void picksAFaceAndStepsThroughItsDecisions() {
        window.open(Window.SAMPLES.resolve("ribbed-cover.step"));
        Point wall = pixelOf("inner-wall");
        Subject face = pick(wall);
        assertTrue(window.lines("property").contains("type: inner-wall"));
        assertEquals(
                face.toString(),
                window.call(() ->
                        window.find(Tree.class, "outline").getSelection()[0].getText()));
        int blue = window.call(() -> screen.picture().orElseThrow().getRGB(wall.x, wall.y));
        assertTrue((blue & 0xFF) > ((blue >> 16) & 0xFF) + 50, "the wall is drawn blue");

        window.choose("colouring", "Labels at this event");
        window.showTab("History");
        String held = window.text("labels held");
        assertTrue(held.matches(".*candidate-inner → inner → proposed-[a-z-]+ → inner-wall"), held);
        String proposal = held.replaceAll(".*(proposed-[a-z-]+).*", "$1");
        String becameWall = face + " becomes inner-wall";
        window.pickRow("history", becameWall);
        assertEquals(becameWall, window.text("headline"));
        assertTrue(window.text("source").startsWith("Thinwall's own rule"));
        assertTrue(window.text("sentence").startsWith("This answer wins the vote"), window.text("sentence"));
        int moment = shownMoment();
        assertEquals(colourOf("inner-wall"), colour(face));

        window.press("shift+F5");
        window.await("a step back", () -> screen.moment().equals(Optional.of(moment - 1)));
        assertTrue(window.text("headline").matches("faces.vote.[a-z]+ holds for " + face), window.text("headline"));
        assertTrue(window.lines("term").get(0).contains("vote for inner-wall"));
        assertTrue(window.lines("term").get(1).contains("points for: "));
        assertEquals(colourOf(proposal), colour(face));

        window.press("F5");
        window.await("a step forwards", () -> screen.moment().equals(Optional.of(moment)));
        assertEquals(colourOf("inner-wall"), colour(face));

        window.press("alt+Home");
        window.await("the start", () -> screen.moment().equals(Optional.of(Trace.ROOT)));
        assertEquals(Look.BLANK, colour(face));
    }

    @Test
    void aBreakpointStopsAtARayAndTheViewDrawsIt() {
        window.open(Window.SAMPLES.resolve("ribbed-cover.step"));
        Subject face = pick(pixelOf("inner-wall"));
        window.showTab("Breakpoints");
        String query = "face:" + face.id() + " is:ray material";
        window.enter("new breakpoint", query);
        assertEquals(Map.of(query, true), new Breakpoints().all(), "a restart reads it back");
        window.press("shift+F8");
        window.await("the ray", () -> window.text("headline").startsWith("Rays into the material from " + face));
        shownMoment();
        long hits = window.call(() -> screen.look().orElseThrow().lines().stream()
                .filter(line -> line.rgb() == Palette.RAY_HIT && !line.from().equals(line.to()))
                .count());
        assertEquals(window.lines("ray").size(), hits);
        assertTrue(
                window.text("status").startsWith("Stopped at the breakpoint “" + query + "”, hit "),
                window.text("status"));
        String count = window.text("status").replaceAll(".* of |\\.", "");
        window.await("its hits", () -> window.rows("breakpoints").equals(List.of(List.of(query, count))));

        window.clickLink("decision", "meets face");
        window.await(
                "the picked ray",
                () -> screen.look().orElseThrow().lines().stream()
                                .filter(line -> line.rgb() == Palette.SUBJECT
                                        && line.width() == 5
                                        && !line.from().equals(line.to()))
                                .count()
                        == 1);
    }

    @Test
    void leadsFromAWrongFaceToItsRuleAndComparesTheFix() {
        window.open(Window.SAMPLES.resolve("ribbed-cover.step"));
        Point wall = pixelOf("inner-wall");
        window.set("steepAngle", "89");
        Subject face = pick(wall);
        window.showTab("Why");
        assertEquals(
                "Why is " + face + " inner-bottom?",
                window.call(() -> window.find(Combo.class, "question").getText()));

        window.choose("question", "Why not inner-wall?");
        assertTrue(window.text("answer").contains(" turned " + face + " down as inner-wall."), window.text("answer"));
        assertTrue(window.text("answer").contains("It flips with steepAngle below 88."), window.text("answer"));

        window.clickLink("reasons", " fails for " + face);
        assertTrue(window.text("headline").endsWith(" fails for " + face + " and 7 more"), window.text("headline"));
        assertTrue(window.text("term").contains("needs > 89°"), window.text("term"));

        window.set("steepAngle", "42");
        assertTrue(window.text("comparison").endsWith("steepAngle: 89 → 42."), window.text("comparison"));
        assertTrue(window.rows("changes").stream()
                .anyMatch(row -> row.subList(0, 3).equals(List.of(face.toString(), "inner-bottom", "inner-wall"))));
        window.await(
                "the changed faces",
                () -> screen.look().orElseThrow().legend().stream()
                        .anyMatch(key -> key.text().startsWith("outlined: changed")));
        assertTrue(window.text("totals").contains(" inner-bottom → inner-wall"), window.text("totals"));
        window.pickRow("changes", face.toString());
        assertEquals("faces.wall.slope holds for " + face + " and 7 more", window.text("headline"));
    }

    @Test
    void stepsThroughAStageThatNoOtherBundleKnows() {
        window.open(Window.SAMPLES.resolve("lid-with-bosses.step"));
        window.showTab("Rules");
        window.pickRow("rules", "flats.holds-label");
        assertEquals("A flat is roomy if one of its faces is as wide as the label.", window.text("sentence"));
        assertTrue(window.text("term").contains("needs ≥ 15 mm"), window.text("term"));
        window.press("F5");
        window.await("its label", () -> window.text("headline").startsWith("flat 1 becomes "));
        shownMoment();
        assertTrue(window.call(() -> screen.look().orElseThrow().legend().stream()
                .anyMatch(key -> key.text().matches("(roomy|cramped) \\(1\\)"))));
        window.set("labelSize", "500");
        assertTrue(window.rows("changes").stream()
                .allMatch(row -> row.get(0).startsWith("flat ") && row.get(2).equals("cramped")));
        assertFalse(window.rows("changes").isEmpty());
    }

    @Test
    void listsRibsSaysWhyAWallIsNoneAndExplodesTheRegions() {
        window.open(Window.SAMPLES.resolve("ribbed-cover.step"));
        window.showTab("Ribs");
        assertEquals(4, window.rows("segments").size());
        window.pickRow("segments", "40.21");
        assertTrue(window.lines("property").contains("end faces: 48, 49"));
        Subject wall = pick(pixelOf("inner-wall"));
        assertTrue(window.text("rib answer").contains(" turned " + wall + " down as rib."), window.text("rib answer"));
        window.send(window.find(Button.class, "Show the rule"), SWT.Selection);
        assertTrue(window.text("headline").startsWith("ribs."), window.text("headline"));

        window.showTab("Rules");
        window.pickRow("rules", "ribs.slice.faces");
        shownMoment();
        assertTrue(window.call(
                () -> screen.look().orElseThrow().lines().stream().anyMatch(line -> line.rgb() == Palette.FIGURE)));

        window.showTab("Regions");
        window.send(window.find(Button.class, "Cut and explode"), SWT.Selection);
        window.await(
                "the regions",
                () -> screen.look().orElseThrow().legend().stream()
                        .anyMatch(key -> key.text().equals("rib-segment (4)")));
        assertEquals("rib-segment", window.rows("regions").get(0).get(1));
        Point middle = window.call(() -> new Point(screen.getSize().x / 2, 2 * screen.getSize().y / 3));
        assertEquals("region", pick(middle).kind());
    }

    @Test
    void aSectionIsCappedAndHiddenFacesCannotBePicked() {
        window.open(Window.SAMPLES.resolve("flanged-tray.step"));
        Point floor = pixelOf("inner-bottom");
        Subject face = pick(floor);
        window.press("ctrl+h");
        window.await("a hidden face", () -> screen.look().orElseThrow().presence(face.id()) == Look.Presence.HIDDEN);
        assertNotEquals(Optional.of(face), window.call(() -> screen.faceAt(floor.x, floor.y)));
        assertEquals(0, capPixels(), 20);
        window.choose("section", "Section facing me");
        window.await("the section", () -> screen.look().orElseThrow().section().isPresent());
        assertTrue(capPixels() > 200);
    }

    private Subject pick(Point pixel) {
        window.click(screen, pixel.x, pixel.y);
        return window.call(() -> screen.faceAt(pixel.x, pixel.y).orElseThrow());
    }

    /** Waits until the picture shows the event that the steps view names. */
    private int shownMoment() {
        int moment = Integer.parseInt(window.text("position").split(" ")[1].replace(",", "")) - 1;
        window.await("the picture of event " + moment, () -> screen.moment().equals(Optional.of(moment)));
        return moment;
    }

    private int colour(Subject face) {
        return window.call(() -> screen.look().orElseThrow().colour(face.id()));
    }

    private int colourOf(String label) {
        return window.call(() -> screen.look().orElseThrow().legend().stream()
                .filter(key -> key.text().startsWith(label + " ("))
                .findFirst()
                .orElseThrow()
                .rgb());
    }

    /** A pixel well within a large flat face of a type. */
    private Point pixelOf(String type) {
        window.choose("colouring", "Face type");
        window.await(
                "the face types",
                () -> screen.look().orElseThrow().legend().stream()
                        .noneMatch(key -> key.text().startsWith("roomy")));
        int rgb = colourOf(type);
        return window.call(() -> {
            Look look = screen.look().orElseThrow();
            Map<Subject, List<Point>> seen = new HashMap<>();
            for (int y = 0; y < screen.getSize().y; y += 7) {
                for (int x = screen.getSize().x / 3; x < screen.getSize().x; x += 7) {
                    Point pixel = new Point(x, y);
                    screen.faceAt(x, y)
                            .filter(face -> look.colour(face.id()) == rgb
                                    && look.solid()
                                                    .getFaces()
                                                    .get(face.id() - 1)
                                                    .getSurface()
                                            == SurfaceKind.PLANE
                                    && screen.faceAt(pixel.x + 4, pixel.y + 4)
                                            .equals(screen.faceAt(pixel.x - 4, pixel.y - 4)))
                            .ifPresent(face -> seen.computeIfAbsent(face, unused -> new ArrayList<>())
                                    .add(pixel));
                }
            }
            List<Point> most = Collections.max(seen.values(), Comparator.comparingInt(List::size));
            return most.get(most.size() / 2);
        });
    }

    private long capPixels() {
        BufferedImage picture = window.call(() -> screen.picture().orElseThrow());
        return IntStream.of(picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                .filter(rgb -> (rgb & 0xFFFFFF) == 0xEDEDED)
                .count();
    }
}
