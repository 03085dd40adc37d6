package rapgen.engine.source.fixed;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import rapgen.bytes.Bytes;
import rapgen.definition.file.Field;
import rapgen.definition.file.Storage;
import rapgen.definition.file.StoredType;
import rapgen.definition.format.ValueType;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.BlockColumn;
import rapgen.engine.source.Cell;
import rapgen.engine.source.FieldSlot;
import rapgen.engine.source.spelling.Spellings;
import rapgen.engine.warning.Warnings;
import rapgen.value.Scaled;
import rapgen.value.Values;

/** Makes the decoders of the fields in one cursor's block. The cursor says where they are to read. */
final class FieldDecoders {
    private static final int UNUSED_MARK = 5;
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    /** What the cursors of a file have in common. */
    record Shared(
            String name,
            Storage.Records storage,
            FieldCharacters characters,
            Spellings spellings,
            boolean severalLayouts,
            int centuryFrom,
            Warnings warnings) {}

    /** The offset in the block from which a field's own offset counts. */
    int start;

    /** A text is cut here. Any other field is decoded only if it ends before this. */
    int end = Integer.MAX_VALUE;

    /** How many records of the file's one length the block holds. It stays 0 where fields have no fixed places. */
    int evenRecords;

    final byte[] bytes;
    private final Shared file;
    private final Storage.Records storage;
    private final FieldCharacters characters;
    private final int centuryFrom;

    FieldDecoders(byte[] bytes, Shared file) {
        this.bytes = bytes;
        this.file = file;
        this.storage = file.storage();
        this.characters = file.characters();
        this.centuryFrom = file.centuryFrom();
    }

    int recordLength() {
        return storage.length();
    }

    /** For a contiguous file. */
    boolean isUnusedRecord(int at) {
        return bytes[at] == 0 && characters.isBlank(bytes, at, at + Math.min(storage.length(), UNUSED_MARK));
    }

    /** Whether the bytes that the record has of a field are blank. Those of a binary number are digits even then. */
    boolean isPadding(Field.Span span) {
        return span.type().isCharacters() && isBlank(span);
    }

    /** {@code find} runs first, and says whether the record has the field. */
    Cell cell(Field field, BooleanSupplier find) {
        Field.Span span = (Field.Span) field.position();
        Bytes text = new Bytes();
        return new Cell() {
            @Override
            public void locate() {
                if (!find.getAsBoolean()) {
                    set(bytes, 0, 0);
                    return;
                }
                int from = start + span.at();
                if (span.type() == StoredType.DIGITS) {
                    unpack(field, span, text.clear());
                } else if (characters.needsNoConverting(bytes, from, endOf(span))) {
                    set(bytes, from, endOf(span));
                    return;
                } else if (!characters.convert(bytes, from, endOf(span), text.clear())) {
                    throw bad(
                            field,
                            span,
                            storage.encoding() + " text. Give the right \"encoding\" in the file definition");
                }
                set(text.array(), 0, text.size());
            }

            @Override
            public boolean locateAll(BlockColumn column) {
                if (evenRecords == 0 || span.type() == StoredType.DIGITS || !characters.includesAscii()) {
                    return false;
                }
                long[] ranges = column.start(bytes, evenRecords);
                for (int record = 0; record < column.count(); record++) {
                    int from = record * recordLength() + span.at();
                    int to = from + span.length();
                    ranges[record] = characters.needsNoConverting(bytes, from, to)
                            ? Values.range(from, trimmed(bytes, from, to))
                            : BlockColumn.UNUSUAL;
                }
                return true;
            }
        };
    }

    /** For a field that the cursor has already found. */
    Cell cell(Field field) {
        return cell(field, () -> true);
    }

    String stored(Field field) {
        Field.Span span = (Field.Span) field.position();
        return HEX.formatHex(bytes, start + span.at(), endOf(span));
    }

    private int endOf(Field.Span span) {
        return Math.min(end, start + span.end());
    }

    private void unpack(Field field, Field.Span span, Bytes text) {
        int from = start + span.at();
        // A text of odd length leaves the last half byte unused.
        int nibbles = field.format().type() == ValueType.TEXT && field.format().width() == 2 * span.length() - 1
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

    Runnable decoder(FieldSlot target) {
        Field field = target.field();
        Field.Span span = (Field.Span) field.position();
        if (field.format().type() == ValueType.TEXT) {
            return file.spellings().decoder(cell(field), target, false);
        }
        if (span.type() == StoredType.NUMBER) {
            Runnable typed = file.spellings().decoder(cell(field), target, false);
            return file.severalLayouts() ? OtherLayouts.advising(typed) : typed;
        }
        Runnable decoder = numberDecoder(target, span);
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

    private Runnable numberDecoder(FieldSlot target, Field.Span span) {
        StoredNumber number = new StoredNumber();
        if (span.type() == StoredType.DIGITS) {
            return unsignedDigits(cell(target.field()), target, span, number);
        }
        if (span.type() == StoredType.EDITED) {
            return new EditedDecoder(cell(target.field()), target);
        }
        if (span.type() == StoredType.ZONED
                && (span.sign().isSeparate() || !FieldCharacters.isEbcdic(storage.encoding()))) {
            return new ZonedDecoder(cell(target.field()), target, centuryFrom);
        }
        if (span.type() == StoredType.PACKED && span.length() <= Long.BYTES) {
            return new PackedDecoder(this, target, centuryFrom, () -> binary(target, span, number));
        }
        return span.type().isFloat() ? floating(target, span) : () -> binary(target, span, number);
    }

    private Runnable floating(FieldSlot target, Field.Span span) {
        Floats floats = new Floats(storage.floatForm(), span.length());
        Runnable doubt = file.warnings()
                .counter(
                        file.name() + ": a value of " + target.field().name()
                                + " is not normalised as IBM's hexadecimal floats are, so the file may hold IEEE floats. Say floats: ieee or floats: hex");
        return () -> {
            int from = start + span.at();
            // Spaces are a valid float, 0.25098 in EBCDIC, but one that is far likelier to be a record's padding.
            if (bytes[from] != 0 && isBlank(span)) {
                target.set(Scaled.EMPTY);
                return;
            }
            Optional<BigDecimal> value = floats.read(bytes, from);
            if (value.isEmpty()) {
                throw bad(target.field(), span, "a number: in IEEE's form they are infinity or NaN. Check \"floats\"");
            }
            if (storage.floats() == null && floats.isUnnormalisedHex(bytes, from)) {
                doubt.run();
            }
            target.set(value.get());
        };
    }

    private void binary(FieldSlot target, Field.Span span, StoredNumber number) {
        int from = start + span.at();
        if (!NumberReader.read(span, bytes, from, target.decimals(), number) || !number.putInto(target, centuryFrom)) {
            blankOrBad(target, span);
        }
    }

    private Runnable unsignedDigits(Cell cell, FieldSlot target, Field.Span span, StoredNumber number) {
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

    private void blankOrBad(FieldSlot target, Field.Span span) {
        if (!isBlank(span)) {
            throw bad(
                    target.field(),
                    span,
                    FieldCharacters.expected(target.field()) + ". Check the field's \"at\", \"length\" and \"type\"");
        }
        target.set(Scaled.EMPTY);
    }

    private boolean isBlank(Field.Span span) {
        return characters.isBlank(bytes, start + span.at(), endOf(span));
    }

    private BadRecord bad(Field field, Field.Span span, String expected) {
        int from = start + span.at();
        String hex = HEX.formatHex(bytes, from, Math.min(endOf(span), from + 32));
        return BadRecord.in(
                field,
                "the bytes " + hex + (span.length() > 32 ? " ..." : "") + " at offset " + span.at() + " are not "
                        + expected + "." + OtherLayouts.ADVICE);
    }
}
