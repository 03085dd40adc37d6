package rapgen.spool.xlsx;

import java.util.List;
import rapgen.spool.layout.RowShape;
import rapgen.value.Values;

/** The columns that a typeset sheet has before the report's own: the levels' keys, and those of the heading's values that change. */
final class KeyColumns {
    private final List<Key> keys;
    private final Values current;

    /** @param level the outermost whose rows have it */
    record Key(RowShape.Cell cell, int level) {}

    KeyColumns(List<Key> keys) {
        this.keys = keys;
        this.current = new Values(keys.size());
    }

    List<Key> keys() {
        return keys;
    }

    /** Key n is in slot n. */
    Values current() {
        return current;
    }

    /** Notes the keys that a bookmark or the page values have. */
    void take(RowShape shape, Values values) {
        if (shape.role() != RowShape.Role.BOOKMARK && shape.role() != RowShape.Role.PAGE_VALUES) {
            return;
        }
        for (int slot = 0; slot < shape.cells().size(); slot++) {
            RowShape.Cell cell = shape.cells().get(slot);
            for (int key = 0; key < keys.size(); key++) {
                RowShape.Cell wanted = keys.get(key).cell();
                if (!wanted.key().equals(cell.key())) {
                    continue;
                }
                // A rest has a text in the place of its key.
                if (wanted.format().type() == cell.format().type()) {
                    current.copy(key, values, slot, cell.format().type());
                } else {
                    current.setEmpty(key, wanted.format().type());
                }
            }
        }
    }
}
