package rapgen.spool.manager;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.config.printer.Form;
import rapgen.config.printer.PaperSize;
import rapgen.config.style.Style;
import rapgen.spool.Ledger;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.output.OutputFormat;
import rapgen.spool.page.PageRange;
import rapgen.spool.page.PageSink;
import rapgen.spool.page.Printout;
import rapgen.spool.typeset.Document;

class ViewedFileTest {
    private final AtomicInteger typeset = new AtomicInteger();
    private final List<String> lines = new ArrayList<>();
    private final PageSink sink =
            (bytes, from, to, firstOnPage, bold) -> lines.add(new String(bytes, from, to - from, UTF_8));

    @TempDir
    Path folder;

    private SpoolFile ledger() throws IOException {
        return SpoolFile.open(Ledger.write(folder.resolve("ledger"), Collections.nCopies(200, "Saddle|1.50|")));
    }

    private ViewedFile viewed(SpoolFile file, OutputFormat format) {
        return new ViewedFile(new Printout(file, new Form(0, 79, 60)).in(Style.TYPESET), format, () -> {
            typeset.incrementAndGet();
            return new Document(file, Style.TYPESET, PaperSize.A4);
        });
    }

    @Test
    void a_file_is_typeset_once_to_count_its_pages_read_them_and_write_them() throws IOException {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try (SpoolFile file = ledger()) {
            ViewedFile viewed = viewed(file, OutputFormat.PDF);
            assertThat(viewed.document().pages()).isGreaterThan(1);
            viewed.print(PageRange.ALL, sink);
            viewed.rendering(new PageRange(2, 2), PaperSize.A4).write(pdf);
        }
        assertThat(lines).filteredOn(line -> line.contains("Saddle")).hasSize(200);
        assertThat(pdf.toString(UTF_8)).startsWith("%PDF");
        assertThat(typeset).hasValue(1);
    }

    @Test
    void its_text_is_read_without_typesetting() throws IOException {
        try (SpoolFile file = ledger()) {
            viewed(file, OutputFormat.TEXT).print(PageRange.ALL, sink);
        }
        assertThat(lines).filteredOn(line -> line.contains("Saddle")).hasSize(200);
        assertThat(typeset).hasValue(0);
    }
}
