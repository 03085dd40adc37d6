package rapgen.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A growing byte buffer. It keeps {@link #SLACK} spare bytes, so that eight can always be read or written at once. */
public final class Bytes {
    public static final int SLACK = 16;

    private static final VarHandle LONG_LE =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONG_BE = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle INT_LE = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long SPACES = 0x2020202020202020L;

    private byte[] array;
    private int size;

    public Bytes() {
        this(64);
    }

    public Bytes(int capacity) {
        array = new byte[capacity + SLACK];
    }

    public static long littleEndian(byte[] bytes, int at) {
        return (long) LONG_LE.get(bytes, at);
    }

    public static long bigEndian(byte[] bytes, int at) {
        return (long) LONG_BE.get(bytes, at);
    }

    public static int intAt(byte[] bytes, int at) {
        return (int) INT_LE.get(bytes, at);
    }

    public static void setLittleEndian(byte[] bytes, int at, long value) {
        LONG_LE.set(bytes, at, value);
    }

    /** The bytes. The array is replaced when the buffer grows. */
    public byte[] array() {
        return array;
    }

    public int size() {
        return size;
    }

    /** Cuts the contents, or takes in bytes that were written into reserved room. */
    public void resize(int newSize) {
        size = newSize;
    }

    public Bytes clear() {
        size = 0;
        return this;
    }

    /** Makes room for more bytes, and gives the array. */
    public byte[] reserve(int more) {
        if (array.length - size - SLACK < more) {
            grow(more);
        }
        return array;
    }

    private void grow(int more) {
        array = Arrays.copyOf(array, Math.max(size + more + SLACK, array.length + array.length / 2));
    }

    public void add(int oneByte) {
        reserve(1)[size++] = (byte) oneByte;
    }

    public void add(byte[] bytes, int from, int to) {
        byte[] target = reserve(to - from);
        if (to - from <= SLACK && from + SLACK <= bytes.length) {
            // Most values are short, and two whole words cost less than a copy of the exact length.
            long second = littleEndian(bytes, from + Long.BYTES);
            LONG_LE.set(target, size, littleEndian(bytes, from));
            LONG_LE.set(target, size + Long.BYTES, second);
        } else {
            System.arraycopy(bytes, from, target, size, to - from);
        }
        size += to - from;
    }

    public void add(byte[] bytes) {
        add(bytes, 0, bytes.length);
    }

    public void add(Bytes other) {
        add(other.array, 0, other.size);
    }

    public void add(String text) {
        add(text.getBytes(UTF_8));
    }

    public void addSpaces(int count) {
        byte[] target = reserve(count);
        LONG_LE.set(target, size, SPACES);
        LONG_LE.set(target, size + Long.BYTES, SPACES);
        if (count > SLACK) {
            Arrays.fill(target, size, size + count, (byte) ' ');
        }
        size += Math.max(0, count);
    }

    public void addInt(int value) {
        INT_LE.set(reserve(Integer.BYTES), size, value);
        size += Integer.BYTES;
    }

    public void setInt(int at, int value) {
        INT_LE.set(array, at, value);
    }

    /** Adds the lowest {@code count} bytes of a value, least significant first. */
    public void addLittleEndian(long value, int count) {
        LONG_LE.set(reserve(count), size, value);
        size += count;
    }

    /** Adds the lowest {@code count} bytes of a value, most significant first. */
    public void addBigEndian(long value, int count) {
        LONG_BE.set(reserve(count), size, value << (Long.SIZE - count * Byte.SIZE));
        size += count;
    }

    /** Drops spaces from the end, but none before {@code from}. */
    public void trimSpaces(int from) {
        while (size > from && array[size - 1] == ' ') {
            size--;
        }
    }

    /** Whether an array, which has slack, has these bytes at an offset. */
    public boolean standsAt(byte[] bytes, int at) {
        if (size < Long.BYTES) {
            return ((littleEndian(array, 0) ^ littleEndian(bytes, at)) & ~(-1L << (size * Byte.SIZE))) == 0;
        }
        return at + size <= bytes.length && Arrays.equals(array, 0, size, bytes, at, at + size);
    }

    public boolean sameAs(Bytes other) {
        return size == other.size && standsAt(other.array, 0);
    }

    /** A copy, with so many spare bytes after it. */
    public byte[] toArray(int spare) {
        return Arrays.copyOf(array, size + spare);
    }

    /** Writes the contents, and clears them. */
    public void drainTo(OutputStream out) throws IOException {
        out.write(array, 0, size);
        size = 0;
    }

    /**
     * Writes as many whole pieces of a size as it has, and keeps the rest. A file system is faster with writes that
     * start and end on its large pages.
     */
    public void drainPiecesTo(OutputStream out, int piece) throws IOException {
        if (size >= piece) {
            int whole = size - size % piece;
            out.write(array, 0, whole);
            size -= whole;
            System.arraycopy(array, whole, array, 0, size);
        }
    }

    @Override
    public String toString() {
        return new String(array, 0, size, UTF_8);
    }
}
