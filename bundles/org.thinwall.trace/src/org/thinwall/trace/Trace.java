package org.thinwall.trace;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A recorded run. It keeps the bytes and an index into them, and decodes an event when asked. Immutable. */
public final class Trace {
    /** The parent of a top-level event, and the position before the first event. */
    public static final int ROOT = -1;

    private final byte[] bytes;
    private volatile @Nullable EventIndex index;

    private Trace(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Takes bytes that come straight from a {@link Recorder}, and decodes none until it is asked. */
    public static Trace recorded(byte[] bytes) {
        return new Trace(bytes);
    }

    /** Reads what a {@link Recorder} wrote, and keeps the array. Steps that were never ended run to the end. */
    public static Trace read(byte[] bytes) throws IOException {
        try {
            Trace trace = new Trace(bytes);
            trace.index();
            return trace;
        } catch (BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | ClassCastException e) {
            throw new IOException("the trace is damaged", e);
        }
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes);
    }

    /** The number of events. */
    public int size() {
        return index().size();
    }

    public Event event(int number) {
        return index().event(number);
    }

    /** The class of an event, without decoding it. */
    public Class<? extends Event> kind(int number) {
        return index().kind(number);
    }

    public boolean isStep(int number) {
        return kind(number) == Event.Step.class;
    }

    /** The step that holds an event, or {@link #ROOT}. */
    public int parent(int number) {
        return index().parents[number];
    }

    /** The step around an event that lies directly within a stage, or that stage if there is none. */
    public int mainStep(int number) {
        int step = parent(number);
        while (step != ROOT && parent(step) != ROOT && parent(parent(step)) != ROOT) {
            step = parent(step);
        }
        return step;
    }

    /** The last event within a step; any other event is its own last. */
    public int last(int number) {
        return number == ROOT ? size() - 1 : index().lasts[number];
    }

    /** The events directly within a step, or within {@link #ROOT}. */
    public int[] children(int step) {
        return IntStream.iterate(step + 1, child -> child <= last(step), child -> last(child) + 1)
                .toArray();
    }

    /** The titles of the steps around an event, from the outermost. */
    public List<String> path(int number) {
        List<String> titles = new ArrayList<>();
        for (int step = parent(number); step != ROOT; step = parent(step)) {
            titles.add(0, event(step).summary());
        }
        return titles;
    }

    /** The events that are about a subject, in order. */
    public int[] about(Subject subject) {
        return index().about.getOrDefault(subject, List.of()).stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The decisions that were {@linkplain Recorder#attribute named} as causes of a result, the most telling first. */
    public List<Integer> causes(Subject result) {
        return List.copyOf(index().causes.getOrDefault(result, List.of()));
    }

    public LabelHistory labels() {
        return index().labels;
    }

    /** Builds the index at first use. Two threads may each build one, and either will do. */
    private EventIndex index() {
        EventIndex known = index;
        if (known == null) {
            known = new EventIndex(bytes);
            index = known;
        }
        return known;
    }
}
