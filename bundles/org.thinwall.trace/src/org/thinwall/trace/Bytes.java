package org.thinwall.trace;

import java.util.Arrays;
import org.thinwall.geometry.Vec3;

/** A growing array that numbers are added to, big-endian. A ByteBuffer is slow until it is fully optimised. */
final class Bytes {
    /** Enough for most events, so that the array seldom grows. */
    private static final int INITIAL_CAPACITY = 256;

    private byte[] bytes = new byte[INITIAL_CAPACITY];
    private int size;

    int size() {
        return size;
    }

    Bytes putInt(int value) {
        int at = reserve(Integer.BYTES);
        bytes[at] = (byte) (value >> 24);
        bytes[at + 1] = (byte) (value >> 16);
        bytes[at + 2] = (byte) (value >> 8);
        bytes[at + 3] = (byte) value;
        return this;
    }

    Bytes putFloat(double value) {
        return putInt(Float.floatToRawIntBits((float) value));
    }

    Bytes putDouble(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return putInt((int) (bits >> Integer.SIZE)).putInt((int) bits);
    }

    Bytes put(Vec3 vector) {
        return putFloat(vector.x()).putFloat(vector.y()).putFloat(vector.z());
    }

    Bytes put(byte[] more) {
        return put(more, more.length);
    }

    /** Adds a tag, the length of a body, and that body, which is then empty. */
    void putRecord(byte tag, Bytes body) {
        int at = reserve(1);
        bytes[at] = tag;
        putInt(body.size).put(body.bytes, body.size);
        body.size = 0;
    }

    /** Returns all the bytes, and empties the array. */
    byte[] drain() {
        byte[] all = Arrays.copyOf(bytes, size);
        size = 0;
        return all;
    }

    private Bytes put(byte[] more, int length) {
        int at = reserve(length);
        System.arraycopy(more, 0, bytes, at, length);
        return this;
    }

    private int reserve(int length) {
        size += length;
        if (size > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size);
        }
        return size - length;
    }
}
