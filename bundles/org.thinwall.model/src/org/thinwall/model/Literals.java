package org.thinwall.model;

import java.nio.ByteBuffer;
import java.util.Base64;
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
        return Base64.getEncoder().encodeToString(bytes(values));
    }

    public static String of(float[] values) {
        return Base64.getEncoder().encodeToString(bytes(values));
    }

    public static String of(int[] values) {
        return Base64.getEncoder().encodeToString(bytes(values));
    }

    public static Vec3 toVector(String text) {
        return Vec3.at(
                Stream.of(text.split(" ", 3)).mapToDouble(Double::parseDouble).toArray(), 0);
    }

    public static double[] toDoubles(String text) {
        return doubles(Base64.getDecoder().decode(text));
    }

    public static float[] toFloats(String text) {
        return floats(Base64.getDecoder().decode(text));
    }

    public static int[] toInts(String text) {
        return ints(Base64.getDecoder().decode(text));
    }

    static byte[] bytes(double[] values) {
        byte[] bytes = new byte[Double.BYTES * values.length];
        ByteBuffer.wrap(bytes).asDoubleBuffer().put(values);
        return bytes;
    }

    static byte[] bytes(float[] values) {
        byte[] bytes = new byte[Float.BYTES * values.length];
        ByteBuffer.wrap(bytes).asFloatBuffer().put(values);
        return bytes;
    }

    static byte[] bytes(int[] values) {
        byte[] bytes = new byte[Integer.BYTES * values.length];
        ByteBuffer.wrap(bytes).asIntBuffer().put(values);
        return bytes;
    }

    static double[] doubles(byte[] bytes) {
        double[] values = new double[bytes.length / Double.BYTES];
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
        return values;
    }

    static float[] floats(byte[] bytes) {
        float[] values = new float[bytes.length / Float.BYTES];
        ByteBuffer.wrap(bytes).asFloatBuffer().get(values);
        return values;
    }

    static int[] ints(byte[] bytes) {
        int[] values = new int[bytes.length / Integer.BYTES];
        ByteBuffer.wrap(bytes).asIntBuffer().get(values);
        return values;
    }
}
