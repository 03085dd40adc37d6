package rapgen.spool.typeset;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rapgen.definition.format.Barcode;
import rapgen.definition.format.ValueType;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.Table;
import rapgen.value.Values;

/** A cell of a row that stands in a column. */
record PlacedCell(
        int cell,
        RowShape.Cell source,
        ValueType type,
        int column,
        Table.Column definition,
        @Nullable Barcode barcode) {

    static List<PlacedCell> allOf(RowShape shape, Layout layout) {
        boolean coded = shape.table() == 0 && shape.role() == RowShape.Role.LINE;
        return IntStream.range(0, shape.cells().size())
                .filter(index -> shape.cells().get(index).column() >= 0)
                .mapToObj(index -> {
                    RowShape.Cell cell = shape.cells().get(index);
                    return new PlacedCell(
                            index,
                            cell,
                            cell.format().type(),
                            cell.column(),
                            layout.tables().get(shape.table()).columns().get(cell.column()),
                            coded ? layout.extras().barcodes().get(cell.column()) : null);
                })
                .toList();
    }

    String shown(Values values, CellTexts texts) {
        return texts.shown(values, cell, source.format(), definition);
    }

    String exact(Values values) {
        return source.exact(values, cell);
    }
}
