package rapgen.spool.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rapgen.config.printer.Form;
import rapgen.config.printer.PaperSize;
import rapgen.config.style.Style;
import rapgen.spool.Ledger;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.page.Printout;

class SpoolFolderTest {
    private final List<Long> told = new ArrayList<>();

    @TempDir
    Path var;

    private long countTypeset(LongConsumer reached) throws IOException {
        SpoolFolder folder = new SpoolFolder(var.resolve("spool"), Clock.systemUTC());
        String name =
                folder.receive(Ledger.write(var.resolve("ledger"), Collections.nCopies(3000, "Saddle|1.50|")), "1");
        Styling styling = new Styling(folder.styles().keep(Style.TYPESET), PaperSize.A4);
        try (SpoolFile file = folder.open(name)) {
            return folder.pages(new Printout(file, new Form(0, 79, 60)), styling, reached);
        }
    }

    @Test
    void counting_typeset_pages_tells_of_each() throws IOException {
        long pages = countTypeset(told::add);
        assertThat(pages).isGreaterThan(30);
        assertThat(told.stream().filter(page -> page > 0))
                .containsExactlyElementsOf(
                        LongStream.rangeClosed(1, pages).boxed().toList());
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 5})
    void counting_typeset_pages_can_be_stopped_while_the_columns_are_sized_or_at_a_page(long last) {
        assertThatThrownBy(() -> countTypeset(page -> {
                    told.add(page);
                    if (page == last) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(told).endsWith(last);
    }
}
