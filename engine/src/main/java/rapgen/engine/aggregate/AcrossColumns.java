package rapgen.engine.aggregate;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import rapgen.bytes.Bytes;
import rapgen.config.system.Language;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.Report;
import rapgen.definition.report.Totals;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.sortwork.KeyWriter;
import rapgen.problem.RunFailure;
import rapgen.text.Glyphs;
import rapgen.value.RowCodec;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** The columns of a report's {@code across}: one for each value that its lines have, in ascending order. */
public final class AcrossColumns {

    private final Report report;
    private final Totals.Across across;
    private final Map<byte[], Column> byKey = new TreeMap<>(Arrays::compareUnsigned);

    /** @param field its key is such as {@code net[1997]} */
    public record Column(Reference field, String title) {}

    public AcrossColumns(Report report, Totals.Across across) {
        this.report = report;
        this.across = across;
    }

    /** Gives what takes note of the current line's value. It must see all lines before the columns are asked for. */
    public Runnable finder(CalcCompiler compiler) {
        KeyWriter key = key(compiler);
        Bytes bytes = new Bytes();
        Variable by = across.by();
        int slot = compiler.slots().of(by);
        Language language = report.system().language();
        return () -> {
            key.write(bytes.clear());
            byKey.computeIfAbsent(bytes.toArray(0), unused -> {
                if (byKey.size() == Totals.Across.MOST_COLUMNS) {
                    throw new RunFailure("across would make more than " + Totals.Across.MOST_COLUMNS
                            + " columns, one for each value of " + by.name()
                            + ". Select fewer records, or go across by a coarser field.");
                }
                Values values = compiler.values();
                Bytes exact = new Bytes();
                if (by.type() == ValueType.TEXT) {
                    exact.add(values.text(slot));
                } else if (!values.isEmpty(slot, by.type())) {
                    ValuePrinter.plain().exact(values, slot, by.format(), exact);
                }
                String title = Glyphs.printable(new ValuePrinter(language)
                        .text(values, slot, by.format().decimals(), by.format()));
                return new Column(
                        new Reference(
                                across.column(byKey.size()), across.of().field().key() + "[" + exact + "]"),
                        title.isBlank() ? language.text(Language.Phrase.BLANK) : title);
            });
        };
    }

    public List<Column> columns() {
        return List.copyOf(byKey.values());
    }

    /** It leaves a column empty for a group that has no line in it. */
    public Accumulator accumulator(Accumulators accumulators, CalcCompiler compiler) {
        byte[][] keys = byKey.keySet().toArray(byte[][]::new);
        List<Variable> fields =
                columns().stream().map(column -> column.field().variable()).toList();
        List<Accumulator> totals = fields.stream()
                .map(field -> accumulators.of(across.of(), field))
                .toList();
        RowCodec all = compiler.slots().codec(fields);
        KeyWriter key = key(compiler);
        Bytes bytes = new Bytes();
        BitSet filled = new BitSet();
        return new Accumulator() {
            @Override
            public void add() throws IOException {
                key.write(bytes.clear());
                int column = Arrays.binarySearch(keys, bytes.toArray(0), Arrays::compareUnsigned);
                filled.set(column);
                totals.get(column).add();
            }

            @Override
            public void put() throws IOException {
                all.setEmpty(compiler.values());
                for (int column = filled.nextSetBit(0); column >= 0; column = filled.nextSetBit(column + 1)) {
                    totals.get(column).put();
                }
            }

            @Override
            public void clear() throws IOException {
                for (int column = filled.nextSetBit(0); column >= 0; column = filled.nextSetBit(column + 1)) {
                    totals.get(column).clear();
                }
                filled.clear();
            }
        };
    }

    private KeyWriter key(CalcCompiler compiler) {
        return KeyWriter.sort(List.of(new Report.SortKey(across.by(), false)), report.collation(), compiler);
    }
}
