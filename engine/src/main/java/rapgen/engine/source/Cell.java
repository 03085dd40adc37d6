package rapgen.engine.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Supplier;
import rapgen.bytes.Bytes;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.Field;
import rapgen.definition.format.Format;

/** The characters of one field. After {@link #locate} they are a range of UTF-8 bytes with slack after it. */
public abstract class Cell {
    private byte[] bytes = new byte[0];
    private int from;
    private int to;

    public abstract void locate();

    /** Locates it in all records of the block, if the source can do so faster than one by one. */
    public boolean locateAll(BlockColumn column) {
        return false;
    }

    /** Whether the source keeps it as a number, as a workbook may. Its mark is then a point, whatever its column's is. */
    public boolean isNumber() {
        return false;
    }

    /** Whether it only repeats the row above, as the lower part of a merged cell does. */
    public boolean isRepeated() {
        return false;
    }

    /** A field that reads any column of a table as text. Columns count from 0. */
    public static Field anyText(int column) {
        return new Field(new Variable("", "cell", new Format.Text(1), ""), "", new Field.Numbered(column + 1), null);
    }

    /** Sets the range, without its trailing spaces and zero bytes. */
    @SuppressWarnings("ReferenceEquality")
    protected final void set(byte[] newBytes, int newFrom, int newTo) {
        if (bytes != newBytes) {
            bytes = newBytes;
        }
        from = newFrom;
        to = trimmed(newBytes, newFrom, newTo);
    }

    /** Where a range ends without its trailing spaces and zero bytes. */
    protected static int trimmed(byte[] bytes, int from, int to) {
        int end = to;
        while (end > from && (bytes[end - 1] | ' ') == ' ') {
            end--;
        }
        return end;
    }

    public final byte[] bytes() {
        return bytes;
    }

    public final int from() {
        return from;
    }

    public final int to() {
        return to;
    }

    public final String text() {
        return new String(bytes, from, to - from, UTF_8);
    }

    /** A cell whose characters are worked out from a value, for people to look at. */
    public static Cell showing(Supplier<String> text) {
        return new Cell() {
            @Override
            public void locate() {
                Bytes shown = new Bytes();
                shown.add(text.get());
                set(shown.toArray(Bytes.SLACK), 0, shown.size());
            }
        };
    }
}
