package org.thinwall.model;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thinwall.geometry.Vec3;

/** The text form of the model's data types. The generated factory calls these. */
public final class Literals {
    private Literals() {}

    public static @Nullable String of(@Nullable Vec3 vector) {
        return vector == null ? null : vector.x() + " " + vector.y() + " " + vector.z();
    }

    public static String of(double[] values) {
        return encode(
                Double.BYTES * values.length, bytes -> bytes.asDoubleBuffer().put(values));
    }

    public static String of(float[] values) {
        return encode(
                Float.BYTES * values.length, bytes -> bytes.asFloatBuffer().put(values));
    }

    public static String of(int[] values) {
        return encode(
                Integer.BYTES * values.length, bytes -> bytes.asIntBuffer().put(values));
    }

    public static Vec3 toVector(String text) {
        return Vec3.at(
                Stream.of(text.split(" ", 3)).mapToDouble(Double::parseDouble).toArray(), 0);
    }

    public static double[] toDoubles(String text) {
        ByteBuffer bytes = decode(text);
        double[] values = new double[bytes.remaining() / Double.BYTES];
        bytes.asDoubleBuffer().get(values);
        return values;
    }

    public static float[] toFloats(String text) {
        ByteBuffer bytes = decode(text);
        float[] values = new float[bytes.remaining() / Float.BYTES];
        bytes.asFloatBuffer().get(values);
        return values;
    }

    public static int[] toInts(String text) {
        ByteBuffer bytes = decode(text);
        int[] values = new int[bytes.remaining() / Integer.BYTES];
        bytes.asIntBuffer().get(values);
        return values;
    }

    private static String encode(int size, Consumer<ByteBuffer> fill) {
        byte[] bytes = new byte[size];
        fill.accept(ByteBuffer.wrap(bytes));
        return Base64.getEncoder().encodeToString(bytes);
    }

    private static ByteBuffer decode(String text) {
        return ByteBuffer.wrap(Base64.getDecoder().decode(text));
    }
}
