package rapgen.engine.source.fixed;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.Field;
import rapgen.definition.file.Framing;
import rapgen.definition.file.Storage;
import rapgen.definition.file.StoredType;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.Extract;
import rapgen.engine.calc.Slots;
import rapgen.engine.source.BadRecord;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.value.Values;

/** Makes a record of an extract from a line's values. A value is written whole, or fails the run. */
public final class ExtractEncoder {

    private final Extract extract;
    private final Values values;
    private final int recordSlot;
    private final boolean lines;
    private final Charset encoding;
    private final List<Placed> fields;
    private final byte[] blank;
    private final Values one = new Values(1);
    private long records;

    private record Placed(Field field, Field.Span span, Variable source, int slot, FieldEncoder encoder) {}

    public ExtractEncoder(Extract extract, int centuryFrom, Slots slots, Values values) {
        this.extract = extract;
        this.values = values;
        this.recordSlot = slots.of(Extract.RECORD);
        Storage.OnDisk storage = (Storage.OnDisk) extract.file().storage();
        this.lines = storage instanceof Storage.Lines;
        this.encoding = storage instanceof Storage.Lines text
                ? Objects.requireNonNullElse(text.encoding(), UTF_8)
                : ((Storage.Records) storage).encoding();
        int reach = extract.file().fields().stream()
                .mapToInt(field -> field.position() instanceof Field.Span span ? span.end() : 0)
                .max()
                .orElse(0);
        // A line's positions are characters, so it is put together with one byte for each, and its texts are added
        // later.
        Storage.Records layout = storage instanceof Storage.Records own
                ? own
                : new Storage.Records(
                        storage.name(),
                        US_ASCII,
                        reach,
                        false,
                        storage.decimal(),
                        "",
                        new Framing(Framing.Method.FIXED, Framing.Words.ZOS, 0, 0),
                        null);
        this.blank = Arrays.copyOf(" ".repeat(layout.length()).getBytes(layout.encoding()), layout.length());
        this.fields = extract.sources().entrySet().stream()
                .map(each -> new Placed(
                        each.getKey(),
                        (Field.Span) each.getKey().position(),
                        each.getValue(),
                        slots.of(each.getValue()),
                        new FieldEncoder(each.getKey(), layout, centuryFrom)))
                .toList();
    }

    /** Sets {@link Extract#RECORD}. */
    public void encode() {
        records++;
        try {
            byte[] record = lines ? line() : record();
            values.borrowText(recordSlot, record, 0, record.length);
        } catch (BadRecord e) {
            throw new RunFailure(
                    "line " + records + " cannot go into the extract's file "
                            + extract.file().shortname() + ": " + e.getMessage()
                            + " Widen the field, or mend the data.",
                    e);
        }
    }

    private byte[] record() {
        byte[] record = blank.clone();
        for (Placed placed : fields) {
            System.arraycopy(
                    bytes(placed), 0, record, placed.span().at(), placed.span().length());
        }
        return record;
    }

    private byte[] line() {
        int[] line = new int[blank.length];
        Arrays.fill(line, ' ');
        for (Placed placed : fields) {
            int[] characters = (placed.source().type() == ValueType.TEXT
                            ? text(placed)
                            : new String(bytes(placed), US_ASCII))
                    .codePoints()
                    .toArray();
            if (characters.length > placed.span().length()
                    || !encoding.newEncoder().canEncode(new String(characters, 0, characters.length))) {
                throw BadRecord.in(
                        placed.field(),
                        Wording.quote(text(placed)) + " does not fit "
                                + Wording.count(placed.span().length(), "character") + " in " + encoding + ".");
            }
            System.arraycopy(characters, 0, line, placed.span().at(), characters.length);
        }
        return (new String(line, 0, line.length) + extract.lineEnd()).getBytes(encoding);
    }

    /** A line end within a text would start a record of its own for whoever reads the extract. */
    private String text(Placed placed) {
        String text = values.text(placed.slot());
        if (text.chars().anyMatch(Character::isISOControl)) {
            throw BadRecord.in(placed.field(), Wording.quote(text) + " holds a control character.");
        }
        return text.stripTrailing();
    }

    private byte[] bytes(Placed placed) {
        if (placed.field().format() instanceof Format.Numeric format) {
            if (values.isEmpty(placed.slot(), ValueType.NUMBER) && placed.span().type() == StoredType.NUMBER) {
                return Arrays.copyOf(blank, placed.span().length());
            }
            BigDecimal number =
                    values.decimal(placed.slot(), placed.source().format().decimals());
            BigDecimal kept = number.setScale(format.decimals(), RoundingMode.DOWN);
            if (kept.compareTo(number) != 0
                    || (number.signum() < 0 && !format.signed())
                    || (kept.signum() != 0 && kept.precision() > format.digits() + format.decimals())) {
                throw BadRecord.in(
                        placed.field(), number.toPlainString() + " does not fit its format \"" + format + "\".");
            }
            one.setDecimal(0, kept);
        } else if (placed.source().type() == ValueType.TEXT) {
            one.setText(0, text(placed));
        } else {
            one.set(0, values.get(placed.slot()));
        }
        return placed.encoder().encode(one, 0);
    }
}
