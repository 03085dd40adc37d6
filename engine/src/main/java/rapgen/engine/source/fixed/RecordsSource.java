package rapgen.engine.source.fixed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HexFormat;
import rapgen.config.problem.RunFailure;
import rapgen.config.problem.Wording;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.definition.file.StoredType;
import rapgen.definition.format.ValueType;
import rapgen.engine.context.DataFile;
import rapgen.engine.context.RunContext;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.Cell;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.RecordSource;
import rapgen.engine.source.Target;
import rapgen.engine.source.spelling.Spellings;
import rapgen.spool.value.Bytes;
import rapgen.spool.value.Scaled;

/** A file of binary records that all have one length. */
public final class RecordsSource implements RecordSource {
    private static final int BLOCK = 256 << 10;
    private static final int UNUSED_MARK = 5;
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    private final DataFile data;
    private final Storage.Records storage;
    private final int length;
    private final FieldCharacters characters;
    private final Spellings spellings;
    private final int centuryFrom;
    private final InputStream in;
    private long records;

    public RecordsSource(FileDefinition file, Storage.Records storage, DataFile data, RunContext context)
            throws IOException {
        this.data = data;
        this.storage = storage;
        this.length = storage.length();
        this.characters = new FieldCharacters(storage.encoding());
        this.spellings =
                new Spellings(file, () -> new RecordsSource(file, storage, data, context), storage.decimal(), context);
        this.centuryFrom = context.system().centuryFrom();
        if (!data.isCompressed()) {
            requireWholeRecords(Files.size(data.path()));
        }
        this.in = data.open();
    }

    private void requireWholeRecords(long size) {
        if (size % length != 0) {
            throw new RunFailure(
                    data.name() + " has " + Wording.count(size, "byte") + ", which is no multiple of its record length "
                            + length + ": record " + size / length + " has only " + Wording.count(size % length, "byte")
                            + ". The file is cut short or has line ends added, or \"length\" is wrong.");
        }
    }

    @Override
    public RecordCursor cursor() {
        return new Cursor();
    }

    @Override
    public String name() {
        return data.name();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private final class Cursor implements RecordCursor {
        private final int capacity = Math.max(1, BLOCK / length) * length;
        private final byte[] bytes = new byte[capacity + Bytes.SLACK];
        private long firstRecord;
        private int size;
        private int start;

        @Override
        public boolean load() throws IOException {
            size = in.readNBytes(bytes, 0, capacity);
            requireWholeRecords(records * length + size);
            firstRecord = records;
            records += size / length;
            start = -length;
            return size > 0;
        }

        @Override
        public boolean advance() {
            do {
                start += length;
            } while (start < size && storage.contiguous() && isUnused());
            return start < size;
        }

        private boolean isUnused() {
            return bytes[start] == 0 && characters.isBlank(bytes, start, start + Math.min(length, UNUSED_MARK));
        }

        @Override
        public long recordNumber() {
            return firstRecord + start / length;
        }

        @Override
        public long position() {
            return recordNumber();
        }

        @Override
        public String unit() {
            return "record";
        }

        @Override
        public Cell cell(Field field) {
            Field.Span span = (Field.Span) field.position();
            Bytes text = new Bytes();
            return new Cell() {
                @Override
                public void locate() {
                    int from = start + span.at();
                    if (span.type() == StoredType.DIGITS) {
                        unpack(field, span, text.clear());
                    } else if (characters.needsNoConverting(bytes, from, from + span.length())) {
                        set(bytes, from, from + span.length());
                        return;
                    } else if (!characters.convert(bytes, from, from + span.length(), text.clear())) {
                        throw bad(
                                field,
                                span,
                                storage.encoding() + " text. Give the right \"encoding\" in the file definition");
                    }
                    set(text.array(), 0, text.size());
                }
            };
        }

        @Override
        public String stored(Field field) {
            Field.Span span = (Field.Span) field.position();
            return HEX.formatHex(bytes, start + span.at(), start + span.at() + span.length());
        }

        private void unpack(Field field, Field.Span span, Bytes text) {
            int from = start + span.at();
            // A text of odd length leaves the last half byte unused.
            int nibbles =
                    field.format().type() == ValueType.TEXT && field.format().width() == 2 * span.length() - 1
                            ? 2 * span.length() - 1
                            : 2 * span.length();
            for (int i = 0; i < nibbles; i++) {
                text.add(storage.nibbles()
                        .charAt(
                                i % 2 == 0
                                        ? NumberReader.high(bytes[from + i / 2])
                                        : NumberReader.low(bytes[from + i / 2])));
                if (text.array()[i] == '?') {
                    if (!characters.isBlank(bytes, from, from + span.length())) {
                        throw bad(field, span, FieldCharacters.expected(field));
                    }
                    text.clear();
                    return;
                }
            }
        }

        @Override
        public Runnable decoder(Target target) {
            Field field = target.field();
            Field.Span span = (Field.Span) field.position();
            if (field.format().type() == ValueType.TEXT || span.type() == StoredType.NUMBER) {
                return spellings.decoder(cell(field), target, false);
            }
            StoredNumber number = new StoredNumber();
            Runnable decoder;
            if (span.type() == StoredType.DIGITS) {
                decoder = unsignedDigits(cell(field), target, span, number);
            } else if (span.type() == StoredType.ZONED && !FieldCharacters.isEbcdic(storage.encoding())) {
                decoder = new OverpunchDecoder(cell(field), target, centuryFrom);
            } else if (span.type() == StoredType.PACKED && span.length() <= Long.BYTES) {
                decoder =
                        new PackedDecoder(bytes, () -> start, target, centuryFrom, () -> binary(target, span, number));
            } else {
                decoder = () -> binary(target, span, number);
            }
            return !span.blankIsZero()
                    ? decoder
                    : () -> {
                        if (isBlank(span)) {
                            target.set(FieldCharacters.blankValue(field));
                        } else {
                            decoder.run();
                        }
                    };
        }

        private void binary(Target target, Field.Span span, StoredNumber number) {
            int from = start + span.at();
            if (!NumberReader.read(span.type(), bytes, from, from + span.length(), target.decimals(), number)
                    || !number.putInto(target, centuryFrom)) {
                blankOrBad(target, span);
            }
        }

        private Runnable unsignedDigits(Cell cell, Target target, Field.Span span, StoredNumber number) {
            return () -> {
                cell.locate();
                number.start(target.decimals());
                boolean valid = true;
                for (int at = cell.from(); at < cell.to(); at++) {
                    valid &= number.digit(cell.bytes()[at] - '0');
                }
                if (cell.from() == cell.to()) {
                    target.set(FieldCharacters.blankValue(target.field()));
                } else if (!valid || !number.putInto(target, centuryFrom)) {
                    blankOrBad(target, span);
                }
            };
        }

        private void blankOrBad(Target target, Field.Span span) {
            if (!isBlank(span)) {
                throw bad(
                        target.field(),
                        span,
                        FieldCharacters.expected(target.field())
                                + ". Check the field's \"at\", \"length\" and \"type\"");
            }
            target.set(Scaled.EMPTY);
        }

        private boolean isBlank(Field.Span span) {
            return characters.isBlank(bytes, start + span.at(), start + span.at() + span.length());
        }

        private BadRecord bad(Field field, Field.Span span, String expected) {
            int from = start + span.at();
            String hex = HEX.formatHex(bytes, from, from + Math.min(span.length(), 32));
            return BadRecord.in(
                    field,
                    "the bytes " + hex + (span.length() > 32 ? " ..." : "") + " at offset " + span.at() + " are not "
                            + expected + ".");
        }
    }
}
