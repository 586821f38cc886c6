package org.thinwall.trace.query;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Knob;
import org.thinwall.trace.Label;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Shot;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;
import org.thinwall.trace.Unit;

/** Records small runs for the tests. */
final class Runs {
    static final Rule STEEP = Rule.ours("wall.steep", "A steep face is a wall.");
    static final Rule NEXT_TO = Rule.ours("rib.beside", "A face beside a wall is a rib.");
    static final Rule ANY = Rule.ours("any", "Anything goes.");

    enum Type {
        WALL,
        RIB,
        BOSS
    }

    private Runs() {}

    static byte[] bytes(Consumer<Recorder> algorithm) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Recorder recorder = new Recorder(bytes::writeBytes);
        recorder.step("Stage", () -> algorithm.accept(recorder));
        return bytes.toByteArray();
    }

    static Trace record(Consumer<Recorder> algorithm) {
        try {
            return Trace.read(bytes(algorithm));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Faces 1, 2 and 3 have tilts of 80, 12 and 0 degrees. Face 4 lies beside face 1. */
    static Trace walls(double wallTilt) {
        Limit limit = new Limit(wallTilt, Unit.DEGREES, new Knob("wallTilt", wallTilt, 180), 1);
        return record(trace -> {
            Labels<Type> types = trace.labels("type", type -> 0);
            trace.step("Walls", () -> {
                for (int face = 1; face <= 3; face++) {
                    trace.check(STEEP, Subject.face(face))
                            .above("tilt", new double[] {80, 12, 0}[face - 1], limit)
                            .thenLabel(types, Type.WALL);
                }
            });
            trace.step("Ribs", () -> {
                trace.cast(
                        "sideways", Subject.face(4), List.of(new Ray(Vec3.ZERO, Vec3.X)), ray -> new Shot(ray, 1, 2));
                trace.check(NEXT_TO, Subject.face(4))
                        .via(Subject.face(1))
                        .is("beside a wall", types.is(Subject.face(1), Type.WALL))
                        .thenLabel(types, Type.RIB);
            });
        });
    }

    /**
     * Nested steps that label and unlabel faces at random, in two layers. Adds the labels after each event to a list.
     */
    static Trace random(long seed, List<Map<Subject, Label>> states) {
        Random random = new Random(seed);
        List<Map<Subject, Label>> layers = List.of(new HashMap<>(), new HashMap<>());
        Runnable note = () -> {
            Map<Subject, Label> shown = new HashMap<>(layers.get(0));
            shown.putAll(layers.get(1));
            states.add(shown);
        };
        return record(trace -> {
            note.run();
            trace.check(ANY, Subject.PART).passes();
            note.run();
            new Object() {
                private final Labels<Type> lower = trace.labels("layer 0", type -> 0);
                private final Labels<Type> upper = trace.labels("layer 1", type -> 0);

                void act(int depth) {
                    for (int left = 1 + random.nextInt(8); left > 0; left--) {
                        if (depth < 3 && random.nextInt(3) == 0) {
                            trace.step("Step", () -> {
                                note.run();
                                act(depth + 1);
                            });
                        } else {
                            change(random.nextInt(2), Subject.face(1 + random.nextInt(5)));
                            note.run();
                        }
                    }
                }

                void change(int layer, Subject face) {
                    Labels<Type> labels = layer == 0 ? lower : upper;
                    if (labels.has(face) && random.nextBoolean()) {
                        labels.remove(face);
                        layers.get(layer).remove(face);
                    } else {
                        Type type = Type.values()[random.nextInt(3)];
                        labels.assign(face, type);
                        layers.get(layer).put(face, new Label("layer " + layer, Label.nameOf(type), 0));
                    }
                }
            }.act(0);
        });
    }
}
