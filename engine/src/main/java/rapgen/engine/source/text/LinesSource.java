package rapgen.engine.source.text;

import java.io.IOException;
import rapgen.config.text.Encodings;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.definition.file.StoredType;
import rapgen.engine.context.DataFile;
import rapgen.engine.context.RunContext;
import rapgen.engine.source.Cell;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.RecordSource;
import rapgen.engine.source.Target;
import rapgen.engine.source.fixed.OverpunchDecoder;
import rapgen.engine.source.spelling.Spellings;

/** Lines with fixed columns. Columns count characters, so a file reads the same in any encoding. */
public final class LinesSource implements RecordSource {
    private final DataFile data;
    private final TextInput input;
    private final Spellings spellings;
    private final int centuryFrom;

    public LinesSource(FileDefinition file, Storage.Lines storage, DataFile data, RunContext context)
            throws IOException {
        this.data = data;
        this.input = new TextInput(data, storage.encoding(), context.warnings());
        this.spellings =
                new Spellings(file, () -> new LinesSource(file, storage, data, context), storage.decimal(), context);
        this.centuryFrom = context.system().centuryFrom();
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
        input.close();
    }

    private final class Cursor extends TextCursor {
        private int start;
        private int end;

        Cursor() {
            super(input, input::afterLastLine);
        }

        @Override
        int split(byte[] bytes, int from) {
            int lineEnd = Words.indexOf(bytes, from, block.bytes.size(), input.lineEnd());
            start = from;
            end = lineEnd > from && bytes[lineEnd - 1] == '\r' ? lineEnd - 1 : lineEnd;
            return lineEnd + 1;
        }

        @Override
        int lines() {
            return 1;
        }

        @Override
        boolean isBlank(byte[] bytes) {
            int at = start;
            while (at < end && bytes[at] == ' ') {
                at++;
            }
            return at == end;
        }

        @Override
        void checkShape() {
            // A short line counts as padded with spaces, and a long one may hold fields that are not defined.
        }

        @Override
        public Cell cell(Field field) {
            Field.Span span = (Field.Span) field.position();
            return new Cell() {
                @Override
                public void locate() {
                    byte[] bytes = block.bytes.array();
                    int from = after(bytes, start, span.at());
                    int to = after(bytes, from, span.length());
                    set(bytes, from, Words.indexOf(bytes, from, to, 0));
                }
            };
        }

        private int after(byte[] bytes, int from, int characters) {
            if (block.ascii) {
                return Math.min(end, from + characters);
            }
            int at = from;
            for (int i = 0; i < characters && at < end; i++) {
                at += Math.max(1, Encodings.sequenceLength(bytes, at, end));
            }
            return at;
        }

        @Override
        public Runnable decoder(Target target) {
            Cell cell = cell(target.field());
            return ((Field.Span) target.field().position()).type() == StoredType.ZONED
                    ? new OverpunchDecoder(cell, target, centuryFrom)
                    : spellings.decoder(cell, target, false);
        }
    }
}
