package org.thinwall.debugger;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.thinwall.model.Parts;
import org.thinwall.model.brep.Coedge;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.GraphResult;
import org.thinwall.render.Look;
import org.thinwall.render.Subjects;
import org.thinwall.trace.Label;
import org.thinwall.trace.Subject;
import org.thinwall.workbench.Run;
import org.thinwall.workbench.Session;
import org.thinwall.workbench.widgets.Caption;
import org.thinwall.workbench.widgets.Widgets;

/** The adjacency graph around the selected face. A click on a node, or the arrow keys and Enter, move to that face. */
public final class GraphPart {
    private static final int NODE = 15;
    /** More neighbours than this would overlap. Those with the longest borders are shown. */
    private static final int MOST = 24;

    private final Session session;
    private final Canvas canvas;
    private final Map<Integer, Point> places = new LinkedHashMap<>();
    private Map<Integer, Map<Integer, List<Edge>>> shared = Map.of();
    private int cursor;

    @Inject
    public GraphPart(Composite parent, Session session) {
        this.session = session;
        Composite column = Widgets.column(parent);
        canvas = Widgets.named("graph", Widgets.large(new Canvas(column, SWT.DOUBLE_BUFFERED)));
        new Caption(column, SWT.WRAP).show("Solid: convex. Dashed: concave. Dotted: flat or reflecting. Thin: smooth.");
        canvas.addListener(SWT.Paint, event -> session.run().ifPresent(run -> paint(event.gc, run)));
        canvas.addListener(
                SWT.MouseDown,
                event -> places.entrySet().stream()
                        .filter(node -> Math.hypot(node.getValue().x - event.x, node.getValue().y - event.y) <= NODE)
                        .findFirst()
                        .ifPresent(node -> session.select(List.of(Subject.face(node.getKey())))));
        canvas.addListener(SWT.KeyDown, event -> key(event.keyCode));
        canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
        session.on(
                canvas,
                () -> shared =
                        session.run().map(run -> sharedEdges(run.solid())).orElse(Map.of()),
                Session.Topic.RUN);
        session.on(
                canvas,
                () -> {
                    cursor = 0;
                    canvas.redraw();
                },
                Session.Topic.SELECTION,
                Session.Topic.MOMENT);
    }

    @Focus
    public void focus() {
        canvas.setFocus();
    }

    /** For each face, its neighbours and the edges that it shares with each. */
    private static Map<Integer, Map<Integer, List<Edge>>> sharedEdges(Solid solid) {
        Map<Edge, Integer> firstUser = new HashMap<>();
        Map<Integer, Map<Integer, List<Edge>>> shared = new HashMap<>();
        for (Face face : solid.getFaces()) {
            face.getLoops().stream()
                    .flatMap(loop -> loop.getCoedges().stream())
                    .map(Coedge::getEdge)
                    .forEach(edge -> {
                        Integer other = firstUser.putIfAbsent(edge, face.getId());
                        if (other != null && other != face.getId()) {
                            List<Edge> edges = shared.computeIfAbsent(other, unused -> new TreeMap<>())
                                    .computeIfAbsent(face.getId(), unused -> new ArrayList<>());
                            edges.add(edge);
                            shared.computeIfAbsent(face.getId(), unused -> new TreeMap<>())
                                    .put(other, edges);
                        }
                    });
        }
        return shared;
    }

    private void key(int code) {
        if (code == SWT.CR && cursor < places.size()) {
            session.select(List.of(Subject.face(List.copyOf(places.keySet()).get(cursor))));
        } else if (!places.isEmpty() && code >= SWT.ARROW_UP && code <= SWT.ARROW_RIGHT) {
            cursor = Math.floorMod(cursor + (code == SWT.ARROW_UP || code == SWT.ARROW_LEFT ? -1 : 1), places.size());
            canvas.redraw();
        }
    }

    private void paint(GC gc, Run run) {
        gc.setAntialias(SWT.ON);
        places.clear();
        session.focus()
                .flatMap(subject -> Subjects.face(run.solid(), subject))
                .ifPresentOrElse(
                        face -> layOut(face.getId(), gc),
                        () -> gc.drawText("Pick a face to see its neighbours.", 4, 4, true));
        places.forEach((face, from) -> shared.getOrDefault(face, Map.of()).forEach((other, edges) -> {
            Point to = places.get(other);
            if (to != null && face < other) {
                drawEdge(gc, run, edges.get(0), from, to);
            }
        }));
        int index = 0;
        for (Map.Entry<Integer, Point> node : places.entrySet()) {
            drawNode(gc, run, node.getKey(), node.getValue(), index++ == cursor);
        }
    }

    private void layOut(int centre, GC gc) {
        Point size = canvas.getSize();
        Map<Integer, List<Edge>> around = shared.getOrDefault(centre, Map.of());
        List<Integer> shown = around.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry ->
                        -entry.getValue().stream().mapToDouble(Edge::getLength).sum()))
                .limit(MOST)
                .map(Map.Entry::getKey)
                .toList();
        if (shown.size() < around.size()) {
            gc.drawText(MOST + " of " + around.size(), 0, 0, true);
        }
        places.put(centre, new Point(size.x / 2, size.y / 2));
        List<Integer> ring = inChains(shown);
        for (int i = 0; i < ring.size(); i++) {
            double angle = 2 * Math.PI * i / ring.size();
            places.put(
                    ring.get(i),
                    new Point(
                            size.x / 2 + (int) ((size.x / 2.0 - NODE - 4) * Math.sin(angle)),
                            size.y / 2 - (int) ((size.y / 2.0 - NODE - 4) * Math.cos(angle))));
        }
    }

    /** Orders faces so that those that touch follow each other, and few lines cross. */
    private List<Integer> inChains(List<Integer> faces) {
        List<Integer> left = new ArrayList<>(faces);
        List<Integer> ring = new ArrayList<>();
        while (!left.isEmpty()) {
            Set<Integer> beside = ring.isEmpty()
                    ? Set.of()
                    : shared.getOrDefault(ring.get(ring.size() - 1), Map.of()).keySet();
            Integer next = left.stream().filter(beside::contains).findFirst().orElse(left.get(0));
            left.remove(next);
            ring.add(next);
        }
        return ring;
    }

    private void drawEdge(GC gc, Run run, Edge edge, Point from, Point to) {
        String convexity = Parts.result(run.part(), GraphResult.class)
                .map(graph -> graph.getEdges().get(edge.getId() - 1).getConvexity())
                .orElse("");
        gc.setForeground(canvas.getForeground());
        gc.setLineWidth(convexity.startsWith("sharp") ? 2 : 1);
        gc.setLineStyle(
                convexity.endsWith("convex")
                        ? SWT.LINE_SOLID
                        : convexity.endsWith("concave") ? SWT.LINE_DASH : SWT.LINE_DOT);
        gc.drawLine(from.x, from.y, to.x, to.y);
    }

    private void drawNode(GC gc, Run run, int face, Point at, boolean marked) {
        Color fill = new Color(Widgets.colour(
                run.label(Subject.face(face), session.moment()).map(Label::rgb).orElse(Look.BLANK)));
        gc.setBackground(fill);
        gc.fillOval(at.x - NODE, at.y - NODE, 2 * NODE, 2 * NODE);
        gc.setForeground(canvas.getForeground());
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.setLineWidth(marked ? 3 : 1);
        gc.drawOval(at.x - NODE, at.y - NODE, 2 * NODE, 2 * NODE);
        Point extent = gc.textExtent(String.valueOf(face));
        gc.setForeground(canvas.getDisplay()
                .getSystemColor(fill.getRed() + 2 * fill.getGreen() < 360 ? SWT.COLOR_WHITE : SWT.COLOR_BLACK));
        gc.drawText(String.valueOf(face), at.x - extent.x / 2, at.y - extent.y / 2, true);
    }
}
