package rapgen.engine.source.text;

import java.io.IOException;
import java.util.List;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.environment.RunContext;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.Cell;
import rapgen.engine.source.FieldSlot;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.RecordSource;
import rapgen.engine.source.fixed.EditedDecoder;
import rapgen.engine.source.fixed.FieldPlaces;
import rapgen.engine.source.fixed.OtherLayouts;
import rapgen.engine.source.fixed.ZonedDecoder;
import rapgen.engine.source.spelling.Spellings;
import rapgen.text.Encodings;

/** Lines with fixed columns. Columns count characters, so a file reads the same in any encoding. */
public final class LinesSource implements RecordSource {
    private final DataFile data;
    private final List<Field> fields;
    private final boolean counted;
    private final boolean severalLayouts;
    private final TextInput input;
    private final Spellings spellings;
    private final int centuryFrom;

    public LinesSource(FileDefinition file, Storage.Lines storage, DataFile data, RunContext context)
            throws IOException {
        this.data = data;
        this.fields = file.fields();
        this.counted = FieldPlaces.areCounted(fields);
        this.severalLayouts = OtherLayouts.areAmong(fields);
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
        private final FieldPlaces places = new FieldPlaces(fields, this::decoder, this::reaches);
        private int start;
        private int end;

        Cursor() {
            super(input, Delimiters.ofLines(input.lineEnd()));
        }

        @Override
        int split(byte[] bytes, int from) {
            int lineEnd = EightBytes.indexOf(bytes, from, block.bytes.size(), input.lineEnd());
            places.forget();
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

        private boolean reaches(int at) {
            return after(block.bytes.array(), start, at) < end;
        }

        @Override
        public Cell cell(Field field) {
            Field.Span span = (Field.Span) field.position();
            FieldPlaces.Place place = counted ? places.of(field) : null;
            return new Cell() {
                @Override
                public void locate() {
                    byte[] bytes = block.bytes.array();
                    int at = place == null ? span.at() : place.at();
                    int from = at == FieldPlaces.UNUSED ? end : after(bytes, start, at);
                    int to = from == end ? end : after(bytes, from, place == null ? span.length() : place.length());
                    set(bytes, from, EightBytes.indexOf(bytes, from, to, 0));
                }
            };
        }

        @Override
        public String stored(Field field) {
            try {
                return super.stored(field);
            } catch (BadRecord toldWhenDecoded) {
                return "";
            }
        }

        private int after(byte[] bytes, int from, int characters) {
            if (block.marks.isAscii()) {
                return Math.min(end, from + characters);
            }
            int at = from;
            for (int i = 0; i < characters && at < end; i++) {
                at += Math.max(1, Encodings.sequenceLength(bytes, at, end));
            }
            return at;
        }

        @Override
        public Runnable decoder(FieldSlot target) {
            Runnable decoder = decoder(cell(target.field()), target);
            if (!counted) {
                return decoder;
            }
            // An unused slot is empty even where a blank is zero.
            FieldPlaces.Place place = places.of(target.field());
            return () -> {
                if (place.at() == FieldPlaces.UNUSED) {
                    target.values()
                            .setEmpty(target.slot(), target.field().format().type());
                } else {
                    decoder.run();
                }
            };
        }

        private Runnable decoder(Cell cell, FieldSlot target) {
            return switch (((Field.Span) target.field().position()).type()) {
                case ZONED -> new ZonedDecoder(cell, target, centuryFrom);
                case EDITED -> new EditedDecoder(cell, target);
                case NUMBER -> {
                    Runnable typed = spellings.decoder(cell, target, false);
                    yield severalLayouts ? OtherLayouts.advising(typed) : typed;
                }
                default -> spellings.decoder(cell, target, false);
            };
        }
    }
}
