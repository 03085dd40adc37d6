package rapgen.spool.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import rapgen.config.printer.Form;
import rapgen.spool.Ledger;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.output.OutputFormat;
import rapgen.text.Glyphs;

/** What is drawn ahead or only once, against drawing each thing in its turn. */
class DrawnAheadTest {
    @Property(tries = 6, seed = "9")
    void the_whole_text_is_that_of_a_range_which_holds_every_page(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> rows = Stream.generate(() -> (random.nextInt(40) == 0
                                ? ""
                                : List.of("plain", "Æblegrød", "東京\tx").get(random.nextInt(3)))
                        + "|" + BigDecimal.valueOf(random.nextLong() >> random.nextInt(30, 64), 2) + "|"
                        + LocalDate.ofEpochDay(random.nextInt(30_000)))
                .limit(30_000)
                .toList();
        Path path = Files.createTempFile("ledger", "");
        try (SpoolFile file = SpoolFile.open(Ledger.write(path, rows))) {
            Form form = new Form(random.nextInt(2), 131, random.nextInt(10, 25));
            String whole = text(file, form, PageRange.ALL);
            assertThat(whole.lines().count()).isGreaterThan(rows.size());
            assertThat(whole).isEqualTo(text(file, form, PageRange.parse("1-99999")));
        } finally {
            Files.delete(path);
        }
    }

    private static String text(SpoolFile file, Form form, PageRange range) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        OutputFormat.TEXT.write(file, form, range, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Property(tries = 100, seed = "9")
    void a_stencil_gives_each_page_the_lines_that_laying_it_out_gives(
            @ForAll @LongRange(min = 1, max = 100_000) long first, @ForAll @IntRange(min = 2, max = 30) int width) {
        String[] value = {"Ø 12"};
        Function<Long, List<String>> layOut =
                page -> Glyphs.wrap(value[0] + " page " + page + " of 111, " + page + "1", width);
        CaptionCache stencil = new CaptionCache(layOut::apply);
        for (long page = first; page < first + 30; page++) {
            if (page % 13 == 0) {
                value[0] += "2";
                stencil.forget();
            }
            assertThat(texts(stencil.lines(page))).isEqualTo(layOut.apply(page));
        }
    }

    private static List<String> texts(Lines lines) {
        return IntStream.range(0, lines.count())
                .mapToObj(line -> new String(
                        lines.bytes().array(),
                        lines.from(line),
                        lines.to(line) - lines.from(line),
                        StandardCharsets.UTF_8))
                .toList();
    }
}
