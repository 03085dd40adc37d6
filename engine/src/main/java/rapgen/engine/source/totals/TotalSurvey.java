package rapgen.engine.source.totals;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.Field;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.engine.source.AmbiguousValue;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.Cell;
import rapgen.engine.source.FieldSlot;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.totals.RunningSums.Agreement;
import rapgen.engine.source.totals.RunningSums.Fit;
import rapgen.engine.threads.Cancellation;
import rapgen.value.Values;

/** Reads a table from its start, adds up its records, and judges each row that looks like a total. */
final class TotalSurvey {
    /** A total names its group from one of the first text columns. */
    private static final int MOST_TEXTS = 8;

    private final RecordCursor cursor;
    private final Cancellation cancellation;
    private final RowLooks looks;
    private final int width;
    private final RunningSums sums;
    private final Values values;
    private final List<Runnable> decoders;
    private final @Nullable BigDecimal[] numbers;
    private final List<TextColumn> texts;
    private long records;
    private long position;
    private boolean inBlock;
    private int firstFilled;

    /**
     * @param total false for a row that only its word calls a total
     * @param difference how it fails to add up; empty if it does
     */
    record Finding(long position, boolean total, String difference) {}

    /** What the records so far have had in a column. */
    private static final class TextColumn {
        final int column;
        final Bytes last = new Bytes();
        long filled;

        TextColumn(int column) {
            this.column = column;
        }
    }

    TotalSurvey(RecordCursor cursor, TableColumns columns, List<String> emptyWords, Cancellation cancellation) {
        List<Field> fields = columns.numberFields();
        this.cursor = cursor;
        this.cancellation = cancellation;
        this.looks = new RowLooks(cursor, columns, emptyWords);
        this.width = columns.width();
        this.sums = new RunningSums(fields);
        this.values = new Values(fields.size());
        this.numbers = new BigDecimal[fields.size()];
        this.decoders = IntStream.range(0, fields.size())
                .mapToObj(slot -> cursor.decoder(new FieldSlot(unrounded(fields.get(slot)), values, slot, () -> {})))
                .toList();
        this.texts = Arrays.stream(columns.textsFirst())
                .limit(MOST_TEXTS)
                .mapToObj(TextColumn::new)
                .toList();
    }

    private static Field unrounded(Field field) {
        Format format = new Format.Numeric(1, RunningSums.DECIMALS, true, false);
        return new Field(new Variable("", field.name(), format, ""), "", field.position(), null, field.credit());
    }

    /** The next finding up to a line or row, if there is one. */
    @Nullable
    Finding next(long upTo) throws IOException {
        while (position < upTo) {
            try {
                if (inBlock && cursor.advance()) {
                    position = cursor.position();
                    Finding finding = take();
                    if (finding != null) {
                        return finding;
                    }
                } else {
                    cancellation.check();
                    inBlock = cursor.load();
                    position = inBlock ? position : Long.MAX_VALUE;
                }
            } catch (BadRecord e) {
                // It adds nothing here. The real scan reports it.
            }
        }
        return null;
    }

    private @Nullable Finding take() {
        readNumbers();
        RowLooks.Look look = looks.look();
        if (look != null) {
            Agreement agreement = sums.agreement(numbers);
            Finding finding = look.label() == null ? withoutWord(agreement) : withWord(look, look.label(), agreement);
            if (finding != null) {
                sums.addTotal(agreement);
                return finding;
            }
        }
        addRecord();
        return null;
    }

    private void readNumbers() {
        for (int slot = 0; slot < numbers.length; slot++) {
            try {
                decoders.get(slot).run();
                numbers[slot] =
                        values.isEmpty(slot, ValueType.NUMBER) ? null : values.decimal(slot, RunningSums.DECIMALS);
            } catch (BadRecord | AmbiguousValue e) {
                numbers[slot] = null;
            }
        }
    }

    private void addRecord() {
        records++;
        sums.addRecord(numbers);
        for (TextColumn text : texts) {
            if (looks.hasText(text.column)) {
                Cell cell = looks.cell(text.column);
                text.last.clear().add(cell.bytes(), cell.from(), cell.to());
                text.filled++;
            }
        }
        firstFilled = 0;
        while (firstFilled < width - 1 && looks.isEmpty(firstFilled)) {
            firstFilled++;
        }
    }

    /** In a table of numbers alone, the first column does for the text. */
    private @Nullable Finding withoutWord(Agreement agreement) {
        boolean lacksText = texts.stream().anyMatch(text -> text.filled > 0)
                || (agreement.rows() > 1 && looks.isEmpty(firstFilled));
        boolean addsUp = agreement.fit() == Fit.EXACTLY || (agreement.fit() == Fit.NEARLY && hasFraction());
        return lacksText && addsUp && hasAmount() ? total(agreement) : null;
    }

    private @Nullable Finding withWord(RowLooks.Look look, TotalLabel label, Agreement agreement) {
        boolean namesGroup = texts.stream()
                .anyMatch(text -> text.filled > 0
                        && TotalLabel.simplified(text.last.toString()).equals(label.rest()));
        boolean plain = label.isPlain() || namesGroup;
        if (!plain && label.namesCompany()) {
            return null;
        }
        if (Arrays.stream(numbers).allMatch(Objects::isNull)) {
            return plain && look.alone() && numbers.length == 0 && records > 0 && hasOtherCell(look)
                    ? new Finding(position, true, "")
                    : null;
        }
        if (look.alone() && (plain || lacksUsualText(look))) {
            return agreement.fit() == Fit.NONE
                    ? new Finding(position, false, agreement.difference())
                    : total(agreement);
        }
        // It may well be a name, so nothing but arithmetic makes it a total.
        return agreement.fit() == Fit.EXACTLY && hasAmount() && (plain || agreement.rows() > 1)
                ? total(agreement)
                : null;
    }

    private Finding total(Agreement agreement) {
        return new Finding(position, true, agreement.fit() == Fit.EXACTLY ? "" : agreement.difference());
    }

    private boolean lacksUsualText(RowLooks.Look look) {
        return records > 0
                && texts.stream()
                        .anyMatch(text ->
                                text.column != look.column() && text.filled == records && looks.isEmpty(text.column));
    }

    private boolean hasOtherCell(RowLooks.Look look) {
        return IntStream.range(0, width).anyMatch(column -> column != look.column() && !looks.isEmpty(column));
    }

    private boolean hasAmount() {
        return Arrays.stream(numbers).anyMatch(number -> number != null && number.signum() != 0);
    }

    private boolean hasFraction() {
        return Arrays.stream(numbers)
                .anyMatch(
                        number -> number != null && number.stripTrailingZeros().scale() > 0);
    }
}
