package rapgen.engine.source.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An open workbook of any format. A sheet can be read several times, also side by side. */
interface Workbook extends Closeable {
    /** In the order of their tabs. */
    List<Sheet> sheets();

    Rows rows(int sheet) throws IOException;

    /** @param shown false if it is hidden, or is known to have no cells */
    record Sheet(String name, boolean shown) {}

    /** A sheet's rows, from the top. Those without cells may be left out. */
    interface Rows extends Closeable {
        @Nullable
        SheetRow next() throws IOException;

        /** Whether the writer has asked for all formulas to be calculated when the workbook is opened. */
        boolean asksForCalculation();
    }
}
