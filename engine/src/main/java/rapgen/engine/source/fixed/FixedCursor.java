package rapgen.engine.source.fixed;

import java.io.IOException;
import java.util.Arrays;
import rapgen.definition.file.Field;
import rapgen.definition.file.Storage;
import rapgen.engine.source.Cell;
import rapgen.engine.source.FieldSlot;

/** Walks through records that have one length, and each field at one place. */
final class FixedCursor implements BinaryCursor {
    private final RecordInput input;
    private final RecordBlock block;
    private final FieldDecoders fields;
    private final int length;
    private final boolean contiguous;
    private int place;

    FixedCursor(RecordInput input, RecordBlock block, FieldDecoders fields, Storage.Records storage) {
        this.input = input;
        this.block = block;
        this.fields = fields;
        this.length = storage.length();
        this.contiguous = storage.contiguous();
    }

    @Override
    public boolean load() throws IOException {
        place = -1;
        boolean more = input.readFixed(block);
        fields.evenRecords = block.size / length;
        return more;
    }

    @Override
    public boolean advance() {
        do {
            fields.start = ++place * length;
        } while (place < fields.evenRecords && contiguous && fields.isUnusedRecord(fields.start));
        return place < fields.evenRecords;
    }

    @Override
    public int placeInBlock() {
        return place;
    }

    @Override
    public long recordNumber() {
        return block.firstRecord + place;
    }

    @Override
    public Cell cell(Field field) {
        return fields.cell(field);
    }

    @Override
    public String stored(Field field) {
        return fields.stored(field);
    }

    @Override
    public Runnable decoder(FieldSlot target) {
        return fields.decoder(target);
    }

    @Override
    public long offsetInFile(Field field) {
        return block.offsetInFile + fields.start + ((Field.Span) field.position()).at();
    }

    @Override
    public byte[] record() {
        return Arrays.copyOfRange(block.bytes, fields.start, fields.start + length);
    }

    @Override
    public int shortening() {
        return 0;
    }
}
