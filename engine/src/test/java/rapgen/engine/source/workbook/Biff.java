package rapgen.engine.source.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Writes xls records by [MS-XLS], for what the library's writer never saves. */
final class Biff {
    static final int WORKSHEET = 0;
    static final int CHART = 2;

    private static final int BOUND_SHEET_LENGTH = 13;

    @SuppressWarnings("ArrayRecordComponent")
    record Sheet(int kind, byte[]... records) {}

    private Biff() {}

    /** An Integer takes two bytes, a Byte one, a Double eight, and a String one for each character. */
    static byte[] record(int type, Object... values) {
        ByteBuffer out =
                ByteBuffer.allocate(8228).order(ByteOrder.LITTLE_ENDIAN).position(4);
        for (Object value : values) {
            if (value instanceof Integer number) {
                out.putShort(number.shortValue());
            } else if (value instanceof Double number) {
                out.putDouble(number);
            } else if (value instanceof Byte number) {
                out.put(number);
            } else {
                out.put(value.toString().getBytes(ISO_8859_1));
            }
        }
        out.putShort(0, (short) type).putShort(2, (short) (out.position() - 4));
        return Arrays.copyOf(out.array(), out.position());
    }

    static byte[] number(int row, int column, double value) {
        return record(0x203, row, column, 0, value);
    }

    static byte[] joined(byte[]... records) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Arrays.stream(records).forEach(out::writeBytes);
        return out.toByteArray();
    }

    static byte[] part(int type, byte[]... records) {
        return joined(record(0x809, 0x600, type, 0, 0, 0, 0, 0, 0), joined(records), record(0x0A));
    }

    static byte[] book(byte[] globals, Sheet... sheets) {
        int start = part(5, globals).length + sheets.length * BOUND_SHEET_LENGTH;
        byte[] list = {};
        byte[] parts = {};
        for (int i = 0; i < sheets.length; i++) {
            int at = start + parts.length;
            list = joined(list, record(0x85, at, at >> 16, (byte) 0, (byte) sheets[i].kind(), 1, "" + i));
            parts = joined(parts, part(sheets[i].kind() == CHART ? 0x20 : 0x10, sheets[i].records()));
        }
        return Books.compoundFile("Workbook", joined(part(5, globals, list), parts));
    }

    static byte[] book(byte[] globals, byte[]... cells) {
        return book(globals, new Sheet(WORKSHEET, cells));
    }
}
