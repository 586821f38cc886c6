package org.thinwall.trace;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Where the events of a trace lie among its bytes, how they nest, and what they are about. */
final class EventIndex {
    private final byte[] bytes;
    private final ByteBuffer numbers;
    private final EventReader reader = new EventReader();
    final LabelHistory labels = new LabelHistory();
    final Map<Subject, List<Integer>> about = new HashMap<>();
    final Map<Subject, List<Integer>> causes = new HashMap<>();
    private final int[] offsets;
    final int[] parents;
    final int[] lasts;

    EventIndex(byte[] bytes) {
        this.bytes = bytes;
        numbers = ByteBuffer.wrap(bytes);
        int[] records = wholeRecords();
        int size = (int) IntStream.of(records).filter(this::isEvent).count();
        offsets = new int[size];
        parents = new int[size];
        lasts = new int[size];
        int next = 0;
        int open = Trace.ROOT;
        for (int offset : records) {
            if (isEvent(offset)) {
                index(next, offset, open);
                open = isStep(next) ? next : open;
                next++;
            } else if (bytes[offset] == RecordTags.END_OF_STEP) {
                lasts[open] = next - 1;
                open = parents[open];
            } else if (bytes[offset] == RecordTags.LAYER) {
                labels.start(reader.text(body(offset)));
            } else if (bytes[offset] == RecordTags.OVERLAY) {
                labels.startOverlay(reader.text(body(offset)));
            } else if (bytes[offset] == RecordTags.ATTRIBUTION) {
                attribute(body(offset), next);
            } else {
                reader.define(bytes[offset], body(offset));
            }
        }
    }

    int size() {
        return offsets.length;
    }

    Event event(int number) {
        return reader.read(bytes[offsets[number]], body(offsets[number]));
    }

    Class<? extends Event> kind(int number) {
        return switch (bytes[offsets[number]]) {
            case RecordTags.STEP -> Event.Step.class;
            case RecordTags.DECISION, RecordTags.DRAWN_DECISION -> Event.Decision.class;
            case RecordTags.CAST -> Event.Cast.class;
            default -> Event.Change.class;
        };
    }

    private boolean isStep(int number) {
        return kind(number) == Event.Step.class;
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

    private void attribute(ByteBuffer body, int events) {
        Subject result = reader.subject(body);
        int cause = body.getInt();
        if (cause >= events || kind(cause) != Event.Decision.class) {
            throw new IllegalArgumentException("the cause of " + result + " is no decision");
        }
        causes.computeIfAbsent(result, unused -> new ArrayList<>()).add(cause);
    }

    private int[] wholeRecords() {
        IntStream.Builder starts = IntStream.builder();
        int offset = 0;
        while (offset + RecordTags.HEADER_SIZE <= bytes.length
                && length(offset) <= bytes.length - offset - RecordTags.HEADER_SIZE) {
            starts.add(offset);
            offset += RecordTags.HEADER_SIZE + body(offset).remaining();
        }
        return starts.build().toArray();
    }

    private boolean isEvent(int offset) {
        byte tag = bytes[offset];
        return tag == RecordTags.STEP
                || tag == RecordTags.DECISION
                || tag == RecordTags.DRAWN_DECISION
                || tag == RecordTags.CAST
                || tag == RecordTags.CHANGE;
    }

    private int length(int offset) {
        return numbers.getInt(offset + 1);
    }

    private ByteBuffer body(int offset) {
        return ByteBuffer.wrap(bytes, offset + RecordTags.HEADER_SIZE, length(offset));
    }
}
