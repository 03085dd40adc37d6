package rapgen.engine.source.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** The cells of an xls sheet in the order of their records, and what else the sheet says on the way. */
final class XlsCells implements Closeable {
    /** A text with formatting, which older writers use and the library has no class for. */
    private static final short RICH_LABEL = 0x00D6;

    private final XlsRecords records;
    private final ExcelBook book;
    private final MergeList merges = new MergeList();
    private final Queue<Placed> ready = new ArrayDeque<>();
    /** A formula's text follows in a record of its own. */
    private @Nullable FormulaRecord awaitingText;

    private boolean asksForCalculation;

    /** Its row counts from 1. */
    record Placed(int row, int column, SheetValue value, boolean formula) {}

    XlsCells(XlsRecords records, ExcelBook book) {
        this.records = records;
        this.book = book;
        this.asksForCalculation = book.asksForCalculation();
    }

    @Nullable
    Placed next() throws IOException {
        while (ready.isEmpty() && records.next()) {
            read(records.in());
        }
        if (ready.isEmpty()) {
            giveUpText();
        }
        return ready.poll();
    }

    /** Complete after the last cell. */
    MergeList merges() {
        return merges;
    }

    boolean asksForCalculation() {
        return asksForCalculation;
    }

    private void read(RecordInputStream in) throws IOException {
        switch (in.getSid()) {
            case NumberRecord.sid -> number(new NumberRecord(in));
            case RKRecord.sid -> number(RecordFactory.convertToNumberRecord(new RKRecord(in)));
            case MulRKRecord.sid -> {
                for (NumberRecord number : RecordFactory.convertRKRecords(new MulRKRecord(in))) {
                    number(number);
                }
            }
            case LabelSSTRecord.sid -> {
                LabelSSTRecord label = new LabelSSTRecord(in);
                add(label, book.texts().get(label.getSSTIndex()));
            }
            case LabelRecord.sid, RICH_LABEL -> {
                int row = in.readUShort();
                int column = in.readUShort();
                in.readUShort();
                giveUpText();
                ready.add(new Placed(row + 1, column, new SheetValue.Text(in.readString()), false));
            }
            case BoolErrRecord.sid -> {
                BoolErrRecord cell = new BoolErrRecord(in);
                add(cell, cell.isError() ? error(cell.getErrorValue()) : truth(cell.getBooleanValue()));
            }
            case FormulaRecord.sid -> formula(new FormulaRecord(in));
            case StringRecord.sid -> settleText(new SheetValue.Text(new StringRecord(in).getString()));
            case MergeCellsRecord.sid -> merge(new MergeCellsRecord(in));
            case UncalcedRecord.sid -> asksForCalculation = true;
            default -> {}
        }
    }

    private void formula(FormulaRecord formula) {
        asksForCalculation |= formula.isCalcOnLoad();
        if (formula.hasCachedResultString()) {
            giveUpText();
            awaitingText = formula;
            return;
        }
        add(
                formula,
                switch (formula.getCachedResultType()) {
                    case BOOLEAN -> truth(formula.getCachedBooleanValue());
                    case ERROR -> error(formula.getCachedErrorValue());
                    case NUMERIC -> number(formula.getValue(), formula);
                    default -> SheetValue.Text.EMPTY;
                });
    }

    private void giveUpText() {
        settleText(new SheetValue.Unsaved());
    }

    private void settleText(SheetValue value) {
        FormulaRecord formula = awaitingText;
        awaitingText = null;
        if (formula != null) {
            add(formula, value);
        }
    }

    private void number(NumberRecord cell) {
        add(cell, number(cell.getValue(), cell));
    }

    private SheetValue number(double value, CellValueRecordInterface cell) {
        return Double.isFinite(value)
                ? book.number(SheetValue.Numeric.parse(Double.toString(value)), Short.toUnsignedInt(cell.getXFIndex()))
                : new SheetValue.Failed(FormulaError.NUM.getString());
    }

    private static SheetValue truth(boolean value) {
        return new SheetValue.Text(Boolean.toString(value));
    }

    private static SheetValue error(int code) {
        return new SheetValue.Failed(
                (FormulaError.isValidCode(code) ? FormulaError.forInt(code) : FormulaError.VALUE).getString());
    }

    private void add(CellValueRecordInterface cell, SheetValue value) {
        giveUpText();
        ready.add(new Placed(
                cell.getRow() + 1, Short.toUnsignedInt(cell.getColumn()), value, cell instanceof FormulaRecord));
    }

    private void merge(MergeCellsRecord areas) {
        for (int i = 0; i < areas.getNumAreas(); i++) {
            CellRangeAddress area = areas.getAreaAt(i);
            merges.add(new SheetRow.Area(
                    area.getFirstRow() + 1, area.getLastRow() + 1, area.getFirstColumn(), area.getLastColumn()));
        }
    }

    @Override
    public void close() throws IOException {
        records.close();
    }
}
