package rapgen.engine.source.fixed;

import java.io.IOException;
import java.util.List;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Framing;
import rapgen.definition.file.Storage;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.environment.RunContext;
import rapgen.engine.source.RecordSource;
import rapgen.engine.source.spelling.Spellings;

/** A file of binary records. */
public final class RecordsSource implements RecordSource {
    private final List<Field> fields;
    private final Storage.Records storage;
    private final FieldDecoders.Shared shared;
    private final WordFramer words;
    private final RecordInput input;

    public RecordsSource(FileDefinition file, Storage.Records storage, DataFile data, RunContext context)
            throws IOException {
        this.fields = file.fields();
        this.storage = storage;
        this.shared = new FieldDecoders.Shared(
                data.name(),
                storage,
                new FieldCharacters(storage.encoding()),
                new Spellings(file, () -> new RecordsSource(file, storage, data, context), storage.decimal(), context),
                storage.framing().method().hasWords() || OtherLayouts.areAmong(fields),
                context.system().centuryFrom(),
                context.warnings());
        this.words = new WordFramer(storage.framing());
        this.input = new RecordInput(data, storage);
    }

    @Override
    public BinaryCursor cursor() {
        RecordBlock block = input.newBlock();
        return storage.framing().method() == Framing.Method.FIXED && !FieldPlaces.areCounted(fields)
                ? new FixedCursor(input, block, new FieldDecoders(block.bytes, shared), storage)
                : new VaryingCursor(input, block, shared, words, fields);
    }

    @Override
    public String name() {
        return shared.name();
    }

    @Override
    public void close() throws IOException {
        input.close();
    }
}
