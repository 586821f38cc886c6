package org.thinwall.trace;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A recorded run. It keeps the bytes and an index into them, and decodes an event when asked. Immutable. */
public final class Trace {
    /** The parent of a top-level event, and the position before the first event. */
    public static final int ROOT = -1;

    private final byte[] bytes;
    private final ByteBuffer numbers;
    private final EventReader reader = new EventReader();
    private final LabelHistory labels = new LabelHistory();
    private final Map<Subject, List<Integer>> about = new HashMap<>();
    private final int[] offsets;
    private final int[] parents;
    private final int[] lasts;

    private Trace(byte[] bytes) {
        this.bytes = bytes;
        numbers = ByteBuffer.wrap(bytes);
        int[] records = wholeRecords();
        int size = (int) IntStream.of(records).filter(this::isEvent).count();
        offsets = new int[size];
        parents = new int[size];
        lasts = new int[size];
        int next = 0;
        int open = ROOT;
        for (int offset : records) {
            if (isEvent(offset)) {
                index(next, offset, open);
                open = isStep(next) ? next : open;
                next++;
            } else if (bytes[offset] == Tags.END_OF_STEP) {
                lasts[open] = next - 1;
                open = parents[open];
            } else if (bytes[offset] == Tags.LAYER) {
                labels.start(reader.text(body(offset)));
            } else if (bytes[offset] == Tags.OVERLAY) {
                labels.startOverlay(reader.text(body(offset)));
            } else {
                reader.define(bytes[offset], body(offset));
            }
        }
    }

    /** Reads what a {@link Recorder} wrote, and keeps the array. Steps that were never ended run to the end. */
    public static Trace read(byte[] bytes) throws IOException {
        try {
            return new Trace(bytes);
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
        return offsets.length;
    }

    public Event event(int number) {
        return reader.read(bytes[offsets[number]], body(offsets[number]));
    }

    /** The class of an event, without decoding it. */
    public Class<? extends Event> kind(int number) {
        return switch (bytes[offsets[number]]) {
            case Tags.STEP -> Event.Step.class;
            case Tags.DECISION, Tags.DRAWN_DECISION -> Event.Decision.class;
            case Tags.CAST -> Event.Cast.class;
            default -> Event.Change.class;
        };
    }

    public boolean isStep(int number) {
        return kind(number) == Event.Step.class;
    }

    /** The step that holds an event, or {@link #ROOT}. */
    public int parent(int number) {
        return parents[number];
    }

    /** The step around an event that lies directly within a stage, or that stage if there is none. */
    public int mainStep(int number) {
        int step = parents[number];
        while (step != ROOT && parents[step] != ROOT && parents[parents[step]] != ROOT) {
            step = parents[step];
        }
        return step;
    }

    /** The last event within a step; any other event is its own last. */
    public int last(int number) {
        return number == ROOT ? size() - 1 : lasts[number];
    }

    /** The events directly within a step, or within {@link #ROOT}. */
    public int[] children(int step) {
        return IntStream.iterate(step + 1, child -> child <= last(step), child -> lasts[child] + 1)
                .toArray();
    }

    /** The titles of the steps around an event, from the outermost. */
    public List<String> path(int number) {
        List<String> titles = new ArrayList<>();
        for (int step = parents[number]; step != ROOT; step = parents[step]) {
            titles.add(0, event(step).summary());
        }
        return titles;
    }

    /** The events that are about a subject, in order. */
    public int[] about(Subject subject) {
        return about.getOrDefault(subject, List.of()).stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    public LabelHistory labels() {
        return labels;
    }

    private void index(int number, int offset, int parent) {
        offsets[number] = offset;
        parents[number] = parent;
        lasts[number] = isStep(number) ? size() - 1 : number;
        // Decoding every event now means that none can fail later.
        Event event = event(number);
        for (Subject subject : event.subjects()) {
            List<Integer> events = about.computeIfAbsent(subject, unused -> new ArrayList<>());
            if (events.isEmpty() || events.get(events.size() - 1) != number) {
                events.add(number);
            }
        }
        if (event instanceof Event.Change change) {
            if (change.cause() >= number
                    || kind(change.cause()) != Event.Decision.class
                    || change.after().or(change::before).isEmpty()) {
                throw new IllegalArgumentException("event " + number + " is no change with a cause");
            }
            labels.add(number, change);
        } else if (event instanceof Event.Decision decision) {
            decision.offer().ifPresent(labels::offered);
        }
    }

    private int[] wholeRecords() {
        IntStream.Builder starts = IntStream.builder();
        int offset = 0;
        while (offset + Tags.HEADER <= bytes.length && length(offset) <= bytes.length - offset - Tags.HEADER) {
            starts.add(offset);
            offset += Tags.HEADER + body(offset).remaining();
        }
        return starts.build().toArray();
    }

    private boolean isEvent(int offset) {
        byte tag = bytes[offset];
        return tag == Tags.STEP
                || tag == Tags.DECISION
                || tag == Tags.DRAWN_DECISION
                || tag == Tags.CAST
                || tag == Tags.CHANGE;
    }

    private int length(int offset) {
        return numbers.getInt(offset + 1);
    }

    private ByteBuffer body(int offset) {
        return ByteBuffer.wrap(bytes, offset + Tags.HEADER, length(offset));
    }
}
