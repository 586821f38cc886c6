package org.thinwall.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;

/** How a solid is to be drawn in one picture. Faces and edges are named by their ids; colours are 0xRRGGBB. */
public final class Look {
    /** The colour of a face that has no label. */
    public static final int BLANK = 0xC9CCD1;

    /** How much of a face is seen. */
    public enum Presence {
        SOLID,
        GHOST,
        HIDDEN
    }

    /** A line in space, drawn over the solid. It shows faintly where the solid hides it. */
    public record Line(Vec3 from, Vec3 to, int rgb, double width) {}

    /** One row of the legend. */
    public record Key(String text, int rgb) {}

    /** Cuts away all on the side of a plane that its unit normal points to. */
    public record Section(Vec3 normal, double offset) {
        boolean removes(Vec3 point) {
            return point.dot(normal) > offset;
        }
    }

    private final Solid solid;
    private final int[] colours;
    private final Presence[] presences;
    private final List<Line> lines = new ArrayList<>();
    private final List<Line> edgeLines = new ArrayList<>();
    private final List<Key> legend = new ArrayList<>();
    private Optional<Section> section = Optional.empty();
    private boolean dark;

    public Look(Solid solid) {
        this.solid = solid;
        colours = new int[solid.getFaces().size()];
        presences = new Presence[colours.length];
        Arrays.fill(colours, BLANK);
        Arrays.fill(presences, Presence.SOLID);
    }

    public Solid solid() {
        return solid;
    }

    public int colour(int face) {
        return colours[face - 1];
    }

    public void paint(int face, int rgb) {
        colours[face - 1] = rgb;
    }

    /** Mixes a share of a colour into a face's own. */
    public void tint(int face, int rgb, double share) {
        paint(face, Palette.mix(colour(face), rgb, share));
    }

    public Presence presence(int face) {
        return presences[face - 1];
    }

    public void setPresence(int face, Presence presence) {
        presences[face - 1] = presence;
    }

    /** Colours an edge where it can be seen. */
    public void paintEdge(Edge edge, int rgb) {
        addPolyline(edge, rgb, 2.2, edgeLines);
    }

    /** Draws thin lines where they can be seen. Takes both ends of each. */
    public void paintWires(List<Vec3> ends, int rgb) {
        addWires(ends, rgb, 0.8, edgeLines);
    }

    /** Draws lines boldly, and faintly where they are hidden. Takes both ends of each. */
    public void outline(List<Vec3> ends, int rgb, double width) {
        addWires(ends, rgb, width, lines);
    }

    /** Draws an edge boldly, and faintly where it is hidden. */
    public void outline(Edge edge, int rgb, double width) {
        addPolyline(edge, rgb, width, lines);
    }

    public void outline(Face face, int rgb, double width) {
        face.getLoops().forEach(loop -> loop.getCoedges().forEach(coedge -> outline(coedge.getEdge(), rgb, width)));
    }

    /** Adds a line. One of no length is a dot. */
    public void add(Line line) {
        lines.add(line);
    }

    public List<Line> lines() {
        return Collections.unmodifiableList(lines);
    }

    List<Line> edgeLines() {
        return edgeLines;
    }

    public void addKey(String text, int rgb) {
        legend.add(new Key(text, rgb));
    }

    public List<Key> legend() {
        return Collections.unmodifiableList(legend);
    }

    public Optional<Section> section() {
        return section;
    }

    public void setSection(Section cut) {
        section = Optional.of(cut);
    }

    public boolean isDark() {
        return dark;
    }

    /** Chooses a dark background. */
    public void setDark(boolean on) {
        dark = on;
    }

    private static void addWires(List<Vec3> ends, int rgb, double width, List<Line> target) {
        for (int i = 1; i < ends.size(); i += 2) {
            target.add(new Line(ends.get(i - 1), ends.get(i), rgb, width));
        }
    }

    private static void addPolyline(Edge edge, int rgb, double width, List<Line> target) {
        float[] points = edge.getPoints();
        for (int at = 3; at < points.length; at += 3) {
            target.add(new Line(Vec3.at(points, at - 3), Vec3.at(points, at), rgb, width));
        }
    }
}
