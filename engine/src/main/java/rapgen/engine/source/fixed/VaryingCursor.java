package rapgen.engine.source.fixed;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rapgen.definition.file.Field;
import rapgen.definition.file.Framing;
import rapgen.definition.file.Storage;
import rapgen.definition.file.StoredType;
import rapgen.definition.format.ValueType;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.Cell;
import rapgen.engine.source.FieldSlot;
import rapgen.problem.Wording;

/** Walks through records that vary in their length, or in where their fields lie. */
final class VaryingCursor implements BinaryCursor {
    private final RecordInput input;
    private final RecordBlock block;
    private final FieldDecoders.Shared file;
    private final FieldDecoders fields;
    private final Storage.Records storage;
    private final WordFramer words;
    private final FieldPlaces places;
    private final Map<Field, FieldPlaces.Place> known = new HashMap<>();
    private int index;
    private int start;
    private int end;

    /** All cursors of a file share {@code words}. */
    VaryingCursor(RecordInput input, RecordBlock block, FieldDecoders.Shared file, WordFramer words, List<Field> all) {
        this.input = input;
        this.block = block;
        this.file = file;
        this.fields = new FieldDecoders(block.bytes, file);
        this.storage = file.storage();
        this.words = words;
        this.places = new FieldPlaces(all, this::decoder, at -> start + at < end);
    }

    @Override
    public boolean load() throws IOException {
        index = -1;
        if (storage.framing().method() != Framing.Method.FIXED) {
            return input.read(block, storage.framing().method().hasWords() ? words::cut : unused -> cutByCounts());
        }
        block.clear();
        boolean more = input.readFixed(block);
        for (int at = 0; at < block.size; at += storage.length()) {
            block.add(at, at + storage.length(), at + storage.length());
        }
        return more;
    }

    private void cutByCounts() {
        while (block.taken < block.size && (block.endsFile() || block.size - block.taken >= storage.length())) {
            moveTo(block.taken, block.size);
            int length;
            try {
                length = storage.length() - places.shortening();
            } catch (BadRecord bad) {
                throw new BadFraming(bad.getMessage() + " Without its count, the record's end cannot be found.");
            }
            if (start + length > end) {
                throw new BadFraming("it needs " + Wording.count(length, "byte") + ", but the file ends after "
                        + (end - start) + ". The file is cut short or has a line end added, or \"framing\" is wrong.");
            }
            block.add(start, start + length, start + length);
        }
    }

    private void moveTo(int newStart, int newEnd) {
        start = newStart;
        end = newEnd;
        places.forget();
    }

    @Override
    public boolean advance() {
        do {
            index++;
        } while (index < block.count && storage.contiguous() && fields.isUnusedRecord(block.start(index)));
        if (index >= block.count) {
            return false;
        }
        moveTo(block.start(index), block.end(index));
        if (end - start > storage.length()) {
            throw new BadRecord(
                    "it has " + (end - start) + " bytes, and \"length\" allows " + storage.length()
                            + ". If it has another layout, raise or remove \"length\", and leave it out with \"only\". If it is a block of records, say framing: bdw.");
        }
        if (recordNumber() == 0) {
            warnOfBlocks();
        }
        return true;
    }

    /** A file of blocks also reads as one of long records, unless "length" stops them. */
    private void warnOfBlocks() {
        if (storage.framing().method() == Framing.Method.RDW
                && storage.length() == Storage.LONGEST_RECORD
                && WordFramer.isBlock(record(), storage.framing())) {
            file.warnings()
                    .note(
                            file.name()
                                    + " record 0 looks like a block of records. If it is, say framing: bdw; if not, give \"length\".");
        }
    }

    @Override
    public long recordNumber() {
        return block.firstRecord + index;
    }

    /** Points the decoders at a field's bytes, and says whether the record has any of them. */
    private boolean find(Field.Span span, FieldPlaces.Place place) {
        int at = place.at();
        if (at == FieldPlaces.UNUSED || start + at >= end) {
            return false;
        }
        int to = Math.min(end, start + at + place.length());
        fields.start = start + at - span.at();
        fields.end = to;
        return true;
    }

    /** As {@link #find}, but part of a number is no number: it is taken only if it is blank, and then as missing. */
    private boolean findValue(Field field, Field.Span span, FieldPlaces.Place place) {
        if (!find(span, place)) {
            return false;
        }
        if (isWhole(span) || span.type() == StoredType.TEXT) {
            return true;
        }
        if (fields.isPadding(span)) {
            return false;
        }
        throw BadRecord.in(
                field,
                "the record ends after " + (fields.end - fields.start - span.at()) + " of its "
                        + Wording.count(span.length(), "byte") + "." + OtherLayouts.ADVICE);
    }

    private boolean isWhole(Field.Span span) {
        return fields.start + span.end() == fields.end;
    }

    @Override
    public Cell cell(Field field) {
        FieldPlaces.Place place = place(field);
        return fields.cell(field, () -> findValue(field, (Field.Span) field.position(), place));
    }

    @Override
    public String stored(Field field) {
        try {
            return find((Field.Span) field.position(), place(field)) ? fields.stored(field) : "";
        } catch (BadRecord toldWhenDecoded) {
            return "";
        }
    }

    @Override
    public Runnable decoder(FieldSlot target) {
        Field field = target.field();
        Field.Span span = (Field.Span) field.position();
        FieldPlaces.Place place = place(field);
        Runnable decoder = fields.decoder(target);
        ValueType type = field.format().type();
        Runnable lacking = type == ValueType.NUMBER ? warningOfLostSlot(place) : () -> {};
        return () -> {
            if (findValue(field, span, place)) {
                decoder.run();
            } else {
                target.values().setEmpty(target.slot(), type);
                lacking.run();
            }
        };
    }

    /** A record may end before its last fields, but a count promises its slots. Only a text's spaces are ever trimmed. */
    private Runnable warningOfLostSlot(FieldPlaces.Place place) {
        Field count = place.count().orElse(null);
        if (count == null) {
            return () -> {};
        }
        Runnable lost = file.warnings()
                .counter(file.name() + ": a record ends before a number in a slot that " + count.name()
                        + " counts as used. The number was then empty, and counted as 0");
        return () -> {
            if (place.at() != FieldPlaces.UNUSED) {
                lost.run();
            }
        };
    }

    private FieldPlaces.Place place(Field field) {
        return known.computeIfAbsent(field, places::of);
    }

    @Override
    public long offsetInFile(Field field) {
        Field.Span span = (Field.Span) field.position();
        if (block.spanned.get(index)) {
            throw new BadRecord("it is spanned over several segments, and such a record cannot be written.");
        }
        if (!find(span, place(field)) || !isWhole(span)) {
            throw BadRecord.in(
                    field,
                    "it lies past the record's end or in a slot past its count, and a record cannot grow. Change it only IF NOT EMPTY("
                            + field.name() + ").");
        }
        return block.offsetInFile + fields.start + span.at();
    }

    @Override
    public byte[] record() {
        return Arrays.copyOfRange(block.bytes, start, end);
    }

    @Override
    public int shortening() {
        return places.shortening();
    }
}
