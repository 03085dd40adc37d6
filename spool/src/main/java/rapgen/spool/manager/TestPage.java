package rapgen.spool.manager;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rapgen.config.printer.Form;
import rapgen.config.printer.Printer;
import rapgen.config.system.Language;
import rapgen.spool.file.SpoolWriter;
import rapgen.spool.layout.Caption;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.Table;
import rapgen.value.Values;

/** A page with a ruler on the form's first and last line. */
final class TestPage {
    private TestPage() {}

    static void write(Printer printer, Path file) throws IOException {
        Form form = printer.form();
        Caption ruler = text(IntStream.rangeClosed(form.start(), form.end())
                .mapToObj(position -> position == form.start() || position == form.end()
                        ? "|"
                        : position % 10 == 0 ? Integer.toString(position / 10 % 10) : ".")
                .collect(Collectors.joining()));
        Caption body = text("Test page for " + printer.name() + "\n\nPositions " + form.start() + " to " + form.end()
                + ", " + form.lines()
                + " lines. Both rulers should be whole, on one sheet.\n\nÆØÅ æøå ÄÖÜ äöüß é € Ελλάδα Україна");
        Layout layout = new Layout(
                "Test page",
                Language.ENGLISH,
                form.lines(),
                0,
                List.of(new Table(List.of())),
                List.of(new RowShape(RowShape.Role.NOTE, 0, 0, List.of(), body, false)),
                ruler,
                ruler);
        try (SpoolWriter writer = new SpoolWriter(file, layout, List.of(new int[0]))) {
            writer.add(0, new Values(0));
            writer.finish();
        }
    }

    private static Caption text(String text) {
        return new Caption(List.of(new Caption.Literal(text)));
    }
}
